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
import dev.schematic.processor.read.java.element.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic.Kind;

/**
 * Prints diagnostics through the compiler, on their lines where they have one.
 *
 * @param isQuiet the top-level classes whose warnings are left out
 */
record Messages(JavaClasses classes, Options options, Predicate<String> isQuiet) {
    void print(Diagnostics diagnostics) {
        Trees trees = classes.compiler().trees();
        Messager messager = classes.compiler().environment().getMessager();
        List<Runnable> onLines = new ArrayList<>();
        for (Diagnostic diagnostic :
                diagnostics.all().stream().filter(this::isShown).toList()) {
            Origin origin = diagnostic.origin();
            Element element = classes.elementAt(origin);
            TreePath tree = classes.treeAt(origin);
            Kind kind = Kind.valueOf(diagnostic.severity().name());
            String text = diagnostic.tagged();
            boolean namesLine = origin instanceof Origin.InFile
                    || (origin instanceof Origin.InJava java && java.element() instanceof CodeLine);
            if (trees != null && tree != null) {
                // The Messager finds no position once the class files are written.
                onLines.add(() -> trees.printMessage(kind, text, tree.getLeaf(), tree.getCompilationUnit()));
            } else if (element != null && (!namesLine || tree != null)) {
                messager.printMessage(kind, text, element);
            } else {
                messager.printMessage(kind, namesLine ? origin.describe() + ": " + text : text);
            }
        }
        // These come last, because javac would put their file on a later message that has none.
        onLines.forEach(Runnable::run);
    }

    /** javac counts its warnings before we give ours, and not again if a build tool runs it. */
    void applyWerror(Diagnostics diagnostics) {
        if (diagnostics.all().stream().anyMatch(each -> each.severity() == Diagnostic.Severity.WARNING && isShown(each))
                && classes.compiler().failsOnWarnings()) {
            diagnostics.error(
                    Tag.WARNINGS_AS_ERRORS,
                    "Schematic has given warnings, and the compiler has -Werror. Mend them, or suppress them by their tags.");
        }
    }

    private boolean isShown(Diagnostic diagnostic) {
        if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
            return true;
        }
        Element element = classes.elementAt(diagnostic.origin());
        return (element == null || !isQuiet.test(Sources.nameOf(element)))
                && !options.list(Option.SUPPRESS).contains(diagnostic.tag().text())
                && !classes.isSuppressed(diagnostic.tag().text(), diagnostic.origin());
    }
}
