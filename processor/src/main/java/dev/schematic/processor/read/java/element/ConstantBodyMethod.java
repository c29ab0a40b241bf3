package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A method that the body of an enum constant declares, which no compiler shows as an element.
 *
 * @param returned without its type arguments, where it is read from a class file
 * @param isAnnotated whether it has any annotation but {@code @Override} and its like
 */
public record ConstantBodyMethod(
        String name, boolean isPublic, int parameterCount, JavaType returned, boolean isAnnotated) {
    /** The instance methods, in order. None for a constant without a body. */
    public static List<ConstantBodyMethod> of(JavaMember constant) {
        if (constant.owner().is(Modifier.FINAL)) {
            return List.of();
        }
        ClassSyntax syntax = constant.owner().syntax();
        return syntax != null ? syntax.methodsInBodyOf(constant) : compiled(constant);
    }

    private static List<ConstantBodyMethod> compiled(JavaMember constant) {
        ClassNode body = bodyClassOf(constant);
        List<ConstantBodyMethod> methods = new ArrayList<>();
        for (MethodNode method : body == null ? List.<MethodNode>of() : body.methods) {
            if ((method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == 0 && !method.name.startsWith("<")) {
                boolean annotated = method.visibleAnnotations != null
                        && method.visibleAnnotations.stream()
                                .anyMatch(annotation -> !annotation.desc.startsWith("Ljava/"));
                methods.add(new ConstantBodyMethod(
                        method.name,
                        (method.access & Opcodes.ACC_PUBLIC) != 0,
                        Type.getArgumentCount(method.desc),
                        typeOf(Type.getReturnType(method.desc), constant.owner().classes()),
                        annotated));
            }
        }
        return methods;
    }

    private static @Nullable ClassNode bodyClassOf(JavaMember constant) {
        ClassNode owner = constant.owner().compiledFacts().node();
        String created = "";
        for (MethodNode method : owner == null ? List.<MethodNode>of() : owner.methods) {
            for (AbstractInsnNode instruction :
                    method.name.equals("<clinit>") ? method.instructions.toArray() : new AbstractInsnNode[0]) {
                if (instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
                    created = call.owner;
                } else if (instruction.getOpcode() == Opcodes.PUTSTATIC
                        && ((FieldInsnNode) instruction).name.equals(constant.name())) {
                    return created.equals(requireNonNull(owner).name)
                            ? null
                            : ClassFile.codeBeside(constant.owner(), created);
                }
            }
        }
        return null;
    }

    private static JavaType typeOf(Type erased, JavaClasses classes) {
        if (erased.getSort() == Type.ARRAY) {
            return JavaType.of(
                    TypeKind.ARRAY,
                    "",
                    null,
                    List.of(typeOf(Type.getType(erased.getDescriptor().substring(1)), classes)));
        } else if (erased.getSort() != Type.OBJECT) {
            return NameScope.primitive(TypeKind.valueOf(erased.getClassName().toUpperCase(Locale.ROOT)));
        }
        JavaClass found = classes.findInternal(erased.getInternalName());
        return found == null ? classes.objectType() : found.asRawType();
    }
}
