package dev.schematic.processor.read.java.spring.callback;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.spring.callback.ReflectiveCalls.InstanceOf;
import dev.schematic.processor.read.java.spring.callback.ReflectiveCalls.MadeFrom;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object of the application's that Spring asks about handlers, such as an advice. Its code is followed on the values of {@link ReflectiveCalls}. */
public final class Callback extends ClassEnvironment {
    private final JavaClass type;
    private final String className;
    private final Site site;
    private final WebApplication application;
    private final Execution execution;
    private @Nullable Instance self;

    /**
     * For an object of the class with this name.
     *
     * @param type its class, or the supertype of an anonymous one
     * @param site where a message about it goes
     */
    public Callback(JavaClass type, String className, Site site, WebApplication application) {
        super(type);
        this.type = type;
        this.className = className;
        this.site = site;
        this.application = application;
        execution = start();
    }

    public static Callback of(JavaClass type, WebApplication application) {
        return new Callback(type, type.internalName(), Site.of(type), application);
    }

    public JavaClass type() {
        return type;
    }

    public Site site() {
        return site;
    }

    /** Where the last results live. */
    public Execution execution() {
        return execution;
    }

    /** Whether the method's code is in sight. */
    public boolean hasCode(String method, int parameterCount) {
        MethodCode code = execution.program().resolve(className, method, parameterCount);
        return code != null && execution.reads(code.className());
    }

    /** What the method may return; anything where its code is not in sight. A missing argument may be anything. */
    public ValueSet resultOf(String method, int parameterCount, List<Object> arguments) {
        if (self == null) {
            self = execution.apart(this::construct);
        }
        execution.resume(new Heap());
        List<ValueSet> values = Lists.map(arguments, ValueSet::of);
        values.addAll(Collections.nCopies(parameterCount - arguments.size(), ValueSet.UNKNOWN));
        ValueSet result = execution.callBack(ValueSet.of(self), method, values);
        return result == null ? ValueSet.UNKNOWN : execution.current(result);
    }

    /** The boolean that the method returns; null where that cannot be told. */
    public @Nullable Boolean verdictOf(String method, List<Object> arguments) {
        return resultOf(method, arguments.size(), arguments).truth();
    }

    /** Only its final fields keep what the constructor gives them. */
    private Instance construct() {
        List<MethodCode> methods = execution.program().methodsOf(className);
        MethodCode constructor = Lists.find(methods, method -> method.name().equals("<init>"));
        List<ValueSet> arguments = constructor == null
                ? List.of(ValueSet.of(execution.create(className)))
                : anyArguments(execution, constructor);
        Instance made = arguments.get(0).instances().get(0);
        execution.heap().put(made, ObjectState.from(Provenance.UNKNOWN));
        if (constructor != null) {
            execution.attempt(() -> execution.call(constructor, arguments));
        }
        for (FieldRef field : execution.heap().stateOf(made).fields().keySet()) {
            if (!field.isFinal()) {
                execution.access().write(made, field, valueOfChangeable(execution, field), true);
            }
        }
        return made;
    }

    @Override
    public boolean isApplication(String name) {
        return application.modules().contains(name);
    }

    @Override
    public List<String> implementationsOf(String name) {
        return isApplication(name) ? application.modules().implementationsOf(name) : List.of();
    }

    @Override
    public boolean mayChangeArguments(Invocation call) {
        return false;
    }

    @Override
    public @Nullable Object intercept(Invocation call) {
        Object known = ReflectiveCalls.resultOf(call);
        boolean onBody = call.receiver() instanceof InstanceOf || call.receiver() instanceof MadeFrom;
        return known != null || !onBody ? known : resultOf(call);
    }

    /** A builder goes on holding what it was handed. */
    @Override
    public ValueSet resultOf(Invocation call) {
        List<Object> arguments = call.arguments();
        Object receiver = call.receiver();
        boolean holdsIt = (receiver instanceof MadeFrom made && made.holdsIt())
                || arguments.stream().anyMatch(InstanceOf.class::isInstance);
        boolean derived = holdsIt
                || receiver instanceof InstanceOf
                || receiver instanceof MadeFrom
                || arguments.stream().anyMatch(MadeFrom.class::isInstance);
        return derived && !call.returnsNothing()
                ? ValueSet.of(new MadeFrom(holdsIt, call.resultType()))
                : super.resultOf(call);
    }

    @Override
    public @Nullable Boolean isInstance(Object alternative, JavaType tested) {
        return ReflectiveCalls.isInstance(alternative, tested);
    }

    @Override
    public @Nullable Boolean areSame(Object a, Object b) {
        return ReflectiveCalls.areSame(a, b);
    }
}
