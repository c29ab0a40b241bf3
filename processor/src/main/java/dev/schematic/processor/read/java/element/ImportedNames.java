package dev.schematic.processor.read.java.element;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes out the imported classes that a comment's value tags name, since a class file has no imports. */
final class ImportedNames {
    private static final String VALUE_TAG = "{@value";

    private ImportedNames() {}

    static @Nullable String qualify(@Nullable String comment, CompilationUnitTree file, JavaClasses classes) {
        if (comment == null || !comment.contains(VALUE_TAG)) {
            return comment;
        }
        return Pattern.compile("(\\{@value\\s(?:[^}#]*\\s)?)([\\p{L}\\p{N}_$]+)(?=[^}#\\s]*#)")
                .matcher(comment)
                .replaceAll(tag -> Matcher.quoteReplacement(tag.group(1) + fullNameOf(tag.group(2), file, classes)));
    }

    private static String fullNameOf(String simple, CompilationUnitTree file, JavaClasses classes) {
        String onDemand = simple;
        for (ImportTree each : file.getImports()) {
            String imported = each.getQualifiedIdentifier().toString();
            if (imported.endsWith("." + simple)) {
                return imported;
            } else if (imported.endsWith(".*") && classes.find(imported.replace("*", simple)) != null) {
                onDemand = imported.replace("*", simple);
            }
        }
        return classes.find(file.getPackageName() + "." + simple) != null ? simple : onDemand;
    }
}
