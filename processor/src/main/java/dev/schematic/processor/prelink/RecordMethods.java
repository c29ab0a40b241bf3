package dev.schematic.processor.prelink;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes out the {@code equals} and {@code hashCode} that javac gives a record, with the results that the JDK's have. */
final class RecordMethods {
    private static final Type OBJECTS = Type.getType(Objects.class);
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type STRING = Type.getType(String.class);

    /** The bootstrap method is given the class and the components' names, and then a getter for each. */
    private static final int FIRST_GETTER = 2;

    private final Type record;
    private final List<Handle> fields = new ArrayList<>();
    private final GeneratorAdapter code;

    private RecordMethods(InvokeDynamicInsnNode site, MethodNode method) {
        record = (Type) site.bsmArgs[0];
        for (int i = FIRST_GETTER; i < site.bsmArgs.length; i++) {
            fields.add((Handle) site.bsmArgs[i]);
        }
        code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    }

    static boolean isOne(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") && !site.name.equals("toString");
    }

    /** The site is all that the method does. */
    static void writeOut(InvokeDynamicInsnNode site, MethodNode method) {
        method.instructions.clear();
        RecordMethods methods = new RecordMethods(site, method);
        if (site.name.equals("equals")) {
            methods.writeEquals();
        } else {
            methods.writeHashCode();
        }
    }

    private void writeEquals() {
        Label same = new Label();
        Label different = new Label();
        code.loadThis();
        code.loadArg(0);
        code.ifCmp(OBJECT, GeneratorAdapter.EQ, same);
        code.loadArg(0);
        code.instanceOf(record);
        code.ifZCmp(GeneratorAdapter.EQ, different);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            load(field);
            code.loadArg(0);
            code.checkCast(record);
            code.getField(record, field.getName(), type);
            if (LambdaSite.isPrimitive(type)) {
                // Unlike ==, this tells 0.0 from -0.0 and takes NaN for itself.
                code.invokeStatic(wrapperOf(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, different);
            } else {
                code.invokeStatic(OBJECTS, new Method("equals", Type.BOOLEAN_TYPE, new Type[] {OBJECT, OBJECT}));
                code.ifZCmp(GeneratorAdapter.EQ, different);
            }
        }
        returnAt(same, true);
        returnAt(different, false);
    }

    private void returnAt(Label label, boolean result) {
        LambdaClass.markWithFrame(label, code);
        code.push(result);
        code.returnValue();
    }

    private void writeHashCode() {
        code.push(0);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            if (LambdaSite.isPrimitive(type)) {
                load(field);
                code.invokeStatic(wrapperOf(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
                code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
            } else {
                addHashOf(field);
            }
        }
        code.returnValue();
    }

    /** Unlike {@code Objects.hashCode}, a call of its own lets the JIT compiler see which class it meets. */
    private void addHashOf(Handle field) {
        Label after = new Label();
        load(field);
        code.ifNull(after);
        load(field);
        code.invokeVirtual(
                field.getDesc().equals(STRING.getDescriptor()) ? STRING : OBJECT, Method.getMethod("int hashCode()"));
        code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        code.mark(after);
        code.getDelegate().visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {Opcodes.INTEGER});
    }

    private void load(Handle field) {
        code.loadThis();
        code.getField(record, field.getName(), Type.getType(field.getDesc()));
    }

    private static Type wrapperOf(Type primitive) {
        return Type.getType(MethodType.fromMethodDescriptorString("()" + primitive.getDescriptor(), null)
                .wrap()
                .returnType());
    }
}
