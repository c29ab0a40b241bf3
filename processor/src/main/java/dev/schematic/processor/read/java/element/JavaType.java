package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.kotlin.KotlinType;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * One use of a Java type, with the annotations written there. It has no wildcards and is never raw: bounds stand in.
 *
 * @param kind a primitive kind, {@code VOID}, {@code ARRAY}, {@code DECLARED}, {@code TYPEVAR} or {@code ERROR}
 * @param name the keyword, canonical class name or variable name; empty for an array
 * @param declaration the class, or the class that declares the variable
 * @param arguments the type arguments, or an array's component
 * @param erased whether it stands for a type variable whose argument is lost at run time
 */
public record JavaType(
        TypeKind kind,
        String name,
        @Nullable JavaClass declaration,
        List<JavaType> arguments,
        Annotations annotations,
        Nullness nullness,
        boolean erased) {
    public static JavaType of(TypeKind kind, String name, @Nullable JavaClass declaration, List<JavaType> arguments) {
        return new JavaType(kind, name, declaration, arguments, Annotations.NONE, Nullness.UNSPECIFIED, false);
    }

    /** Cheaper than the one of all its parts, and as good. */
    @Override
    public int hashCode() {
        return name.hashCode() + arguments.size();
    }

    public boolean isClass() {
        return kind == TypeKind.DECLARED;
    }

    public boolean isPrimitive() {
        return kind.isPrimitive();
    }

    public boolean isVoid() {
        return kind == TypeKind.VOID;
    }

    public boolean isArray() {
        return kind == TypeKind.ARRAY;
    }

    public boolean isVariable() {
        return kind == TypeKind.TYPEVAR;
    }

    public boolean isEnum() {
        return isClass() && javaClass().isEnum();
    }

    public boolean isCollectionOrMap() {
        return isSubtypeOf("java.util.Collection") || isSubtypeOf("java.util.Map");
    }

    public boolean isObject() {
        return name.equals("java.lang.Object");
    }

    /** Whether it is a class of the JDK, or no class at all. */
    public boolean isBuiltIn() {
        return !isClass() || javaClass().isPlatform();
    }

    public JavaType argument(int index) {
        return arguments.get(index);
    }

    /** The class of a type that {@link #isClass()}. */
    public JavaClass javaClass() {
        return requireNonNull(declaration, name);
    }

    public boolean isSubtypeOf(String className) {
        return isClass() && javaClass().isSubtypeOf(className);
    }

    /** This type seen as one of its supertypes, or as itself; null where it is no such thing. */
    public @Nullable JavaType as(String className) {
        if (!isClass() || name.equals(className)) {
            return isClass() ? this : null;
        }
        JavaType ancestor = javaClass().ancestors().get(className);
        return ancestor == null ? null : resolve(ancestor);
    }

    /** The type of a member that this class declares or inherits. */
    public JavaType typeOf(JavaMember member) {
        return requireNonNull(as(member.owner().name()), member.name()).resolve(member.type());
    }

    /** Fills in this type's arguments, in a type that was written inside its class. */
    public JavaType resolve(JavaType inner) {
        if (arguments.isEmpty()) {
            return inner;
        }
        if (inner.isVariable()) {
            JavaType argument = arguments.get(javaClass().parameterNames().indexOf(inner.name));
            boolean stated = inner.nullness == Nullness.NULLABLE || inner.nullness == Nullness.NON_NULL;
            return (inner.erased ? argument.asErased() : argument)
                    .annotated(
                            inner.annotations.then(argument.annotations), stated ? inner.nullness : argument.nullness);
        }
        List<JavaType> resolved = new ArrayList<>();
        for (JavaType argument : inner.arguments) {
            resolved.add(resolve(argument));
        }
        return inner.withArguments(resolved);
    }

    /** Adds what another spelling of the same type says, as a getter's field does. Any other type adds nothing. */
    public JavaType mergedWith(JavaType other) {
        boolean silent =
                other.arguments.isEmpty() && other.annotations.isEmpty() && other.nullness == Nullness.UNSPECIFIED;
        if (silent || !name.equals(other.name) || arguments.size() != other.arguments.size()) {
            return this;
        }
        List<JavaType> merged = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            merged.add(arguments.get(i).mergedWith(other.arguments.get(i)));
        }
        return withArguments(merged).annotated(annotations.then(other.annotations), nullness.or(other.nullness));
    }

    /** With Kotlin's nullness at each depth, which outweighs any annotation. */
    JavaType declaredAs(@Nullable KotlinType kotlin) {
        if (kotlin == null || isPrimitive() || isVoid()) {
            return this;
        }
        List<JavaType> declared = new ArrayList<>(arguments);
        for (int i = 0; arguments.size() == kotlin.arguments().size() && i < arguments.size(); i++) {
            declared.set(i, arguments.get(i).declaredAs(kotlin.arguments().get(i)));
        }
        Boolean nullable = kotlin.nullable();
        return withArguments(declared)
                .withNullness(nullable == null ? nullness : nullable ? Nullness.NULLABLE : Nullness.NON_NULL);
    }

    /** Whether a type variable stands anywhere in it. */
    public boolean hasVariable() {
        boolean found = isVariable();
        for (int i = 0; !found && i < arguments.size(); i++) {
            found = arguments.get(i).hasVariable();
        }
        return found;
    }

    /** Whether an argument anywhere in it is lost at run time. */
    public boolean hasErased() {
        return erased || arguments.stream().anyMatch(JavaType::hasErased);
    }

    /** Whether it is the same type, whatever the annotations. */
    public boolean isSameTypeAs(JavaType other) {
        boolean same = kind == other.kind && name.equals(other.name) && arguments.size() == other.arguments.size();
        for (int i = 0; same && i < arguments.size(); i++) {
            same = arguments.get(i).isSameTypeAs(other.arguments.get(i));
        }
        return same;
    }

    public JavaType withArguments(List<JavaType> arguments) {
        return new JavaType(kind, name, declaration, arguments, annotations, nullness, erased);
    }

    public JavaType asErased() {
        return new JavaType(kind, name, declaration, arguments, annotations, nullness, true);
    }

    public JavaType withNullness(Nullness nullness) {
        return annotated(annotations, nullness);
    }

    JavaType annotated(Annotations annotations, Nullness nullness) {
        return new JavaType(kind, name, declaration, arguments, annotations, nullness, erased);
    }

    /** The name for a message. */
    public String simpleName() {
        return isArray() ? argument(0).simpleName() + "[]" : name.substring(name.lastIndexOf('.') + 1);
    }
}
