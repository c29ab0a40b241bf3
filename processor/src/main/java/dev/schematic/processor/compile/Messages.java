package dev.schematic.processor.compile;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.element.CodeLine;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavacEnvironment;
import dev.schematic.processor.read.java.element.JavacInternals;
import dev.schematic.processor.read.java.element.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;

/** Prints diagnostics through the compiler, on their lines where they have one. */
final class Messages {
    private final ProcessingEnvironment environment;
    private final JavaClasses classes;
    private final List<String> suppressed;
    private Predicate<String> isQuiet = name -> false;

    Messages(ProcessingEnvironment environment, JavaClasses classes, Options options) {
        this.environment = environment;
        this.classes = classes;
        this.suppressed = options.list(Option.SUPPRESS);
    }

    /** Leaves out the warnings in some top-level classes. */
    Messages passingOver(Predicate<String> topLevelNames) {
        isQuiet = topLevelNames;
        return this;
    }

    void print(Diagnostics diagnostics) {
        Trees trees = JavacEnvironment.treesOf(environment);
        List<Runnable> onLines = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics.all()) {
            Origin origin = diagnostic.origin();
            Element element = classes.elementAt(origin);
            if (!isShown(diagnostic)) {
                continue;
            }
            TreePath tree = classes.treeAt(origin);
            javax.tools.Diagnostic.Kind kind =
                    javax.tools.Diagnostic.Kind.valueOf(diagnostic.severity().name());
            boolean namesLine = origin instanceof Origin.InFile
                    || (origin instanceof Origin.InJava java && java.element() instanceof CodeLine);
            if (trees != null && tree != null) {
                // The Messager finds no position once the class files are written.
                onLines.add(
                        () -> trees.printMessage(kind, diagnostic.tagged(), tree.getLeaf(), tree.getCompilationUnit()));
            } else if (element != null && (!namesLine || tree != null)) {
                environment.getMessager().printMessage(kind, diagnostic.tagged(), element);
            } else {
                environment
                        .getMessager()
                        .printMessage(kind, (namesLine ? origin.describe() + ": " : "") + diagnostic.tagged());
            }
        }
        // These come last, because javac would put their file on a later message that has none.
        onLines.forEach(Runnable::run);
    }

    /** javac counts its warnings before we give ours, and not again if a build tool runs it. */
    void applyWerror(Diagnostics diagnostics) {
        if (diagnostics.all().stream().anyMatch(each -> each.severity() == Diagnostic.Severity.WARNING && isShown(each))
                && JavacInternals.failsOnWarnings(environment)) {
            diagnostics.error(
                    Tag.WARNINGS_AS_ERRORS,
                    Origin.Run.INSTANCE,
                    "Schematic has given warnings, and the compiler has -Werror. Mend them, or suppress them by their tags.");
        }
    }

    private boolean isShown(Diagnostic diagnostic) {
        if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
            return true;
        }
        Element element = classes.elementAt(diagnostic.origin());
        return (element == null || !isQuiet.test(Sources.nameOf(element)))
                && !suppressed.contains(diagnostic.tag().text())
                && !classes.isSuppressed(diagnostic.tag().text(), diagnostic.origin());
    }
}
