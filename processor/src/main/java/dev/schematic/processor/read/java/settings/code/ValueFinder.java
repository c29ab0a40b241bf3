package dev.schematic.processor.read.java.settings.code;

import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The values of expressions in one frame. */
record ValueFinder(SetupRun run, CallFrame frame) {
    Object of(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return Objects.requireNonNullElse(literal.value(), Symbol.NULL);
        } else if (expression instanceof Expr.ClassLiteral literal) {
            return literal.named();
        } else if (expression instanceof Expr.TypeName name) {
            return name.named();
        } else if (expression instanceof Expr.This self) {
            return frame.self(self.owner());
        } else if (expression instanceof Expr.Local local) {
            Object value = frame.get(local.variable());
            // A pattern's variable has no assignment of its own.
            return value != null
                    ? value
                    : local.assigned().size() == 1 && local.assigned().get(0) instanceof Expr.Local matched
                            ? of(matched)
                            : Symbol.UNKNOWN;
        } else if (expression instanceof Expr.FieldRead read) {
            return run.fields().read(of(read.receiver()), read.field());
        } else if (expression instanceof Expr.Assignment assignment) {
            return assign(assignment.target(), of(assignment.value()));
        } else if (expression instanceof Expr.Call call) {
            return call(call);
        } else if (expression instanceof Expr.New creation) {
            return creation.created().isClass()
                    ? run.create(
                            creation.created().javaClass(),
                            all(creation.arguments()),
                            creation.methods(),
                            frame,
                            frame.causeAt(creation.line()))
                    : Symbol.UNKNOWN;
        } else if (expression instanceof Expr.Lambda lambda) {
            return (Closure) (arguments, cause) ->
                    run.follow(lambda.body(), arguments, new CallFrame(frame.member(), frame.self(), frame, cause));
        } else if (expression instanceof Expr.MethodReference reference) {
            return closureOf(of(reference.receiver()), reference.name());
        } else if (expression instanceof Expr.Conditional choice) {
            Boolean holds = Symbol.truthOf(of(choice.condition()));
            return holds == null ? Symbol.UNKNOWN : of(holds ? choice.then() : choice.otherwise());
        } else if (expression instanceof Expr.InstanceOf test) {
            return SetupRun.isInstance(of(test.operand()), test.tested());
        } else if (expression instanceof Expr.Operation operation) {
            return operate(operation.operator(), all(operation.operands()));
        }
        return expression instanceof Expr.ArrayOf array ? new Items(all(array.items())) : Symbol.UNKNOWN;
    }

    private List<Object> all(List<Expr> expressions) {
        List<Object> values = new ArrayList<>();
        for (Expr expression : expressions) {
            values.add(of(expression));
        }
        return values;
    }

    private Object call(Expr.Call call) {
        Invocation invocation =
                new Invocation(of(call.receiver()), call.name(), all(call.arguments()), frame.causeAt(call.line()));
        boolean toSuper = call.receiver() instanceof Expr.This self
                && call.name().equals(frame.member().name())
                && !self.owner().equals(frame.member().owner());
        if (toSuper || call.name().equals(SetupRun.CONSTRUCTOR)) {
            return run.callExactly(call.target(), invocation);
        }
        return run.call(invocation, call.target());
    }

    private Closure closureOf(Object receiver, String name) {
        return (arguments, cause) -> {
            if (receiver instanceof JavaClass owner && name.equals(SetupRun.CONSTRUCTOR)) {
                return run.create(owner, arguments, Map.of(), frame, cause);
            }
            boolean unbound = receiver instanceof JavaClass owner
                    && !arguments.isEmpty()
                    && arguments.get(0) instanceof Instance first
                    && first.javaClass().isSubtypeOf(owner.name());
            return run.call(
                    unbound
                            ? new Invocation(arguments.get(0), name, arguments.subList(1, arguments.size()), cause)
                            : new Invocation(receiver, name, arguments, cause),
                    null);
        };
    }

    private Object assign(Expr target, Object value) {
        if (target instanceof Expr.Local local) {
            Object before = frame.get(local.variable());
            frame.set(
                    local.variable(),
                    frame.cause().certain() || before == null || before.equals(value) ? value : Symbol.UNKNOWN);
        } else if (target instanceof Expr.FieldRead read) {
            run.fields().write(of(read.receiver()), read.field(), value);
        }
        return value;
    }

    private static Object operate(String operator, List<Object> operands) {
        Object left = operands.get(0);
        Object right = operands.get(operands.size() - 1);
        Boolean first = Symbol.truthOf(left);
        Boolean second = Symbol.truthOf(right);
        return switch (operator) {
            case "!" -> first == null ? Symbol.UNKNOWN : !first;
            case "&&", "||" -> {
                Boolean decisive = operator.equals("||");
                yield decisive.equals(first) || decisive.equals(second)
                        ? decisive
                        : first == null || second == null ? Symbol.UNKNOWN : !decisive;
            }
            case "==", "!=" -> {
                Object other = left.equals(Symbol.NULL) ? right : right.equals(Symbol.NULL) ? left : Symbol.UNKNOWN;
                yield other instanceof Symbol && !other.equals(Symbol.NULL)
                        ? Symbol.UNKNOWN
                        : other.equals(Symbol.NULL) == operator.equals("==");
            }
            default -> Symbol.UNKNOWN;
        };
    }
}
