package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.LocalVariable;
import dev.schematic.processor.read.java.element.MethodBody;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** What a constructor, a factory or a setter does when it is handed null, as far as its code shows. */
public enum NullArgument {
    /** It throws. */
    REFUSED,
    /** It puts a value in its place. */
    REPLACED,
    /** It tests for null, and so expects it. */
    EXPECTED,
    UNKNOWN;

    private static final int DEEPEST_CALL = 3;
    private static final Set<String> CHECKS =
            Set.of("checkNotNull", "hasLength", "hasText", "notBlank", "notEmpty", "notNull", "requireNonNull");
    private static final Set<String> DEFAULTS = Set.of(
            "defaultIfBlank",
            "defaultIfEmpty",
            "defaultIfNull",
            "firstNonNull",
            "requireNonNullElse",
            "requireNonNullElseGet");

    /**
     * What becomes of null in this parameter.
     *
     * @param field the one that holds the value, from which Lombok takes its check; null where there is none
     */
    public static NullArgument of(JavaMember parameter, @Nullable JavaMember field) {
        return of(methodOf(parameter), parameter, field, 0);
    }

    private static NullArgument of(
            @Nullable JavaMember method, JavaMember parameter, @Nullable JavaMember field, int depth) {
        MethodBody body = method == null ? null : method.body();
        if (parameter.annotations().has("lombok.NonNull")
                || (method != null
                        && body == null
                        && field != null
                        && field.annotations().has("lombok.NonNull"))) {
            return REFUSED;
        } else if (method == null || body == null || body.parameters().size() != method.parameterCount()) {
            return UNKNOWN;
        }
        LocalVariable variable = body.parameters().get(method.parameters().indexOf(parameter));
        NullArgument found = UNKNOWN;
        for (MethodBody.Step step : body.steps()) {
            NullArgument shown = in(step, variable, field);
            if (shown == UNKNOWN && step.guards().stream().allMatch(NullArgument::isNegation) && depth < DEEPEST_CALL) {
                shown = inCallee(step.expression(), variable, field, depth);
            }
            if (shown == REFUSED || shown == REPLACED) {
                return shown;
            }
            found = shown == EXPECTED ? shown : found;
        }
        return found;
    }

    /** A factory hands its arguments to a constructor, and that to another or to a setter. */
    private static NullArgument inCallee(
            Expr expression, LocalVariable variable, @Nullable JavaMember field, int depth) {
        List<Expr> arguments = List.of();
        JavaMember callee = null;
        if (expression instanceof Expr.Call call && call.receiver() instanceof Expr.This) {
            arguments = call.arguments();
            callee = call.target();
        } else if (expression instanceof Expr.New made && made.created().isClass()) {
            arguments = made.arguments();
            List<JavaMember> fitting = made.created().javaClass().members(ElementKind.CONSTRUCTOR);
            fitting.removeIf(constructor ->
                    constructor.parameterCount() != made.arguments().size());
            callee = fitting.size() == 1 ? fitting.get(0) : null;
        }
        for (int i = 0; callee != null && i < Math.min(arguments.size(), callee.parameterCount()); i++) {
            if (is(arguments.get(i), variable)) {
                return of(callee, callee.parameters().get(i), field, depth + 1);
            }
        }
        return UNKNOWN;
    }

    /** That is what an earlier check leaves among the guards. */
    private static boolean isNegation(Expr guard) {
        return guard instanceof Expr.Operation test && test.operator().equals("!");
    }

    private static @Nullable JavaMember methodOf(JavaMember parameter) {
        for (JavaMember member :
                parameter.kind() == ElementKind.PARAMETER ? parameter.owner().members() : List.<JavaMember>of()) {
            if (member.element().equals(parameter.element().getEnclosingElement())) {
                return member;
            }
        }
        return null;
    }

