package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.code.Interpreters;
import dev.schematic.processor.read.java.code.program.CodePosition;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.CodeEnvironment;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.Primitives;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.library.LibraryModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Follows the code that sets an application up. The objects of Jackson and Spring are stand-ins there. */
final class SetupRun implements CodeEnvironment {
    private static final Provenance BEAN = new Provenance("bean", "Spring", null);
    private static final Set<String> INJECTING = Set.of("Autowired", "Inject", "Resource", "Value");

    private final Application application;
    private final BeanContainer container;
    private final Execution execution;
    private final Map<Instance, Map<FieldRef, ValueSet>> constructed = new HashMap<>();

    SetupRun(Application application, BeanContainer container) {
        this.application = application;
        this.container = container;
        execution = Interpreters.start(application.classes(), this);
    }

    Execution execution() {
        return execution;
    }

    @Override
    public boolean reads(String className) {
        JavaClass named = execution.program().classOf(className);
        return isApplication(className)
                || !(Interpreters.isFramework(className, application.classes())
                        || (named != null && LibraryModule.of(named.name()) != null));
    }

    @Override
    public boolean isApplication(String className) {
        return application.contains(className);
    }

    /** The nearest class, of an object's and its superclasses, whose code is not read. */
    JavaClass libraryClassOf(Instance instance) {
        return instance.type().javaClass().lineage().stream()
                .filter(type -> !type.isInterface() && !execution.reads(type.internalName()))
                .findFirst()
                .orElse(application.classes().objectType().javaClass());
    }

    Origin originOf(Instance instance) {
        CodePosition position = instance.position();
        if (position != null) {
            return position.origin();
        }
        Invocation maker = Invocation.makerOf(instance);
        return maker != null && !maker.isConstructor()
                ? maker.cause().origin()
                : Site.of(instance.type().javaClass()).origin();
    }

    @Override
    public @Nullable Object intercept(Invocation call) {
        return container.intercept(call);
    }

    @Override
    public boolean mayChangeArguments(Invocation call) {
        return false;
    }

    /** A shared mapper is often in a field that is not final. */
    @Override
    public ValueSet staticField(Execution in, FieldRef field) {
        ValueSet initial = in.initialValueOf(field);
        return initial.single() instanceof Instance ? initial : CodeEnvironment.super.staticField(in, field);
    }

    /** A bean whose constructor is followed only if one of its fields is read. */
    Instance bareBean(JavaClass component) {
        return execution.apart(() -> {
            Instance bean = execution.create(component.internalName());
            execution.heap().put(bean, ObjectState.from(BEAN));
            return bean;
        });
    }

    @Override
    public ValueSet fieldOf(Execution in, Instance instance, Provenance provenance, FieldRef field) {
        JavaMember member = provenance.equals(BEAN) ? field.member() : null;
        if (member != null && isInjected(member)) {
            return injected(member);
        } else if (member != null) {
            construct(instance);
        }
        ValueSet known = constructed.getOrDefault(instance, Map.of()).get(field);
        return known != null ? known : CodeEnvironment.super.fieldOf(in, instance, provenance, field);
    }

    private static boolean isInjected(JavaMember field) {
        return field.annotations().all().stream().anyMatch(annotation -> INJECTING.contains(annotation.simpleName()));
    }

    /** Runs the constructor that Spring would, once. */
    void construct(Instance bean) {
        Map<FieldRef, ValueSet> fields = new HashMap<>();
        if (constructed.putIfAbsent(bean, fields) != null) {
            return;
        }
        JavaMember chosen = null;
        for (JavaMember candidate : bean.type().javaClass().members(ElementKind.CONSTRUCTOR)) {
            boolean better =
                    chosen == null || isInjected(candidate) || (candidate.parameterCount() == 0 && !isInjected(chosen));
            chosen = better ? candidate : chosen;
        }
        JavaMember constructor = chosen;
        execution.apart(() -> {
            if (constructor != null) {
                callInjected(bean, constructor, Cause.FRAMEWORK);
            }
            for (FieldRef field : execution.heap().stateOf(bean).fields().keySet()) {
                fields.put(field, afterConstruction(bean, field));
                execution.access().write(bean, field, requireNonNull(fields.get(field)), true);
            }
            return bean;
        });
    }

    /** Anything may call the setter of a plain value, a binder of properties for one. */
    private ValueSet afterConstruction(Instance bean, FieldRef field) {
        JavaMember member = field.member();
        if (member != null && isInjected(member)) {
            return injected(member);
        }
        return member != null && InitialValue.of(member).constant() != null && !execution.isFixed(field)
                ? valueOfChangeable(execution, field)
                : execution.access().read(bean, field);
    }

    private ValueSet injected(JavaMember target) {
        ValueSet value = ValueSet.of(container.inject(target));
        JavaType type = target.type();
        if (type.isPrimitive()) {
            return Primitives.unbox(value, Primitives.typeOf(type));
        }
        return value.single().equals(UnknownValue.ANY) ? execution.unknowns().of(type, Provenance.UNKNOWN) : value;
    }

    /** Calls a bean's method with what Spring would give it. */
    Object callInjected(Instance bean, JavaMember method, Cause cause) {
        boolean isRead = execution.reads(method.owner().internalName());
        MethodCode code = isRead ? execution.program().codeOf(method) : null;
        if (code == null) {
            return UnknownValue.ANY;
        }
        List<ValueSet> arguments = new ArrayList<>(code.isStatic() ? List.of() : List.of(ValueSet.of(bean)));
        method.parameters().forEach(parameter -> arguments.add(injected(parameter)));
        ValueSet result = execution.under(cause, () -> execution.call(code, arguments));
        return result == null ? UnknownValue.ANY : result.withoutNull().single();
    }

    /** Calls the one method of an interface, on a lambda or an object. Gives null if there is no code to follow. */
    @Nullable
    Object callBack(Object target, String method, Cause cause, Object... arguments) {
        List<ValueSet> values = Stream.of(arguments).map(ValueSet::of).toList();
        ValueSet result = execution.under(cause, () -> execution.callBack(ValueSet.of(target), method, values));
        return result == null ? null : result.single();
    }

    /**
     * Calls the application's override of a method with one parameter, if it has one. Returns false if that cannot be followed.
     *
     * @param parameterType as a class file has it
     */
    boolean callOverride(Object target, String name, String parameterType, Object argument, Cause cause) {
        if (!(target instanceof Instance instance) || !instance.isExact()) {
            // A framework's own factory gives no configurer of the application's.
            return Invocation.makerOf(target) != null || (target instanceof Instance other && other.function() != null);
        }
        MethodCode code = execution.program().resolve(instance.className(), name, "(L" + parameterType + ";)V");
        List<ValueSet> arguments = List.of(ValueSet.of(instance), ValueSet.of(argument));
        return code == null
                || !execution.reads(code.className())
                || execution.under(cause, () -> execution.call(code, arguments)) != null;
    }

    /** An object of a class that the code names, made without arguments. */
    Object create(JavaClass created) {
        return execution.construct(created.internalName());
    }

    Instance listOf(List<Item> items) {
        return execution.create(execution.program().typeOf("java/util/List"), items);
    }

    List<Item> itemsOf(Object container) {
        return execution.itemsOf(ValueSet.of(container));
    }
}
