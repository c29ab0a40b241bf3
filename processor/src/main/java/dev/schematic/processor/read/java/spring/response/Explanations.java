package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.flow.FlowFacts;
import dev.schematic.processor.read.java.spring.handler.Handler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers the option {@code explain}: why may this property, or this endpoint's result, be null? */
public final class Explanations {
    private final String asked;
    private final List<String> answers = new ArrayList<>();
    private final Set<String> known = new TreeSet<>();

    /** The name is empty where nothing is asked. */
    public Explanations(String asked) {
        this.asked = asked;
    }

    boolean wants(Handler handler) {
        if (asked.isEmpty()) {
            return false;
        }
        String controller = handler.controller().simpleName();
        known.add(controller + "." + handler.name());
        return Stream.of(controller, handler.controller().name(), controller.replaceFirst("Controller$", ""))
                .anyMatch(name -> asked.equalsIgnoreCase(name + "." + handler.name()));
    }

    /** The nulls inside the body go by their paths. */
    void add(Handler handler, @Nullable NullValue ofBody, Map<String, NullValue> inside) {
        String name = "The result of " + handler.declaration().describe();
        String fix =
                "If it never is, put @NonNull on that part of the handler's result type, or throw where the value is missing.";
        if (ofBody != null || inside.isEmpty()) {
            answers.add(explain(name, ofBody, fix));
        }
        inside.forEach((path, absent) ->
                answers.add(explain("In " + handler.declaration().describe() + ", result" + path, absent, fix)));
    }

    private static String explain(String subject, @Nullable NullValue absent, String fix) {
        return absent == null
                ? subject
                        + " gets no null from the code. If its type has one, an annotation or the option nullable says so."
                : subject + " may be null:\n  " + String.join("\n  ", absent.path()) + "\n" + fix;
    }

    public void report(FlowFacts facts, Diagnostics diagnostics) {
        if (asked.isEmpty()) {
            return;
        }
        facts.forEachSent((bean, property) -> {
            String member = "." + property.getKey();
            known.add(bean.simpleName() + member);
            if (Stream.of(bean.simpleName(), bean.nestedName(), bean.name()).anyMatch(name -> isAsked(name + member))) {
                String fix =
                        "If it never is, say so with @NonNull or @Attribute(nullable = false) on the property. For a column that JPA loads, @Column(nullable = false) does too.";
                answers.add(
                        explain(bean.simpleName() + member, property.getValue().firstNull(), fix));
            }
        });
        answers.forEach(answer -> diagnostics.note(Tag.EXPLANATION, Origin.Run.INSTANCE, answer));
        if (answers.isEmpty()) {
            String message = "The option explain names \"" + asked
                    + "\", which is neither an endpoint nor a property that one sends. ";
            diagnostics.warning(Tag.EXPLANATION, Origin.Run.INSTANCE, message + Hints.choose(asked, known));
        }
    }

    /** By its name in Java or in JSON, which mostly differ only in case and separators. */
    private boolean isAsked(String name) {
        return name.replaceAll("[-_]", "").equalsIgnoreCase(asked.replaceAll("[-_]", ""));
    }
}
