package dev.schematic.processor.read.java.spring.code;

import static dev.schematic.processor.read.java.spring.code.Reflected.Plain.NULL;
import static dev.schematic.processor.read.java.spring.code.Reflected.Plain.UNKNOWN;
import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.LocalVariable;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Works out what a method such as {@code supportsParameter} returns for {@link Reflected} arguments, without running it. */
public final class Decisions {
    private static final int DEEPEST_CALL = 6;

    /** One thing that a method may return, and the expression that gives it. */
    public record Result(Object value, Expr expression) {}

    private final WebApplication application;
    private final JavaClass self;
    private final JavaClass owner;
    private final MethodBody body;
    private final Map<LocalVariable, Object> variables;
    private final int depth;
    private final IdentityHashMap<Expr, List<Result>> known = new IdentityHashMap<>();

    private Decisions(
            WebApplication application,
            JavaClass self,
            JavaClass owner,
            MethodBody body,
            Map<LocalVariable, Object> variables,
            int depth) {
        this.application = application;
        this.self = self;
        this.owner = owner;
        this.body = body;
        this.variables = variables;
        this.depth = depth;
    }

    /** What the callback may return. Where its code is not in sight, that is one unknown result. */
    public static List<Result> resultsOf(Callback callback, List<Object> arguments, WebApplication application) {
        return callback.body() == null
                ? List.of(new Result(UNKNOWN, new Expr.Unknown(List.of())))
                : new Decisions(application, callback.self(), callback.owner(), callback.body(), new HashMap<>(), 0)
                        .run(arguments);
    }

    /** The boolean that the callback returns; null where that cannot be told. */
    public static @Nullable Boolean verdictOf(Callback callback, List<Object> arguments, WebApplication application) {
        return agreed(resultsOf(callback, arguments, application)) instanceof Boolean verdict ? verdict : null;
    }

    private List<Result> run(List<Object> arguments) {
        for (int i = 0; i < Math.min(arguments.size(), body.parameters().size()); i++) {
            variables.put(body.parameters().get(i), arguments.get(i));
        }
        List<Result> results = new ArrayList<>();
        for (MethodBody.Step step : body.steps()) {
            Object reached = step.action() == MethodBody.Action.EVALUATE ? false : isReached(step);
            if (!reached.equals(false) && step.action() == MethodBody.Action.RETURN) {
                results.addAll(resultsOf(step.expression()));
            }
            if (reached.equals(true)) {
                break;
            }
        }
        return results;
    }

    private Object isReached(MethodBody.Step step) {
        return ReflectiveCalls.all(valuesOf(step.guards()));
    }

    /** Conditions are asked for again by each step that they guard. */
    private List<Result> resultsOf(Expr expression) {
        List<Result> results = known.get(expression);
        if (results == null) {
            results = follow(expression);
            known.put(expression, results);
        }
        return results;
    }

    private List<Result> follow(Expr expression) {
        List<Expr> branches = List.of();
        if (expression instanceof Expr.Conditional choice) {
            Object condition = valueOf(choice.condition());
            branches = condition instanceof Boolean known
                    ? List.of(known ? choice.then() : choice.otherwise())
                    : List.of(choice.then(), choice.otherwise());
        } else if (expression instanceof Expr.Switch choice) {
            branches = choice.results();
        } else if (expression instanceof Expr.Local local) {
            branches = assignedTo(local);
        } else if (expression instanceof Expr.Call call && depth < DEEPEST_CALL) {
            List<JavaMember> callees = Callees.of(call, self, owner, application);
            if (callees.size() == 1) {
                JavaMember callee = callees.get(0);
                JavaClass receiver = call.receiver() instanceof Expr.This ? self : callee.owner();
                return new Decisions(
                                application,
                                receiver,
                                callee.owner(),
                                requireNonNull(callee.body()),
                                new HashMap<>(),
                                depth + 1)
                        .run(valuesOf(call.arguments()));
            }
        }
        return branches.isEmpty()
                ? List.of(new Result(evaluate(expression), expression))
                : branches.stream()
                        .flatMap(branch -> resultsOf(branch).stream())
                        .toList();
    }

    /** Where paths have joined, an assignment that is not reached drops out, and one that is sure to be reached wins. */
    private List<Expr> assignedTo(Expr.Local local) {
        if (local.assigned().size() < 2) {
            return local.assigned();
        }
        Set<Expr> candidates = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Expr> possible = new ArrayList<>();
        collect(local, candidates, possible);
        for (MethodBody.Step step : body.steps()) {
            if (step.expression() instanceof Expr.Assignment assignment && candidates.contains(assignment.value())) {
                Object reached = isReached(step);
                if (reached.equals(true)) {
                    possible.clear();
                }
                if (!reached.equals(false)) {
                    possible.add(assignment.value());
                }
            }
        }
        return possible.isEmpty() ? List.of(new Expr.Unknown(List.of())) : possible;
    }

