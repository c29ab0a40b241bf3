package dev.schematic.processor.read.java.element;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * The Javadoc of one source file. It keeps none of the file's syntax tree, which is many times larger.
 *
 * @param byName by the canonical name of a class, or by that and the name of a member
 */
record DocComments(String packagePrefix, List<String> imports, Map<String, List<Comment>> byName) {
    static final DocComments NONE = new DocComments("", List.of(), Map.of());

    private static final Pattern CLASS_IN_VALUE_TAG =
            Pattern.compile("(\\{@value\\s(?:[^}#]*\\s)?)([\\p{L}\\p{N}_$]+)(?=[^}#\\s]*#)");

    record Comment(WrittenSignature signature, String text) {}

    static DocComments of(CompilationUnitTree unit, Trees trees) {
        DocComments comments = new DocComments(SourceFile.packagePrefixOf(unit), new ArrayList<>(), new HashMap<>());
        unit.getImports()
                .forEach(each ->
                        comments.imports.add(each.getQualifiedIdentifier().toString()));
        comments.addAll(comments.packagePrefix, unit.getTypeDecls(), new TreePath(unit), trees);
        return comments;
    }

    private void addAll(String prefix, List<? extends Tree> declarations, TreePath parent, Trees trees) {
        for (Tree declaration : declarations) {
            TreePath path = new TreePath(parent, declaration);
            String text = trees.getDocComment(path);
            if (text != null) {
                byName.computeIfAbsent(prefix + WrittenSignature.nameOf(declaration), absent -> new ArrayList<>(1))
                        .add(new Comment(WrittenSignature.of(declaration), text));
            }
            if (declaration instanceof ClassTree type) {
                addAll(prefix + type.getSimpleName() + ".", type.getMembers(), path, trees);
            }
        }
    }

    @Nullable
    String find(String name, Element element, JavaClasses classes) {
        for (Comment comment : byName.getOrDefault(name, List.of())) {
            if (comment.signature().matches(element)) {
                return comment.text().contains("{@value") ? withImports(comment.text(), classes) : comment.text();
            }
        }
        return null;
    }

    /** Writes out the imported classes that value tags name, since a class file has no imports. */
    private String withImports(String comment, JavaClasses classes) {
        return CLASS_IN_VALUE_TAG
                .matcher(comment)
                .replaceAll(tag -> Matcher.quoteReplacement(tag.group(1) + fullNameOf(tag.group(2), classes)));
    }

    private String fullNameOf(String simple, JavaClasses classes) {
        String onDemand = simple;
        for (String imported : imports) {
            if (imported.endsWith("." + simple)) {
                return imported;
            } else if (imported.endsWith(".*") && classes.find(imported.replace("*", simple)) != null) {
                onDemand = imported.replace("*", simple);
            }
        }
        return classes.find(packagePrefix + simple) != null ? simple : onDemand;
    }
}
