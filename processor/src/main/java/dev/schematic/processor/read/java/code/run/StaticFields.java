package dev.schematic.processor.read.java.code.run;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.objectweb.asm.Type;

/** The static fields. A class's initializer is followed when the first of them is asked for. */
final class StaticFields {
    private static final Map<String, String> PRIMITIVES = Map.of(
            "Boolean",
            "Z",
            "Byte",
            "B",
            "Character",
            "C",
            "Short",
            "S",
            "Integer",
            "I",
            "Long",
            "J",
            "Float",
            "F",
            "Double",
            "D",
            "Void",
            "V");

    private final Execution execution;
    private final Map<String, Instance> holders = new HashMap<>();
    private final Set<String> initializing = new HashSet<>();

    StaticFields(Execution execution) {
        this.execution = execution;
    }

    ValueSet load(FieldRef field) {
        String primitive = field.className().startsWith("java/lang/")
                ? PRIMITIVES.get(Program.simpleNameOf(field.className()))
                : null;
        if (field.constant() != null) {
            return ValueSet.of(field.constant());
        } else if (primitive != null && List.of("TYPE", "TRUE", "FALSE").contains(field.name())) {
            return ValueSet.of(
                    field.name().equals("TYPE")
                            ? execution.program().typeOf(Type.getType(primitive))
                            : (Object) field.name().equals("TRUE"));
        }
        boolean isRead = execution.calls().reads(field.className());
        JavaMember member = field.member();
        if (member != null && (member.kind() == ElementKind.ENUM_CONSTANT || (!isRead && member.is(Modifier.FINAL)))) {
            return member.type().kind().isPrimitive() ? ValueSet.UNKNOWN : ValueSet.of(member);
        } else if (initializing.contains(field.className())) {
            return initialValueOf(field);
        }
        return isRead ? execution.environment().staticField(execution, field) : unknown(field);
    }

    private ValueSet unknown(FieldRef field) {
        return execution
                .unknowns()
                .orNull(
                        execution.program().typeOf(field.erasedType()),
                        new Provenance(Provenance.UNKNOWN_KIND, field.describe(), execution.position()));
    }

    void store(FieldRef field, ValueSet value) {
        Instance holder = holders.get(field.className());
        if (holder != null) {
            execution.access().write(holder, field, value, true);
        }
        execution.environment().storedStatic(execution, field, value);
    }

    ValueSet initialValueOf(FieldRef field) {
        if (field.constant() != null) {
            return ValueSet.of(field.constant());
        } else if (!holders.containsKey(field.className())) {
            execution.apart(() -> {
                initialize(field.className());
                return field;
            });
        }
        return execution.access().read(requireNonNull(holders.get(field.className())), field);
    }

    private void initialize(String className) {
        Instance holder = execution.create("java/lang/Object");
        holders.put(className, holder);
        initializing.add(className);
        try {
            MethodCode initializer = execution.program().methodsOf(className).stream()
                    .filter(method -> method.name().equals("<clinit>"))
                    .findFirst()
                    .orElse(null);
            ValueSet end = initializer == null ? ValueSet.UNKNOWN : execution.call(initializer, List.of());
            if (end == null || end.isEmpty() || !execution.program().hasCode(className)) {
                execution.heap().put(holder, ObjectState.from(Provenance.UNKNOWN));
            }
        } finally {
            initializing.remove(className);
        }
    }
}
