package dev.schematic.processor.read.java.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * What an instance field holds in a new object, from its initializer, an initializer block or the constructor without
 * parameters.
 *
 * @param isKnown false where the class has neither source nor class file to read
 * @param value the literal null where nothing assigns it, for a primitive too
 */
public record InitialValue(boolean isKnown, Expr value) {
    private static final int MAX_DELEGATIONS = 8;

    /** Whether it is given a value other than null. */
    public boolean isPresent() {
        return isKnown && !value.showsNull();
    }

    /** The string or boxed primitive that it is given, or the {@link JavaMember} of an enum constant; otherwise null. */
    public @Nullable Object constant() {
        if (value instanceof Expr.FieldRead read && read.field().owner().name().equals("java.lang.Boolean")) {
            return read.field().name().equals("TRUE");
        } else if (value instanceof Expr.FieldRead read && read.field().kind() == ElementKind.ENUM_CONSTANT) {
            return read.field();
        }
        return value instanceof Expr.Literal literal ? literal.value() : null;
    }

    static InitialValue of(JavaMember field) {
        ClassSyntax syntax = field.owner().syntax();
        if (syntax == null) {
            Expr compiled = field.owner().compiledFacts().initialValueOf(field);
            return new InitialValue(compiled != null, compiled == null ? Expr.Unknown.EMPTY : compiled);
        }
        Expr value = Objects.requireNonNullElse(field.initializer(), Expr.Literal.NULL);
        for (MethodBody block : syntax.initializerBlocks(false)) {
            value = after(block, List.of(), field, value, 0);
        }
        for (JavaMember constructor : field.owner().members(ElementKind.CONSTRUCTOR)) {
            if (constructor.parameterCount() == 0) {
                value = after(constructor.body(), List.of(), field, value, 0);
            }
        }
        return new InitialValue(true, value);
    }

    private static Expr after(
            @Nullable MethodBody body, List<Expr> arguments, JavaMember field, Expr before, int depth) {
        if (body == null || depth > MAX_DELEGATIONS) {
            return before;
        }
        Expr value = before;
        for (MethodBody.Step step : body.steps()) {
            Expr next = null;
            if (step.expression() instanceof Expr.Assignment assignment
                    && assignment.target() instanceof Expr.FieldRead read
                    && read.receiver() instanceof Expr.This
                    && read.field().equals(field)) {
                next = passed(assignment.value(), body, arguments);
            } else if (step.expression() instanceof Expr.Call call && call.receiver() instanceof Expr.This) {
                JavaMember target = call.target();
                List<Expr> handedOn = new ArrayList<>();
                for (Expr argument : call.arguments()) {
                    handedOn.add(passed(argument, body, arguments));
                }
                next = target == null ? null : after(target.body(), handedOn, field, value, depth + 1);
            }
            if (next != null) {
                value = step.guards().isEmpty() ? next : new Expr.Conditional(Expr.Unknown.EMPTY, next, value);
            }
        }
        return value;
    }

    private static Expr passed(Expr expression, MethodBody body, List<Expr> arguments) {
        int index = body.parameterIndex(expression);
        return index >= 0 && index < arguments.size() ? arguments.get(index) : expression;
    }
}
