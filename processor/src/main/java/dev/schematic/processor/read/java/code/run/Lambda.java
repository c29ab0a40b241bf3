package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What a lambda or a method reference calls.
 *
 * @param method the name of the interface's method
 * @param type that method's descriptor, with the type arguments filled in
 * @param captured how many values it holds, which come before its arguments
 */
record Lambda(Handle target, String method, Type type, int captured) {
    private static final List<FieldRef> CAPTURES = IntStream.range(0, 256)
            .mapToObj(i -> FieldRef.ofModel("capture" + i))
            .toList();

    static FieldRef capture(int index) {
        return CAPTURES.get(index);
    }

    static @Nullable Lambda of(Object alternative) {
        return alternative instanceof Instance instance && instance.function() instanceof Lambda lambda ? lambda : null;
    }

    /** Primitives are in their boxes, both going in and coming out. */
    ValueSet call(Execution execution, Instance self, List<ValueSet> arguments) {
        List<ValueSet> operands = new ArrayList<>();
        int tag = target.getTag();
        Instance made = tag == Opcodes.H_NEWINVOKESPECIAL ? execution.create(target.getOwner()) : null;
        if (made != null) {
            operands.add(ValueSet.of(made));
        }
        for (int i = 0; i < captured; i++) {
            operands.add(execution.access().read(self, capture(i)));
        }
        operands.addAll(arguments);
        Type[] parameters = Type.getArgumentTypes(target.getDesc());
        int first = operands.size() - parameters.length;
        if (first != (tag == Opcodes.H_INVOKESTATIC ? 0 : 1)) {
            return ValueSet.NONE;
        }
        for (int i = 0; i < parameters.length; i++) {
            ValueSet operand = operands.get(first + i);
            operand = parameters[i].getSort() < Type.ARRAY
                    ? Primitives.unbox(execution.dereference(operand), parameters[i])
                    : TypeTests.cast(execution, operand, parameters[i].getInternalName());
            if (operand.isEmpty()) {
                return operand;
            }
            operands.set(first + i, operand);
        }
        boolean virtual = tag == Opcodes.H_INVOKEVIRTUAL || tag == Opcodes.H_INVOKEINTERFACE;
        if (virtual) {
            operands.set(0, TypeTests.cast(execution, operands.get(0), target.getOwner()));
        }
        int opcode = virtual ? Opcodes.INVOKEVIRTUAL : first == 0 ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL;
        ValueSet result =
                execution.calls().invoke(opcode, target.getOwner(), target.getName(), target.getDesc(), operands);
        return made != null && !result.isEmpty()
                ? ValueSet.of(made)
                : Primitives.box(result, Type.getReturnType(target.getDesc()));
    }

    /** As code that cannot be read may call it. */
    ValueSet callWithAnything(Instance self, PlatformAliases aliases) {
        Execution execution = aliases.call().execution();
        Provenance provenance = aliases.call().provenance();
        List<ValueSet> arguments = new ArrayList<>();
        for (Type parameter : type.getArgumentTypes()) {
            JavaType taken = execution.program().typeOf(parameter);
            arguments.add(aliases.addTo(execution.unknowns().orNull(taken, provenance), taken));
        }
        return call(execution, self, arguments);
    }
}
