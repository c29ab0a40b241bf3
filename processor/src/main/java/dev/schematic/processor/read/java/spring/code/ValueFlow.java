package dev.schematic.processor.read.java.spring.code;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.LocalVariable;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Traces a value back to the expressions that make it: through variables, the project's own methods, and the operators of
 * {@code Optional}, futures and {@code Mono}. Those containers stand for what they hold.
 */
public final class ValueFlow {
    private static final int DEEPEST_CALL = 4;

    /** Branches that join can double the paths with each statement. */
    private static final int MOST_STEPS = 2000;

    private static final Expr NULL = new Expr.Literal(null);
    private static final Set<String> CONTAINERS = Set.of("Optional", "Mono", "CompletableFuture", "Single", "Maybe");

    private final WebApplication application;
    private int steps;

    public ValueFlow(WebApplication application) {
        this.application = application;
    }

    /** A place in the method to start from; null where its code is not in sight. */
    public static @Nullable Traced startOf(Handler handler) {
        JavaMember method = handler.implementation();
        MethodBody body = method == null ? null : method.body();
        return method == null || body == null
                ? null
                : new Traced(
                        new Expr.Lambda(body), new Traced.Frame(handler.controller(), method.owner(), Map.of(), 0));
    }

    /** What it may be. For a lambda, that is what it returns. */
    public List<Traced> sourcesOf(Traced value) {
        Expr expression = value.expression();
        if (++steps > MOST_STEPS) {
            return List.of(value);
        } else if (expression instanceof Expr.Local local) {
            return ofLocal(value, local);
        } else if (expression instanceof Expr.Conditional choice) {
            return Stream.concat(
                            under(List.of(choice.condition()), value.with(choice.then())).stream(),
                            under(
                                    List.of(new Expr.Operation("!", List.of(choice.condition()))),
                                    value.with(choice.otherwise()))
                                    .stream())
                    .toList();
        } else if (expression instanceof Expr.Switch choice) {
            return ofAll(value, choice.results());
        } else if (expression instanceof Expr.Assignment assignment) {
            return sourcesOf(value.with(assignment.value()));
        } else if (expression instanceof Expr.Lambda lambda) {
            return returnedBy(lambda.body(), value);
        } else if (expression instanceof Expr.MethodReference reference) {
            return sourcesOf(value.with(asCall(reference)));
        } else if (expression instanceof Expr.FieldRead read) {
            Expr initializer =
                    read.field().is(Modifier.FINAL) && !read.field().owner().isEnum()
                            ? read.field().initializer()
                            : null;
            return initializer == null ? List.of(value) : sourcesOf(value.with(initializer));
        }
        return expression instanceof Expr.Call call ? ofCall(value, call) : List.of(value);
    }

    private List<Traced> ofLocal(Traced value, Expr.Local local) {
        Traced argument = value.frame().arguments().get(local.variable());
        List<Traced> sources = !local.assigned().isEmpty()
                ? ofAll(value, local.assigned())
                : argument != null ? sourcesOf(argument) : List.of(value);
        return local.checked() ? withoutNull(sources, value) : sources;
    }

    private List<Traced> ofCall(Traced value, Expr.Call call) {
        Traced.Frame frame = value.frame();
        List<JavaMember> callees =
                frame.depth() < DEEPEST_CALL ? Callees.of(call, frame.self(), frame.owner(), application) : List.of();
        JavaMember target = call.target();
        boolean own = target != null && target.owner().isOwn();
        List<Traced> sources =
                new ArrayList<>(!callees.isEmpty() ? List.of() : own ? List.of(value) : ofOperator(value, call));
        for (JavaMember callee : callees) {
            MethodBody body = requireNonNull(callee.body());
            Map<LocalVariable, Traced> arguments = new HashMap<>();
            for (int i = 0;
                    i < Math.min(call.arguments().size(), body.parameters().size());
                    i++) {
                arguments.put(
                        body.parameters().get(i), value.with(call.arguments().get(i)));
            }
            JavaClass self = call.receiver() instanceof Expr.This ? frame.self() : callee.owner();
            sources.addAll(returnedBy(
                    body, new Traced(call, new Traced.Frame(self, callee.owner(), arguments, frame.depth() + 1))));
        }
        if (own && target != null && target.type().nullness() == Nullness.NULLABLE) {
            sources.add(value.with(NULL));
        }
        return sources;
    }

