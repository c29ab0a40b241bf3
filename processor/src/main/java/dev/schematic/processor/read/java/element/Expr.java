package dev.schematic.processor.read.java.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** An expression in source code, with its names resolved. Casts and parentheses are dropped. */
public sealed interface Expr {

    /** A string, a boxed primitive or null. Compile-time constants and their concatenations are folded into one. */
    record Literal(@Nullable Object value) implements Expr {
        static final Expr NULL = new Literal(null);
    }

    /** Such as {@code Long.class}. {@code Long.TYPE} is {@code long.class}. */
    record ClassLiteral(JavaType named) implements Expr {}

    /** A class as the receiver of a static call or of a method reference. */
    record TypeName(JavaClass named) implements Expr {}

    /** {@code this}, written or implied. For {@code super}, and in an anonymous class, the owner is the supertype. */
    record This(JavaClass owner) implements Expr {}

    /** A field or an enum constant. The receiver of a static one is a {@link TypeName}. */
    record FieldRead(Expr receiver, JavaMember field) implements Expr {}

    /**
     * A local variable or a parameter, at one place where it is used.
     *
     * @param assigned what may have been assigned to it last; empty for a parameter that still has its argument
     * @param checked whether the code has ruled out null by here
     */
    record Local(LocalVariable variable, List<Expr> assigned, boolean checked) implements Expr {}

    /** The calls {@code this(...)} and {@code super(...)} have the name {@code <init>}. */
    record Call(Expr receiver, String name, List<Expr> arguments, int line) implements Expr {
        /** The method that is called, where its name and the arguments leave one; otherwise null. */
        public @Nullable JavaMember target() {
            return ExprTypes.targetOf(this);
        }
    }

    /** The methods are those of an anonymous class by name, with its initializer block as {@code <init>}. */
    record New(JavaType created, List<Expr> arguments, Map<String, MethodBody> methods, int line) implements Expr {}

    record Lambda(MethodBody body) implements Expr {}

    record MethodReference(Expr receiver, String name) implements Expr {}

    record Conditional(Expr condition, Expr then, Expr otherwise) implements Expr {}

    /** A switch expression. */
    record Switch(Expr selector, List<Expr> results) implements Expr {}

    /** An operator as Java spells it, with one or two operands. */
    record Operation(String operator, List<Expr> operands) implements Expr {}

    record InstanceOf(Expr operand, JavaType tested) implements Expr {}

    /** An assignment, or the declaration of a local variable with a value. */
    record Assignment(Expr target, Expr value) implements Expr {}

    record ArrayOf(List<Expr> items) implements Expr {}

    /** Anything else, with the expressions inside it. */
    record Unknown(List<Expr> inside) implements Expr {
        static final Expr EMPTY = new Unknown(List.of());
    }

    /** Its static type, as far as declarations tell it without inference; otherwise null. */
    default @Nullable JavaType type() {
        return ExprTypes.of(this);
    }

    /** The name of the enum constant or static field that it is; otherwise null. */
    default @Nullable String constantName() {
        return this instanceof FieldRead read && read.field().is(Modifier.STATIC)
                ? read.field().name()
                : null;
    }

    /** What it may come to, seen through conditionals, switches and local variables. */
    default List<Expr> alternatives() {
        return ExprValues.alternativesOf(this);
    }

    /** Whether the code shows a way for it to be null: the literal, or {@code orElse(null)}. False proves nothing. */
    default boolean showsNull() {
        return ExprValues.showsNull(this);
    }

    /** It and all that is written inside it, lambdas and anonymous classes too, with operands first. */
    default List<Expr> flattened() {
        List<Expr> all = new ArrayList<>();
        ExprValues.flatten(this, all);
        return all;
    }
}
