package dev.schematic.processor.read.java.element;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WildcardTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** What simple names mean inside one class: its members, those of the classes around it, and its file's imports. */
final class NameScope {
    private final JavaClasses classes;
    private final CompilationUnitTree file;
    private final String packagePrefix;
    private final List<JavaClass> enclosing = new ArrayList<>();
    private final Map<String, Optional<JavaClass>> types = new HashMap<>();

    NameScope(JavaClass owner, CompilationUnitTree file) {
        this.classes = owner.classes();
        this.file = file;
        this.packagePrefix = owner.packageName().isEmpty() ? "" : owner.packageName() + ".";
        for (Element scope = owner.element(); scope instanceof TypeElement type; scope = scope.getEnclosingElement()) {
            enclosing.add(classes.of(type));
        }
    }

    /** The scope inside an anonymous subclass. */
    NameScope inside(JavaClass supertype) {
        NameScope inner = new NameScope(enclosing.get(enclosing.size() - 1), file);
        inner.enclosing.clear();
        inner.enclosing.add(supertype);
        inner.enclosing.addAll(enclosing);
        return inner;
    }

    JavaClass innermost() {
        return enclosing.get(0);
    }

    /** The receiver that a field or method has when it is named alone; null where there is no such member. */
    @Nullable
    Expr receiverOf(String name, boolean field) {
        for (JavaClass scope : enclosing) {
            JavaMember member = ExprTypes.member(scope, name, field);
            if (member != null) {
                return member.is(Modifier.STATIC) ? new Expr.TypeName(scope) : new Expr.This(scope);
            }
        }
        for (String imported : List.of(name, "*")) {
            for (String qualifier : qualifiersOf(imported, true)) {
                JavaClass holder = classes.find(qualifier);
                if (holder != null && ExprTypes.member(holder, name, field) != null) {
                    return new Expr.TypeName(holder);
                }
            }
        }
        return null;
    }

    /** The type that is written; one of kind {@code ERROR} for a type variable or a name that means nothing. */
    JavaType typeOf(Tree tree) {
        if (tree instanceof AnnotatedTypeTree annotated) {
            return typeOf(annotated.getUnderlyingType());
        } else if (tree instanceof PrimitiveTypeTree primitive) {
            return primitive(primitive.getPrimitiveTypeKind());
        } else if (tree instanceof ArrayTypeTree array) {
            return JavaType.of(TypeKind.ARRAY, "", null, List.of(typeOf(array.getType())));
        } else if (tree instanceof WildcardTree wildcard) {
            return tree.getKind() == Tree.Kind.EXTENDS_WILDCARD ? typeOf(wildcard.getBound()) : classes.objectType();
        } else if (tree instanceof ParameterizedTypeTree generic) {
            JavaType raw = typeOf(generic.getType());
            List<JavaType> arguments = new ArrayList<>();
            for (Tree argument : generic.getTypeArguments()) {
                arguments.add(typeOf(argument));
            }
            return arguments.size() == raw.arguments().size() ? raw.withArguments(arguments) : raw;
        }
        JavaClass named = classOf(tree);
        return named != null ? named.asRawType() : JavaType.of(TypeKind.ERROR, tree.toString(), null, List.of());
    }

    static JavaType primitive(TypeKind kind) {
        return JavaType.of(kind, kind.name().toLowerCase(Locale.ROOT), null, List.of());
    }

    /** The class that a simple or qualified name means, if any. */
    @Nullable
    JavaClass classOf(Tree name) {
        if (name instanceof MemberSelectTree select) {
            JavaClass outer = classOf(select.getExpression());
            return outer != null
                    ? nested(outer, select.getIdentifier().toString())
                    : isName(select) ? classes.find(select.toString()) : null;
        } else if (!(name instanceof IdentifierTree)) {
            return null;
        }
        String simpleName = ((IdentifierTree) name).getName().toString();
        Optional<JavaClass> known = types.get(simpleName);
        if (known == null) {
            known = Optional.ofNullable(search(simpleName));
            types.put(simpleName, known);
        }
        return known.orElse(null);
    }

    private static boolean isName(Tree tree) {
        return tree instanceof IdentifierTree
                || (tree instanceof MemberSelectTree select && isName(select.getExpression()));
    }

    private @Nullable JavaClass search(String simpleName) {
        for (JavaClass scope : enclosing) {
            JavaClass found = nested(scope, simpleName);
            if (found != null) {
                return found;
            }
        }
        List<String> prefixes = new ArrayList<>();
        for (String qualifier : qualifiersOf(simpleName, false)) {
            prefixes.add(qualifier + ".");
        }
        prefixes.add(packagePrefix);
        prefixes.add("java.lang.");
        for (String qualifier : qualifiersOf("*", false)) {
            prefixes.add(qualifier + ".");
        }
        for (String prefix : prefixes) {
            JavaClass found = classes.find(prefix + simpleName);
            if (found != null
                    && !found.is(Modifier.PRIVATE)
                    && (found.is(Modifier.PUBLIC) || found.name().startsWith(packagePrefix))) {
                return found;
            }
        }
        return null;
    }

    private static @Nullable JavaClass nested(JavaClass outer, String simpleName) {
        for (JavaClass owner : ExprTypes.lineage(outer)) {
            for (JavaClass type : owner.nested()) {
                if (type.simpleName().equals(simpleName) && (owner.equals(outer) || !type.is(Modifier.PRIVATE))) {
                    return type;
                }
            }
        }
        return null;
    }

    /** What stands before the last dot in the imports that end in this name. */
    private List<String> qualifiersOf(String lastName, boolean onlyStatic) {
        List<String> qualifiers = new ArrayList<>();
        for (ImportTree line : file.getImports()) {
            if ((line.isStatic() || !onlyStatic)
                    && line.getQualifiedIdentifier() instanceof MemberSelectTree name
                    && name.getIdentifier().contentEquals(lastName)) {
                qualifiers.add(name.getExpression().toString());
            }
        }
        return qualifiers;
    }
}