    private static NullArgument in(MethodBody.Step step, LocalVariable variable, @Nullable JavaMember field) {
        boolean ifNull = false;
        boolean unlessNull = false;
        boolean otherwiseGuarded = false;
        for (Expr guard : step.guards()) {
            Boolean outcome = outcomeOf(guard, variable);
            ifNull |= Boolean.TRUE.equals(outcome);
            unlessNull |= Boolean.FALSE.equals(outcome);

            otherwiseGuarded |= outcome == null && !isNegation(guard);
        }
        if (otherwiseGuarded) {
            return UNKNOWN;
        } else if (unlessNull) {
            return field != null && assigns(step, field) && field.initialValue().isPresent() ? REPLACED : EXPECTED;
        } else if (ifNull && step.action() == MethodBody.Action.THROW) {
            return REFUSED;
        } else if (ifNull) {
            return step.expression() instanceof Expr.Assignment assignment
                            && !assignment.value().showsNull()
                    ? REPLACED
                    : EXPECTED;
        }
        // A check such as Assert.hasText stands alone. Inside a condition, a method of that name only answers.
        Expr whole = step.expression() instanceof Expr.Assignment assignment ? assignment.value() : step.expression();
        for (Expr part = whole; part instanceof Expr.Call call; part = call.receiver()) {
            if (isCallOf(CHECKS, call, variable)) {
                return REFUSED;
            }
        }
        NullArgument found = UNKNOWN;
        for (Expr part : whole.flattened()) {
            NullArgument shown = in(part, variable);
            found = shown == UNKNOWN ? found : shown;
        }
        return found;
    }

    private static NullArgument in(Expr expression, LocalVariable variable) {
        if (expression instanceof Expr.Conditional choice) {
            Boolean outcome = outcomeOf(choice.condition(), variable);
            return outcome == null
                    ? UNKNOWN
                    : (outcome ? choice.then() : choice.otherwise()).showsNull() ? EXPECTED : REPLACED;
        } else if (expression instanceof Expr.Call call
                && call.name().startsWith("orElse")
                && call.receiver().flattened().stream()
                        .anyMatch(part -> isCallOf(Set.of("ofNullable"), part, variable))) {
            return call.name().equals("orElseThrow") ? REFUSED : call.showsNull() ? EXPECTED : REPLACED;
        }
        return isCallOf(DEFAULTS, expression, variable) ? REPLACED : UNKNOWN;
    }

    /** What a condition comes to when the variable is null; null where that does not decide it. */
    private static @Nullable Boolean outcomeOf(Expr condition, LocalVariable variable) {
        if (isCallOf(Set.of("isBlank", "isEmpty", "isNull"), condition, variable)) {
            return true;
        } else if (isCallOf(
                Set.of("hasLength", "hasText", "isNotBlank", "isNotEmpty", "nonNull"), condition, variable)) {
            return false;
        }
        if (!(condition instanceof Expr.Operation operation)) {
            return null;
        }
        List<Expr> operands = operation.operands();
        return switch (operation.operator()) {
            case "==", "!=" ->
                (operands.contains(new Expr.Literal(null))
                                && operands.stream().anyMatch(operand -> is(operand, variable)))
                        ? Boolean.valueOf(operation.operator().equals("=="))
                        : null;
            case "!" -> {
                Boolean inner = outcomeOf(operands.get(0), variable);
                yield inner == null ? null : Boolean.valueOf(!inner);
            }
            case "||", "&&" -> {
                Boolean decisive = operation.operator().equals("||");
                yield operands.stream().anyMatch(operand -> decisive.equals(outcomeOf(operand, variable)))
                        ? decisive
                        : null;
            }
            default -> null;
        };
    }

    private static boolean assigns(MethodBody.Step step, JavaMember field) {
        return step.expression() instanceof Expr.Assignment assignment
                && assignment.target() instanceof Expr.FieldRead read
                && read.field().equals(field);
    }

    private static boolean isCallOf(Set<String> names, Expr expression, LocalVariable variable) {
        return expression instanceof Expr.Call call
                && names.contains(call.name())
                && !call.arguments().isEmpty()
                && is(call.arguments().get(0), variable);
    }

    private static boolean is(Expr expression, LocalVariable variable) {
        return expression instanceof Expr.Local local && local.variable().equals(variable);
    }
}
