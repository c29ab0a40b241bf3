package dev.schematic.processor.prelink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** One class for all the lambdas of a package that implement one interface. An instance knows its site by a number. */
final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String SITE = "site";
    private static final String VALUES = "captured";
    private static final Method CONSTRUCTOR = Method.getMethod("void <init>(int, Object[])");

    private final Type type;
    private final LambdaSite first;
    private final List<Bridge> bridges = new ArrayList<>();
    private final Set<Method> factories = new LinkedHashSet<>();

    private record Bridge(LambdaSite site, Method method) {}

    LambdaClass(LambdaSite first) {
        this.first = first;
        type = Type.getObjectType(first.className());
    }

    /** Gives the instructions that take the place of the site's. They find the captured values on the stack, as it did. */
    InsnList add(LambdaSite site) {
        Type[] parameters = Stream.concat(
                        Arrays.stream(site.captured()).map(value -> LambdaSite.isPrimitive(value) ? value : OBJECT),
                        Stream.of(Type.INT_TYPE))
                .toArray(Type[]::new);
        Method factory = new Method("of", site.implemented(), parameters);
        factories.add(factory);
        InsnList making = new InsnList();
        making.add(new LdcInsnNode(bridges.size()));
        making.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, type.getInternalName(), factory.getName(), factory.getDescriptor()));
        bridges.add(new Bridge(site, site.addBridge()));
        return making;
    }

    ClassNode toNode() {
        ClassNode node = new ClassNode();
        node.visit(
                first.host().version,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                type.getInternalName(),
                null,
                OBJECT.getInternalName(),
                new String[] {first.implemented().getInternalName()});
        node.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, SITE, Type.INT_TYPE.getDescriptor(), null, null);
        node.visitField(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, VALUES, LambdaSite.CAPTURED.getDescriptor(), null, null);
        writeConstructor(new GeneratorAdapter(Opcodes.ACC_PRIVATE, CONSTRUCTOR, null, null, node));
        for (Method factory : factories) {
            writeFactory(new GeneratorAdapter(Opcodes.ACC_STATIC, factory, null, null, node));
        }
        writeDispatch(new GeneratorAdapter(Opcodes.ACC_PUBLIC, first.method(), null, null, node));
        return node;
    }

    private void writeConstructor(GeneratorAdapter code) {
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        code.loadThis();
        code.loadArg(0);
        code.putField(type, SITE, Type.INT_TYPE);
        code.loadThis();
        code.loadArg(1);
        code.putField(type, VALUES, LambdaSite.CAPTURED);
        code.returnValue();
    }

    private void writeFactory(GeneratorAdapter code) {
        Type[] parameters = code.getArgumentTypes();
        int captured = parameters.length - 1;
        code.newInstance(type);
        code.dup();
        code.loadArg(captured);
        code.push(captured);
        code.newArray(OBJECT);
        for (int i = 0; i < captured; i++) {
            code.dup();
            code.push(i);
            code.loadArg(i);
            code.valueOf(parameters[i]);
            code.arrayStore(OBJECT);
        }
        code.invokeConstructor(type, CONSTRUCTOR);
        code.returnValue();
    }

    private void writeDispatch(GeneratorAdapter code) {
        Label[] cases = Stream.generate(Label::new).limit(bridges.size()).toArray(Label[]::new);
        code.loadThis();
        code.getField(type, SITE, Type.INT_TYPE);
        code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
        for (int i = 0; i < cases.length; i++) {
            Bridge bridge = bridges.get(i);
            markWithFrame(cases[i], code);
            code.loadThis();
            code.getField(type, VALUES, LambdaSite.CAPTURED);
            code.loadArgs();
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    bridge.site().host().name,
                    bridge.method().getName(),
                    bridge.method().getDescriptor(),
                    bridge.site().isInInterface());
            code.returnValue();
        }
    }

    /** Places the target of a jump, in a method that has only its parameters as variables. */
    static void markWithFrame(Label label, GeneratorAdapter code) {
        code.mark(label);
        // The adapter itself takes only frames that are spelt out.
        code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    }
}
