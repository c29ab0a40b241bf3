package dev.schematic.processor.read.java.settings.code;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.MethodBody;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** The fields of the objects and classes that a run meets. Each gets its first value when it is first read. */
final class FieldValues {
    private final SetupRun run;
    private final Surroundings surroundings;
    private final Map<JavaMember, Object> staticFields = new HashMap<>();
    private final Set<JavaClass> initialized = new HashSet<>();
    private final Set<Instance> beans = new HashSet<>();

    FieldValues(SetupRun run, Surroundings surroundings) {
        this.run = run;
        this.surroundings = surroundings;
    }

    /** Spring fills the fields of a bean that nothing assigns. */
    void addBean(Instance bean) {
        beans.add(bean);
    }

    Object read(Object receiver, JavaMember field) {
        boolean isStatic = field.is(Modifier.STATIC);
        if (isStatic && (!field.owner().showsCode() || field.kind() == ElementKind.ENUM_CONSTANT)) {
            return field;
        } else if (!isStatic && !(receiver instanceof Instance)) {
            return Symbol.UNKNOWN;
        }
        Map<JavaMember, Object> fields =
                receiver instanceof Instance instance && !isStatic ? instance.fields() : staticFields;
        if (!fields.containsKey(field)) {
            fields.put(field, Symbol.UNKNOWN);
            fields.put(field, firstValueOf(receiver, field));
        }
        if (isStatic && initialized.add(field.owner())) {
            for (MethodBody block : field.owner().initializerBlocks(true)) {
                run.follow(block, List.of(), new CallFrame(field, field.owner(), null, Cause.FRAMEWORK));
            }
        }
        return requireNonNull(fields.get(field));
    }

    private Object firstValueOf(Object receiver, JavaMember field) {
        Expr initializer = field.initializer();
        if (receiver instanceof Instance bean
                && beans.contains(bean)
                && (initializer == null || !field.annotations().isEmpty())) {
            Object injected = surroundings.inject(field);
            if (initializer == null || !injected.equals(Symbol.UNKNOWN)) {
                return injected;
            }
        }
        // Anything may have set a field that is not final, a properties binder for one.
        boolean settable = !field.is(Modifier.FINAL)
                && (initializer instanceof Expr.Literal || initializer instanceof Expr.FieldRead);
        return initializer == null || settable
                ? Symbol.UNKNOWN
                : new ValueFinder(run, new CallFrame(field, receiver, null, Cause.FRAMEWORK)).of(initializer);
    }

    void write(Object receiver, JavaMember field, Object value) {
        if (field.is(Modifier.STATIC)) {
            staticFields.put(field, value);
        } else if (receiver instanceof Instance instance) {
            instance.fields().put(field, value);
        }
    }
}
