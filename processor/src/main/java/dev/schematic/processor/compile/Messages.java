package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.element.CodeLine;
import java.util.List;
import java.util.function.Predicate;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Prints diagnostics through the compiler, on their elements where they have one. */
final class Messages {
    private final Messager messager;
    private final List<String> suppressed;
    private Predicate<Element> passedOver = element -> false;

    Messages(Messager messager, Options options) {
        this.messager = messager;
        this.suppressed = options.list(Option.SUPPRESS);
    }

    /** As with javac's own, a warning belongs to the compilation of its file, where {@code @SuppressWarnings} is seen. */
    void passOverWarningsIn(Predicate<Element> elements) {
        passedOver = elements;
    }

    void print(Diagnostics diagnostics) {
        for (Diagnostic diagnostic : diagnostics.all()) {
            Object place = diagnostic.origin() instanceof Origin.InJava java ? java.element() : null;
            Element element = elementOf(diagnostic);
            boolean error = diagnostic.severity() == Diagnostic.Severity.ERROR;
            if (!error && isSuppressed(diagnostic.tag(), element)) {
                continue;
            }
            javax.tools.Diagnostic.Kind kind =
                    javax.tools.Diagnostic.Kind.valueOf(diagnostic.severity().name());
            if (place instanceof CodeLine line && line.print(kind, diagnostic.tagged())) {
                continue;
            }
            if (element != null) {
                messager.printMessage(kind, diagnostic.tagged(), element);
            } else {
                String prefix = diagnostic.origin() instanceof Origin.InFile
                        ? diagnostic.origin().describe() + ": "
                        : "";
                messager.printMessage(kind, prefix + diagnostic.tagged());
            }
        }
    }

    static @Nullable Element elementOf(Diagnostic diagnostic) {
        Object place = diagnostic.origin() instanceof Origin.InJava java ? java.element() : null;
        return place instanceof CodeLine line ? line.member().element() : (Element) place;
    }

    private boolean isSuppressed(Tag tag, @Nullable Element element) {
        for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
            SuppressWarnings annotation = scope.getAnnotation(SuppressWarnings.class);
            List<String> names = annotation == null ? List.of() : List.of(annotation.value());
            if (names.contains("schematic") || names.contains("schematic:" + tag.text())) {
                return true;
            }
        }
        return suppressed.contains(tag.text()) || (element != null && passedOver.test(element));
    }
}
