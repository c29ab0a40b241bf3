package dev.schematic.processor.read.java.flow;

import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.code.Interpreters;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.CodeEnvironment;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Follows the application's code as it handles requests. One method's summary serves all endpoints. */
public final class ApplicationRun implements CodeEnvironment {
    private final JavaClasses classes;
    private final Application application;
    private final Execution execution;
    private final SharedState state;
    private final Map<String, List<String>> implementations = new HashMap<>();

    public ApplicationRun(JavaClasses classes, Application application, ActiveBeans beans) {
        this.classes = classes;
        this.application = application;
        execution = Interpreters.start(classes, this);
        state = new SharedState(execution, new InjectedBeans(execution, application, beans));
    }

    public Execution execution() {
        return execution;
    }

    /**
     * Follows a bean's method, from an empty heap.
     *
     * @return no value where it never returns; null where there is no code to follow
     */
    public @Nullable ValueSet call(JavaClass bean, JavaMember method, Supplier<List<ValueSet>> arguments) {
        execution.resume(new Heap());
        List<ValueSet> operands =
                new ArrayList<>(List.of(ValueSet.of(state.beans().of(bean))));
        operands.addAll(arguments.get());
        MethodCode code = execution.reads(Program.nameOf(method.owner()))
                ? execution.program().codeOf(method)
                : null;
        return code == null ? null : execution.call(code, operands);
    }

    /** Whether what requests share has grown since it was read. If so, what was followed has to be followed again. */
    public boolean isOutdated() {
        boolean outdated = state.takeGrowth();
        if (outdated) {
            execution.forgetSummaries();
        }
        return outdated;
    }

    @Override
    public boolean computes() {
        return false;
    }

    @Override
    public boolean reads(String className) {
        return isApplication(className) || !Interpreters.isFramework(className, classes);
    }

    @Override
    public boolean isApplication(String className) {
        return application.contains(className);
    }

    /** A library's interface has implementations of its own beside the application's. */
    @Override
    public List<String> implementationsOf(String className) {
        return implementations.computeIfAbsent(
                className, name -> isApplication(name) ? application.implementationsOf(name) : List.of());
    }

    @Override
    public ValueSet staticField(Execution in, FieldRef field) {
        return state.staticField(field);
    }

    @Override
    public ValueSet fieldOf(Execution in, Instance instance, Provenance provenance, FieldRef field) {
        JavaClass owner = instance.type().isClass() ? instance.type().javaClass() : null;
        if (owner != null && owner.isEnum() && in.reads(Program.nameOf(owner))) {
            return ValueSet.anyOf(owner.members(ElementKind.ENUM_CONSTANT).stream()
                    .map(constant -> in.load(ValueSet.of(constant), field))
                    .toList());
        }
        ValueSet shared = state.fieldOf(instance, provenance, field);
        return shared != null ? shared : CodeEnvironment.super.fieldOf(in, instance, provenance, field);
    }

    @Override
    public List<Item> itemsOf(Execution in, Instance container, Provenance provenance) {
        List<Item> shared = state.itemsOf(container, provenance);
        return shared != null ? shared : CodeEnvironment.super.itemsOf(in, container, provenance);
    }

    @Override
    public void stored(Execution in, Instance target, Provenance provenance, @Nullable FieldRef field, ValueSet value) {
        state.stored(target, provenance, field, value);
    }

    @Override
    public void storedStatic(Execution in, FieldRef field, ValueSet value) {
        state.storedStatic(field, value);
    }
}
