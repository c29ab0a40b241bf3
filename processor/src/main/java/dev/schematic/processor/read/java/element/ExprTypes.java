package dev.schematic.processor.read.java.element;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The static types of expressions, and the members that names stand for, without the compiler's attribution. */
final class ExprTypes {
    private ExprTypes() {}

    static @Nullable JavaType of(Expr expression) {
        if (expression instanceof Expr.New creation) {
            return creation.created();
        } else if (expression instanceof Expr.This self) {
            return self.owner().asType();
        } else if (expression instanceof Expr.TypeName name) {
            return name.named().asRawType();
        } else if (expression instanceof Expr.Local local) {
            JavaType declared = local.variable().type();
            return declared != null || local.assigned().isEmpty()
                    ? declared
                    : of(local.assigned().get(0));
        } else if (expression instanceof Expr.FieldRead read) {
            return typeOf(read.field(), of(read.receiver()));
        } else if (expression instanceof Expr.Call call) {
            JavaType receiver = of(call.receiver());
            JavaType common = null;
            for (JavaMember method : candidates(receiver, call)) {
                JavaType result = typeOf(method, receiver);
                if (common != null && !common.name().equals(result.name())) {
                    return null;
                }
                common = result;
            }
            return common;
        }
        return null;
    }

    private static JavaType typeOf(JavaMember member, @Nullable JavaType receiver) {
        return receiver != null && receiver.isSubtypeOf(member.owner().name())
                ? receiver.typeOf(member)
                : member.type();
    }

    static @Nullable JavaMember targetOf(Expr.Call call) {
        List<JavaMember> candidates = candidates(of(call.receiver()), call);
        for (int i = 0; candidates.size() > 1 && i < call.arguments().size(); i++) {
            JavaType argument = of(call.arguments().get(i));
            int position = i;
            candidates.removeIf(method -> argument != null
                    && argument.isClass()
                    && !isVariadic(method)
                    && !accepts(method.parameters().get(position).type(), argument));
        }
        return candidates.size() == 1 ? candidates.get(0) : null;
    }

    private static boolean accepts(JavaType parameter, JavaType argument) {
        return !parameter.isClass()
                || parameter.name().equals("java.lang.Object")
                || argument.isSubtypeOf(parameter.name());
    }

    /** The overloads that take this many arguments, from the nearest class that has any. */
    private static List<JavaMember> candidates(@Nullable JavaType receiver, Expr.Call call) {
        List<JavaMember> found = new ArrayList<>();
        int count = call.arguments().size();
        for (JavaClass owner :
                receiver != null && receiver.isClass() ? lineage(receiver.javaClass()) : List.<JavaClass>of()) {
            for (JavaMember member : owner.members()) {
                if (!member.isField()
                        && member.name().equals(call.name())
                        && (member.parameterCount() == count
                                || (isVariadic(member) && count >= member.parameterCount() - 1))) {
                    found.add(member);
                }
            }
            if (!found.isEmpty()) {
                break;
            }
        }
        return found;
    }

    private static boolean isVariadic(JavaMember method) {
        return ((ExecutableElement) method.element()).isVarArgs();
    }

    /** The first field, or else method, of that name that the class declares or inherits. */
    static @Nullable JavaMember member(JavaClass javaClass, String name, boolean field) {
        JavaMember own = field ? javaClass.field(name) : null;
        if (own != null) {
            return own;
        }
        for (JavaClass owner : lineage(javaClass)) {
            for (JavaMember member : owner.members()) {
                if (member.isField() == field
                        && member.name().equals(name)
                        && (owner.equals(javaClass) || !member.is(Modifier.PRIVATE))) {
                    return member;
                }
            }
        }
        return null;
    }

    /** The class, its superclasses, and then its interfaces. */
    static List<JavaClass> lineage(JavaClass javaClass) {
        List<JavaClass> lineage = new ArrayList<>(List.of(javaClass));
        int classCount = 1;
        for (JavaType ancestor : javaClass.ancestors().values()) {
            lineage.add(ancestor.javaClass().isInterface() ? lineage.size() : classCount++, ancestor.javaClass());
        }
        return lineage;
    }
}
