package dev.schematic.processor.read.java.constant;

import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The little of Java that we evaluate. */
sealed interface Expression {
    /** A string, a boxed primitive or null. */
    record Literal(@Nullable Object value) implements Expression {}

    /** A static field, which may be an enum constant. */
    record StaticField(JavaMember field) implements Expression {}

    /** An instance field of the object in question. */
    record OwnField(String name) implements Expression {}

    /** A call without arguments on the object in question. */
    record OwnCall(String name) implements Expression {}

    /** A parameter of the enclosing constructor. */
    record Parameter(int index) implements Expression {}

    /** A conversion to a primitive type, named by its keyword, or to its box. Any other name changes nothing. */
    record Cast(String type, Expression operand) implements Expression {}

    /** An operator as Java spells it, with one, two or three operands. */
    record Operation(String operator, List<Expression> operands) implements Expression {}

    record ArrayOf(List<Expression> items) implements Expression {}

    /** A static method, such as {@code java.util.List.of}, with any variable arguments as they were written. */
    record StaticCall(String method, List<Expression> arguments) implements Expression {}

    /** Anything else. The reason completes "It cannot be known because ...". */
    record Unknown(String reason) implements Expression {}
}
