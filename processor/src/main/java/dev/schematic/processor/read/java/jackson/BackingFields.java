package dev.schematic.processor.read.java.jackson;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.MethodBody;
import java.util.Collection;
import java.util.List;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Finds the field behind a property where Jackson does not join the two: it is transient, hidden or named otherwise. */
final class BackingFields {
    private BackingFields() {}

    /** The field that the code of an accessor passes on, or else the one that is named like the property. */
    static @Nullable JavaMember of(JavaClass bean, List<JavaMember> members, String implicitName) {
        for (JavaMember member : members) {
            if (member.isField() && bean.isSubtypeOf(member.owner().name())) {
                return member;
            }
        }
        Collection<JavaMember> fields = InheritedMembers.fields(bean);
        for (JavaMember member : members) {
            JavaMember passed = passedBy(member);
            if (passed != null && fields.contains(passed)) {
                return passed;
            }
        }
        JavaMember found = null;
        for (JavaMember field : fields) {
            if (field.name().equals(implicitName)) {
                return field;
            }
            boolean alike =
                    field.name().equalsIgnoreCase(implicitName) || field.name().equalsIgnoreCase("is" + implicitName);
            found = alike ? field : found;
        }
        return found;
    }

    /** Whether the accessor gives the field's value as it is, as far as its code shows. A parameter is taken to be stored. */
    static boolean passesOn(JavaMember accessor, JavaMember field) {
        MethodBody body = accessor.kind() == ElementKind.METHOD ? accessor.body() : null;
        if (body == null) {
            return true;
        }
        for (MethodBody.Step step : body.steps()) {
            if (step.expression() instanceof Expr.Assignment assignment && field.equals(fieldIn(assignment.target()))) {
                // It makes the value at the first call.
                return false;
            } else if (step.action() == MethodBody.Action.RETURN
                    && step.guards().isEmpty()
                    && (field.equals(fieldIn(step.expression())) || isInherited(step.expression(), accessor))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInherited(Expr returned, JavaMember getter) {
        return returned instanceof Expr.Call call
                && call.receiver() instanceof Expr.This
                && call.name().equals(getter.name());
    }

    private static @Nullable JavaMember passedBy(JavaMember method) {
        MethodBody body = method.kind() == ElementKind.METHOD ? method.body() : null;
        for (MethodBody.Step step : body == null ? List.<MethodBody.Step>of() : body.steps()) {
            if (method.parameterCount() == 0
                    && step.action() == MethodBody.Action.RETURN
                    && step.guards().isEmpty()) {
                return fieldIn(step.expression());
            } else if (step.expression() instanceof Expr.Assignment assignment
                    && requireNonNull(body).parameterIndex(assignment.value()) == 0
                    && fieldIn(assignment.target()) != null) {
                return fieldIn(assignment.target());
            }
        }
        return null;
    }

    private static @Nullable JavaMember fieldIn(Expr expression) {
        return expression instanceof Expr.FieldRead read && read.receiver() instanceof Expr.This ? read.field() : null;
    }
}
