package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.element.CodeLine;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.SourceNotes;
import dev.schematic.processor.read.java.element.Sources;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Prints diagnostics through the compiler, on their elements where they have one. */
final class Messages {
    private final ProcessingEnvironment environment;
    private final Messager messager;
    private final List<String> suppressed;
    private @Nullable Project project;

    Messages(ProcessingEnvironment environment, Options options) {
        this.environment = environment;
        this.messager = environment.getMessager();
        this.suppressed = options.list(Option.SUPPRESS);
    }

    /** As with javac's own, a warning belongs to the compilation of its file, where {@code @SuppressWarnings} is seen. */
    void passOverEarlierFilesOf(Project compiled) {
        project = compiled;
    }

    void print(Diagnostics diagnostics) {
        if (diagnostics.all().isEmpty()) {
            return;
        }
        JavaClasses classes = project != null
                ? project.classes()
                : new JavaClasses(environment, new Sources(environment, Set.of()), new SourceNotes(Map.of()));
        for (Diagnostic diagnostic : diagnostics.all()) {
            Object place = diagnostic.origin() instanceof Origin.InJava java ? java.element() : null;
            Element element = classes.elementAt(diagnostic.origin());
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

    private boolean isSuppressed(Tag tag, @Nullable Element element) {
        for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
            SuppressWarnings annotation = scope.getAnnotation(SuppressWarnings.class);
            List<String> names = annotation == null ? List.of() : List.of(annotation.value());
            if (names.contains("schematic") || names.contains("schematic:" + tag.text())) {
                return true;
            }
        }
        return suppressed.contains(tag.text())
                || (element != null && project != null && project.wasCompiledEarlier(element));
    }
}