    /** Gathers what was assigned, and apart from that the parameter's own argument. */
    private static void collect(Expr.Local local, Set<Expr> assigned, List<Expr> arguments) {
        if (local.assigned().isEmpty()) {
            arguments.add(local);
        }
        for (Expr value : local.assigned()) {
            if (assigned.add(value)
                    && value instanceof Expr.Local earlier
                    && earlier.variable().equals(local.variable())) {
                collect(earlier, assigned, arguments);
            }
        }
    }

    private Object valueOf(Expr expression) {
        return agreed(resultsOf(expression));
    }

    private List<Object> valuesOf(List<Expr> expressions) {
        return expressions.stream().map(this::valueOf).toList();
    }

    private static Object agreed(List<Result> results) {
        List<Object> values = results.stream().map(Result::value).distinct().toList();
        return values.size() == 1 ? values.get(0) : UNKNOWN;
    }

    private Object evaluate(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return Objects.requireNonNullElse(literal.value(), NULL);
        } else if (expression instanceof Expr.ClassLiteral literal) {
            return ReflectiveCalls.erased(literal.named());
        } else if (expression instanceof Expr.Local local) {
            return variables.getOrDefault(local.variable(), UNKNOWN);
        } else if (expression instanceof Expr.ArrayOf array) {
            return valuesOf(array.items());
        } else if (expression instanceof Expr.InstanceOf test) {
            return ReflectiveCalls.isInstance(valueOf(test.operand()), test.tested());
        } else if (expression instanceof Expr.FieldRead read) {
            return ofField(read.field());
        } else if (expression instanceof Expr.Operation operation) {
            List<Object> operands = valuesOf(operation.operands());
            return switch (operation.operator()) {
                case "!" -> ReflectiveCalls.not(operands.get(0));
                case "&&", "&" -> ReflectiveCalls.all(operands);
                case "||", "|" -> ReflectiveCalls.any(operands);
                case "==" -> ReflectiveCalls.same(operands.get(0), operands.get(1));
                case "!=" -> ReflectiveCalls.not(ReflectiveCalls.same(operands.get(0), operands.get(1)));
                default -> UNKNOWN;
            };
        }
        if (expression instanceof Expr.Call call) {
            Object value = ofCall(call);
            return value != UNKNOWN
                    ? value
                    : ReflectiveCalls.madeFrom(valueOf(call.receiver()), valuesOf(call.arguments()));
        }
        return expression instanceof Expr.New creation
                ? ReflectiveCalls.madeFrom(UNKNOWN, valuesOf(creation.arguments()))
                : UNKNOWN;
    }

    private Object ofField(JavaMember field) {
        if (field.owner().name().equals("java.lang.Boolean")) {
            return field.name().equals("TRUE");
        } else if (field.owner().name().equals("java.lang.Void")) {
            return new Reflected.ClassOf(new JavaType(
                    TypeKind.VOID, "void", null, List.of(), Annotations.NONE, Nullness.UNSPECIFIED, false));
        } else if (field.owner().name().equals("org.springframework.http.MediaType")) {
            return new Reflected.Named(field.name());
        }
        Expr initializer = field.is(Modifier.FINAL) && depth < DEEPEST_CALL ? field.initializer() : null;
        return initializer == null
                ? UNKNOWN
                : new Decisions(application, self, field.owner(), body, variables, depth + 1).valueOf(initializer);
    }

    private Object ofCall(Expr.Call call) {
        if (call.receiver() instanceof Expr.TypeName type) {
            return ReflectiveCalls.callStatic(type.named(), call.name(), valuesOf(call.arguments()));
        }
        Object receiver = valueOf(call.receiver());
        if (receiver instanceof List<?> items
                && List.of("anyMatch", "noneMatch").contains(call.name())
                && call.arguments().size() == 1) {
            Object found = ReflectiveCalls.any(items.stream()
                    .map(item -> apply(call.arguments().get(0), item))
                    .toList());
            return call.name().equals("anyMatch") ? found : ReflectiveCalls.not(found);
        }
        return ReflectiveCalls.call(receiver, call.name(), valuesOf(call.arguments()));
    }

    private Object apply(Expr function, Object argument) {
        if (function instanceof Expr.MethodReference reference) {
            return ReflectiveCalls.call(valueOf(reference.receiver()), reference.name(), List.of(argument));
        }
        return function instanceof Expr.Lambda lambda
                ? agreed(new Decisions(application, self, owner, lambda.body(), variables, depth + 1)
                        .run(List.of(argument)))
                : UNKNOWN;
    }
}
