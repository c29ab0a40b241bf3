package dev.schematic.processor.read.java.spring.code;

import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.LocalVariable;
import java.util.Map;

/** An expression, together with the call in which it is evaluated. */
public record Traced(Expr expression, Frame frame) {
    /**
     * One run of a method or lambda.
     *
     * @param self the class of {@code this}
     * @param owner the class that has the code
     * @param arguments those of the parameters in sight whose arguments are known
     * @param depth how many calls lead here from the handler
     */
    public record Frame(JavaClass self, JavaClass owner, Map<LocalVariable, Traced> arguments, int depth) {}

    public boolean isNull() {
        return expression instanceof Expr.Literal literal && literal.value() == null;
    }

    /** Another expression of the same run. */
    public Traced with(Expr other) {
        return new Traced(other, frame);
    }
}
