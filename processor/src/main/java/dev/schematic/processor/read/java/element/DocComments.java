package dev.schematic.processor.read.java.element;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** The Javadoc of one source file. It keeps none of the file's syntax tree, which is many times larger. */
final class DocComments {
    static final DocComments NONE = new DocComments("", List.of());

    private static final Pattern CLASS_IN_VALUE_TAG =
            Pattern.compile("(\\{@value\\s(?:[^}#]*\\s)?)([\\p{L}\\p{N}_$]+)(?=[^}#\\s]*#)");

    /** @param parameterTypes null for a field */
    private record MemberComment(String owner, @Nullable List<Tree> parameterTypes, String text) {}

    private final String packagePrefix;
    private final List<String> imports;
    private final Map<String, String> ofClasses = new HashMap<>();
    private final Map<String, List<MemberComment>> byMemberName = new HashMap<>();

    private DocComments(String packagePrefix, List<String> imports) {
        this.packagePrefix = packagePrefix;
        this.imports = imports;
    }

    static DocComments of(CompilationUnitTree unit, Trees trees) {
        DocComments comments = new DocComments(
                unit.getPackageName() == null ? "" : unit.getPackageName() + ".",
                unit.getImports().stream()
                        .map(each -> each.getQualifiedIdentifier().toString())
                        .toList());
        for (Tree declaration : unit.getTypeDecls()) {
            if (declaration instanceof ClassTree type) {
                comments.addClass(comments.packagePrefix, type, new TreePath(new TreePath(unit), type), trees);
            }
        }
        return comments;
    }

    @Nullable
    String of(JavaClass type) {
        return withImports(ofClasses.get(type.name()), type.classes());
    }

    @Nullable
    String of(JavaMember member) {
        for (MemberComment comment : byMemberName.getOrDefault(member.name(), List.of())) {
            List<Tree> parameterTypes = comment.parameterTypes();
            boolean isSame = member.element() instanceof ExecutableElement method
                    ? parameterTypes != null && WrittenSignatures.match(parameterTypes, method)
                    : parameterTypes == null;
            if (isSame && comment.owner().equals(member.owner().name())) {
                return withImports(comment.text(), member.owner().classes());
            }
        }
        return null;
    }

    private void addClass(String prefix, ClassTree type, TreePath path, Trees trees) {
        String name = prefix + type.getSimpleName();
        String own = trees.getDocComment(path);
        if (own != null) {
            ofClasses.put(name, own);
        }
        for (Tree member : type.getMembers()) {
            TreePath place = new TreePath(path, member);
            String text = member instanceof ClassTree ? null : trees.getDocComment(place);
            if (member instanceof ClassTree nested) {
                addClass(name + ".", nested, place, trees);
            } else if (text != null && member instanceof MethodTree method) {
                add(method.getName(), new MemberComment(name, WrittenSignatures.parameterTypesOf(method), text));
            } else if (text != null && member instanceof VariableTree field) {
                add(field.getName(), new MemberComment(name, null, text));
            }
        }
    }

    private void add(CharSequence memberName, MemberComment comment) {
        byMemberName
                .computeIfAbsent(memberName.toString(), absent -> new ArrayList<>(1))
                .add(comment);
    }

    /** Writes out the imported classes that value tags name, since a class file has no imports. */
    private @Nullable String withImports(@Nullable String comment, JavaClasses classes) {
        return comment == null || !comment.contains("{@value")
                ? comment
                : CLASS_IN_VALUE_TAG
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
