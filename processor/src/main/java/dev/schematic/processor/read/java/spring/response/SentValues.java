package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Snapshot;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.flow.ApplicationRun;
import dev.schematic.processor.read.java.flow.ObservedValues;
import dev.schematic.processor.read.java.flow.RequestValues;
import dev.schematic.processor.read.java.flow.ResponseWalk;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.HandlerRun;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.request.HandlerArguments;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows all handlers, and then goes through what they answer with. That settles the nulls of every class that is sent. */
public final class SentValues {
    private final WebApplication application;
    private final Jackson jackson;
    private final Subtypes subtypes;
    private final Shapes shapes;
    private final ApplicationRun code;
    private final Map<RequestValues.AbsentMember, Boolean> arising = new HashMap<>();
    private final Map<Handler, HandlerExits> exits = new HashMap<>();
    private ResponseWalk walk;

    public SentValues(WebApplication application, Subtypes subtypes) {
        this.application = application;
        this.subtypes = subtypes;
        jackson = application.bodies().jackson();
        shapes = application.bodies().shapes();
        code = new ApplicationRun(
                jackson.classes(), application.modules(), application.beans(), jackson, shapes.facts());
        walk = newWalk();
    }

    private ResponseWalk newWalk() {
        arising.clear();
        return new ResponseWalk(jackson, subtypes, shapes.facts(), this::arises);
    }

    /**
     * Has to come before any type is asked for.
     *
     * @param answering the handlers whose answers are typed, exception handlers among them
     * @param others the server's other handlers, which may change what these find
     */
    public void follow(List<Handler> answering, List<Handler> others) {
        for (BindingTarget input : Lists.flatMap(Lists.concat(answering, others), Handler::inputs)) {
            shapes.facts().noteBound(input.type());
        }
        do {
            application.runs().clear();
            // What is given up in a void handler stays given up, so those come last.
            answering.stream()
                    .sorted(Comparator.comparing(handler -> handler.returnType().isVoid()))
                    .forEach(this::runOf);
            if (code.hasReadSharedState()) {
                others.forEach(this::runOf);
                code.followOtherEntries();
            }
        } while (code.isOutdated());
        // What may be null in an answer may be sent back, and so lead to further nulls.
        do {
            walk = newWalk();
            exits.clear();
            answering.forEach(handler -> observe(outcomesOf(handler), handler.bodyType()));
        } while (arising.entrySet().stream().anyMatch(known -> !known.getValue() && isAllowed(known.getKey())));
    }

    HandlerRun runOf(Handler handler) {
        return application.runs().computeIfAbsent(handler, new HandlerArguments(code)::run);
    }

    List<HandlerExit> outcomesOf(Handler handler) {
        return read(handler).all();
    }

    HandlerExits read(Handler handler) {
        return exits.computeIfAbsent(
                handler, absent -> new HandlerExits(handler, runOf(handler), code.execution(), this::arises));
    }

    /** What the bodies among the outcomes hold. */
    ObservedValues observe(List<HandlerExit> some, JavaType declared) {
        ObservedValues seen = new ObservedValues();
        for (HandlerExit exit : some) {
            Snapshot body = exit.body();
            if (body != null) {
                walk.walk(code.execution(), body.heap(), body.roots().get(0), declared, seen);
            }
        }
        return seen;
    }

    ResponseWalk walk() {
        return walk;
    }

    private boolean arises(NullValue absent) {
        return !(absent.kind() instanceof RequestValues.AbsentMember member)
                || arising.computeIfAbsent(member, this::isAllowed);
    }

    private boolean isAllowed(RequestValues.AbsentMember member) {
        BeanProperty property = RequestValues.propertyOf(jackson, member.bean(), member.field());
        if (property == null || member.arises() == RequestValues.Arises.ALWAYS) {
            return true;
        }
        Property entry = shapes.presenceInRequests(member.bean(), property);
        return entry.type().includesNull() || (entry.optional() && member.arises() == RequestValues.Arises.IF_OPTIONAL);
    }
}