    private List<Traced> ofOperator(Traced value, Expr.Call call) {
        List<Expr> arguments = call.arguments();
        Traced receiver = value.with(call.receiver());
        boolean factory = call.receiver() instanceof Expr.TypeName type
                && CONTAINERS.contains(type.named().simpleName());
        if (arguments.isEmpty()) {
            return switch (call.name()) {
                case "empty" -> List.of(factory ? value.with(NULL) : value);
                case "orElseThrow", "toFuture" -> withoutNull(sourcesOf(receiver), value);
                default -> List.of(value);
            };
        }
        Traced first = value.with(arguments.get(0));
        Traced last = value.with(arguments.get(arguments.size() - 1));
        if (factory) {
            return switch (call.name()) {
                case "of", "just" -> withoutNull(sourcesOf(first), value);
                case "completedFuture", "completedStage", "supplyAsync", "fromCallable", "fromSupplier", "defer" ->
                    sourcesOf(first);
                case "justOrEmpty" -> both(sourcesOf(first), List.of(value.with(NULL)));
                case "error", "failedFuture" -> List.of();
                default -> List.of(value);
            };
        }
        return switch (call.name()) {
            case "map" -> withoutNull(sourcesOf(first), value);
            case "flatMap", "then", "thenReturn", "thenApply", "thenApplyAsync", "thenCompose", "handle" ->
                sourcesOf(first);
            case "orElse", "orElseGet", "or", "defaultIfEmpty", "switchIfEmpty" ->
                both(withoutNull(sourcesOf(receiver), value), sourcesOf(first));
            case "orElseThrow" -> withoutNull(sourcesOf(receiver), value);
            case "exceptionally", "onErrorResume", "onErrorReturn" -> both(sourcesOf(receiver), sourcesOf(last));
            case "getOrDefault" -> both(List.of(value), sourcesOf(last));
            case "doOnNext", "doOnSuccess", "doOnError", "subscribeOn", "publishOn", "whenComplete" ->
                sourcesOf(receiver);
            default -> List.of(value);
        };
    }

    private List<Traced> returnedBy(MethodBody body, Traced inside) {
        List<Traced> sources = new ArrayList<>();
        for (MethodBody.Step step : body.steps()) {
            if (step.action() == MethodBody.Action.RETURN) {
                sources.addAll(under(step.guards(), inside.with(step.expression())));
            }
        }
        return sources;
    }

    /** A mapper's {@code if (entity == null) return null} says nothing, unless it may be given null. */
    private List<Traced> under(List<Expr> guards, Traced value) {
        return value.isNull() && guards.stream().anyMatch(guard -> needsNullArgument(value.with(guard), true))
                ? List.of()
                : sourcesOf(value);
    }

    /** Whether the condition has this outcome only for a null argument, of which there is no sign. */
    private boolean needsNullArgument(Traced condition, boolean outcome) {
        if (condition.expression() instanceof Expr.Call call && call.arguments().size() == 1) {
            return call.name().equals(outcome ? "isNull" : "nonNull")
                    && isPresentArgument(condition.with(call.arguments().get(0)));
        }
        if (!(condition.expression() instanceof Expr.Operation operation)) {
            return false;
        }
        List<Traced> operands =
                operation.operands().stream().map(condition::with).toList();
        return switch (operation.operator()) {
            case "!" -> needsNullArgument(operands.get(0), !outcome);
            case "&&", "||" ->
                operation.operator().equals("&&") == outcome
                        ? operands.stream().anyMatch(operand -> needsNullArgument(operand, outcome))
                        : operands.stream().allMatch(operand -> needsNullArgument(operand, outcome));
            default ->
                operation.operator().equals(outcome ? "==" : "!=")
                        && operands.stream().anyMatch(Traced::isNull)
                        && operands.stream().anyMatch(this::isPresentArgument);
        };
    }

    private boolean isPresentArgument(Traced value) {
        return value.expression() instanceof Expr.Local local
                && value.frame().arguments().containsKey(local.variable())
                && sourcesOf(value).stream().noneMatch(Traced::isNull);
    }

    /** {@code Type::method} as a call with an argument that nothing is known of, or with none if it takes none. */
    private static Expr asCall(Expr.MethodReference reference) {
        Expr.Call unary =
                new Expr.Call(reference.receiver(), reference.name(), List.of(new Expr.Unknown(List.of())), 0);
        return unary.type() != null ? unary : new Expr.Call(reference.receiver(), reference.name(), List.of(), 0);
    }

    private List<Traced> ofAll(Traced place, List<Expr> expressions) {
        return expressions.stream()
                .flatMap(expression -> sourcesOf(place.with(expression)).stream())
                .toList();
    }

    private static List<Traced> withoutNull(List<Traced> sources, Traced fallback) {
        List<Traced> present =
                sources.stream().filter(source -> !source.isNull()).toList();
        return present.isEmpty() && !sources.isEmpty() ? List.of(fallback.with(new Expr.Unknown(List.of()))) : present;
    }

    private static List<Traced> both(List<Traced> first, List<Traced> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
