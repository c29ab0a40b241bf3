package dev.schematic.processor.read.java.element;

import java.util.ArrayList;
import java.util.List;

/** The statements of a method, constructor or lambda, flattened into the order in which they are written. */
public record MethodBody(List<LocalVariable> parameters, List<Step> steps) {
    static final MethodBody EMPTY = new MethodBody(List.of(), List.of());

    /** What a step does with its expression. The body of {@code x -> f(x)} counts as returned. */
    public enum Action {
        EVALUATE,
        RETURN,
        THROW
    }

    /**
     * One statement.
     *
     * @param guards the conditions that hold when it runs, those left by an earlier return or throw included. A loop,
     *     a case or a catch adds an {@link Expr.Unknown}. That of a for-each loop holds its variable and its items. Empty where it always runs.
     */
    public record Step(Action action, Expr expression, List<Expr> guards, int line) {}

    /** The expressions of its own return statements. */
    public List<Expr> returned() {
        List<Expr> returned = new ArrayList<>();
        for (Step step : steps) {
            if (step.action() == Action.RETURN) {
                returned.add(step.expression());
            }
        }
        return returned;
    }

    /** Whether the code shows a way to return null. False proves nothing. */
    public boolean showsNullResult() {
        for (Expr result : returned()) {
            if (result.showsNull()) {
                return true;
            }
        }
        return false;
    }

    /** Every expression in it, at any depth, with operands first. */
    public List<Expr> flattened() {
        List<Expr> all = new ArrayList<>();
        for (Step step : steps) {
            ExprValues.flatten(step.expression(), all);
        }
        return all;
    }

    /** The position of the parameter that an expression is, if nothing was assigned to it; otherwise -1. */
    public int parameterIndex(Expr expression) {
        return expression instanceof Expr.Local local && local.assigned().isEmpty()
                ? parameters.indexOf(local.variable())
                : -1;
    }
}
