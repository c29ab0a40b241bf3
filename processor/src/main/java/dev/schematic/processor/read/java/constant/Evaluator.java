package dev.schematic.processor.read.java.constant;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates constants and the simple accessors of enums. A result is null, a string, a boxed primitive, a
 * {@link JavaMember} for an enum constant, or a list or map of results.
 */
public final class Evaluator {
    private static final int DEEPEST = 200;

    private final Map<JavaClass, Code> code = new HashMap<>();
    private int depth;

    /**
     * What an expression can refer to.
     *
     * @param self the class of the object in question; null in a static context
     * @param constant that object, where it is an enum constant
     */
    private record Scope(@Nullable JavaClass self, @Nullable JavaMember constant, List<Argument> arguments) {
        static final Scope STATIC = new Scope(null, null, List.of());
    }

    /** Evaluated only when it is used, since a constructor's other arguments may be anything. */
    private record Argument(Expression expression, Scope scope) {}

    public @Nullable Object staticField(JavaMember field) throws UnknownValueException {
        if (field.kind() == ElementKind.ENUM_CONSTANT) {
            return field;
        }
        Object folded = ((VariableElement) field.element()).getConstantValue();
        if (folded != null) {
            return folded;
        }
        if (!field.is(Modifier.FINAL)) {
            throw new UnknownValueException(field.describe() + " is not final");
        }
        return evaluate(
                new Expression.Cast(field.type().name(), codeOf(field.owner()).initializerOf(field)), Scope.STATIC);
    }

    /** What a field or a method without parameters gives for one enum constant. */
    public @Nullable Object accessorOf(JavaMember constant, String name, boolean isField) throws UnknownValueException {
        Scope scope = new Scope(constant.owner(), constant, List.of());
        return evaluate(isField ? new Expression.OwnField(name) : new Expression.OwnCall(name), scope);
    }

    /** What a field or a method without parameters gives for every instance of exactly this class. */
    public @Nullable Object accessorOf(JavaClass self, JavaMember accessor) throws UnknownValueException {
        Scope scope = new Scope(self, null, List.of());
        return evaluate(
                accessor.isField() ? new Expression.OwnField(accessor.name()) : new Expression.OwnCall(accessor.name()),
                scope);
    }

    private @Nullable Object evaluate(Expression expression, Scope scope) throws UnknownValueException {
        if (depth > DEEPEST) {
            throw new UnknownValueException("it is defined in terms of itself");
        }
        depth++;
        try {
            return dispatch(expression, scope);
        } finally {
            depth--;
        }
    }

    private @Nullable Object dispatch(Expression expression, Scope scope) throws UnknownValueException {
        if (expression instanceof Expression.Literal literal) {
            return literal.value();
        } else if (expression instanceof Expression.StaticField reference) {
            return staticField(reference.field());
        } else if (expression instanceof Expression.OwnField field) {
            return ownField(field.name(), scope);
        } else if (expression instanceof Expression.OwnCall call) {
            return ownCall(call.name(), scope);
        } else if (expression instanceof Expression.Parameter parameter
                && parameter.index() < scope.arguments().size()) {
            Argument argument = scope.arguments().get(parameter.index());
            return evaluate(argument.expression(), argument.scope());
        } else if (expression instanceof Expression.Cast cast) {
            return Operators.convert(cast.type(), evaluate(cast.operand(), scope));
        } else if (expression instanceof Expression.Operation operation) {
            return Operators.apply(operation.operator(), evaluateAll(operation.operands(), scope));
        } else if (expression instanceof Expression.ArrayOf array) {
            return new Factories.Array(evaluateAll(array.items(), scope));
        } else if (expression instanceof Expression.StaticCall call) {
            Factories.requireKnown(call.method());
            return Factories.call(call.method(), evaluateAll(call.arguments(), scope));
        }
        throw new UnknownValueException(
                expression instanceof Expression.Unknown unknown ? unknown.reason() : "it is computed");
    }

    private List<@Nullable Object> evaluateAll(List<Expression> expressions, Scope scope) throws UnknownValueException {
        List<@Nullable Object> values = new ArrayList<>();
        for (Expression expression : expressions) {
            values.add(evaluate(expression, scope));
        }
        return values;
    }

    private @Nullable Object ownField(String name, Scope scope) throws UnknownValueException {
        JavaMember field = find(scope.self(), name, ElementKind.FIELD);
        Object folded = ((VariableElement) field.element()).getConstantValue();
        if (folded != null) {
            return folded;
        }
        JavaMember constant = scope.constant();
        Code owner = codeOf(field.owner());
        if (constant == null
                || !(field.is(Modifier.FINAL) || (field.is(Modifier.PRIVATE) && !owner.isReassigned(name)))) {
            throw new UnknownValueException("the field " + name + " can change");
        }
        Argument assigned = null;
        Scope caller = Scope.STATIC;
        for (Code.Construction step = owner.constructionOf(constant); step != null; step = step.delegate()) {
            List<Argument> arguments = new ArrayList<>();
            for (Expression argument : step.arguments()) {
                arguments.add(new Argument(argument, caller));
            }
            caller = new Scope(scope.self(), constant, arguments);
            Expression value = step.assignments().get(name);
            // A constructor runs after the one that it delegates to, so the outermost assignment stands.
            if (assigned == null && value != null) {
                assigned = new Argument(value, caller);
            }
        }
        if (assigned == null) {
            throw new UnknownValueException(
                    owner instanceof UnreadableCode unreadable
                            ? unreadable.reason()
                            : "no constructor plainly assigns the field " + name);
        }
        return evaluate(new Expression.Cast(field.type().name(), assigned.expression()), assigned.scope());
    }

    private @Nullable Object ownCall(String name, Scope scope) throws UnknownValueException {
        JavaMember constant = scope.constant();
        if (constant != null && name.equals("ordinal")) {
            return constant.owner().members(ElementKind.ENUM_CONSTANT).indexOf(constant);
        }
        JavaMember method = find(scope.self(), name, ElementKind.METHOD);
        Expression result = constant == null ? null : codeOf(constant.owner()).overrideIn(constant, name);
        if (result == null
                && constant != null
                && method.owner().name().equals("java.lang.Enum")
                && (name.equals("name") || name.equals("toString"))) {
            return constant.name();
        }
        result = result != null ? result : codeOf(method.owner()).resultOf(method);
        return evaluate(new Expression.Cast(method.type().name(), result), scope);
    }

    /** The declaration that runs: a class's before an interface's, and one with a body before one without. */
    private static JavaMember find(@Nullable JavaClass self, String name, ElementKind kind)
            throws UnknownValueException {
        List<JavaClass> lineage = new ArrayList<>();
        if (self != null) {
            lineage.add(self);
            self.ancestors().values().forEach(ancestor -> lineage.add(ancestor.javaClass()));
        }
        return lineage.stream()
                .flatMap(owner -> owner.members(kind).stream())
                .filter(member -> member.name().equals(name) && member.parameterCount() == 0)
                .min(Comparator.comparing((JavaMember member) -> member.owner().isInterface())
                        .thenComparing(member -> member.is(Modifier.ABSTRACT)))
                .orElseThrow(() -> new UnknownValueException("it uses " + name));
    }

    private Code codeOf(JavaClass javaClass) {
        return code.computeIfAbsent(javaClass, Evaluator::read);
    }

    private static Code read(JavaClass javaClass) {
        return javaClass.isSource() && !javaClass.classes().hasCode()
                ? new UnreadableCode("this compilation writes no class files to read it from")
                : ClassFileCode.of(javaClass);
    }
}
