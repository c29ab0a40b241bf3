package dev.schematic.processor.read.java.code.run;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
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

    private final Execution execution;
    private final Map<String, Instance> holders = new HashMap<>();
    private final Set<String> initializing = new HashSet<>();

    StaticFields(Execution execution) {
        this.execution = execution;
    }

    ValueSet load(FieldRef field) {
        Type primitive = Primitives.boxedBy(field.className());
        if (field.constant() != null) {
            return ValueSet.of(field.constant());
        } else if (primitive != null && field.name().equals("TYPE")) {
            return ValueSet.of(execution.program().typeOf(primitive));
        } else if (primitive != null
                && (field.name().equals("TRUE") || field.name().equals("FALSE"))) {
            return ValueSet.of(field.name().equals("TRUE"));
        }
        boolean isRead = execution.calls().reads(field.className());
        JavaMember member = field.member();
        if (member != null && (member.kind() == ElementKind.ENUM_CONSTANT || (!isRead && member.is(Modifier.FINAL)))) {
            return member.type().isPrimitive() ? ValueSet.UNKNOWN : ValueSet.of(member);
        } else if (initializing.contains(field.className())) {
            return initialValueOf(field);
        } else if (isRead) {
            return execution.environment().staticField(execution, field);
        }
        Provenance provenance = new Provenance(Provenance.UNKNOWN_KIND, field.describe(), execution.position());
        return execution.unknowns().orNull(execution.program().typeOf(field.erasedType()), provenance);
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
            execution.apart(() -> initialize(field.className()));
        }
        return execution.access().read(requireNonNull(holders.get(field.className())), field);
    }

    private Instance initialize(String className) {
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
            return holder;
        } finally {
            initializing.remove(className);
        }
    }
}
