package dev.schematic.processor.read.java.flow;

import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.application.ComponentScan;
import dev.schematic.processor.read.java.code.Interpreters;
import dev.schematic.processor.read.java.code.library.HttpModels;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.CodeEnvironment;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.nullness.JpaAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Follows the application's code as it handles requests. One method's summary serves all endpoints. */
public final class ApplicationRun implements CodeEnvironment {
    private static final String BOOT = "org.springframework.boot.";
    private static final Set<String> FAILURE_FACTORIES = Set.of("error", "fail", "failed", "failure");

    private final JavaClasses classes;
    private final Application application;
    private final Execution execution;
    private final SharedState state;
    private final DataAccess data;
    private final RequestValues requests;
    private final FlowFacts facts;
    private final ActiveBeans beans;
    private final Map<String, Boolean> own = new HashMap<>();
    private final Map<String, List<String>> implementations = new HashMap<>();

    public ApplicationRun(
            JavaClasses classes, Application application, ActiveBeans beans, Jackson jackson, FlowFacts facts) {
        this.classes = classes;
        this.facts = facts;
        this.beans = beans;
        this.application = application;
        execution = Interpreters.start(classes, this);
        state = new SharedState(execution, new InjectedBeans(execution, application, beans));
        data = new DataAccess(execution, new Entities(execution));
        requests = new RequestValues(execution, jackson);
    }

    public FlowFacts facts() {
        return facts;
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
        MethodCode code = execution.reads(method.owner().internalName())
                ? execution.program().codeOf(method)
                : null;
        return code == null
                ? null
                : method.type().isVoid() ? execution.skim(code, operands) : execution.call(code, operands);
    }

    /** Whether a handler has looked into a container or an object that outlives the request. */
    public boolean hasReadSharedState() {
        return state.hasReadContents();
    }

    /** Follows the methods that Spring calls apart from requests, for what they put in the shared state. */
    public void followOtherEntries() {
        for (BeanDefinition bean : beans.with("org.springframework.stereotype.Component")) {
            for (JavaMember method :
                    bean.method() == null ? bean.component().members(ElementKind.METHOD) : List.<JavaMember>of()) {
                boolean runs = method.name().equals("run")
                        && (bean.isOf(BOOT + "CommandLineRunner") || bean.isOf(BOOT + "ApplicationRunner"));
                boolean makesRunner = method.type().simpleName().endsWith("Runner")
                        && method.annotations().has(BeanDefinition.BEAN);
                if (!method.is(Modifier.STATIC)
                        && (runs
                                || makesRunner
                                || method.annotations().all().stream()
                                        .anyMatch(mark ->
                                                mark.simpleName().matches("Scheduled|PostConstruct|\\w+Listener")))) {
                    ValueSet result = call(
                            bean.component(),
                            method,
                            () -> method.parameters().stream()
                                    .map(parameter -> makesRunner
                                            ? state.beans().injectedInto(parameter, parameter.type())
                                            : execution.unknowns().of(parameter.type(), Provenance.UNKNOWN))
                                    .toList());
                    if (makesRunner && result != null) {
                        execution.callBack(result, "run", List.of(ValueSet.UNKNOWN));
                    }
                }
            }
        }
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
        return own.computeIfAbsent(className, application::contains);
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
        if (owner != null && owner.isEnum() && in.reads(owner.internalName())) {
            return ValueSet.anyOf(owner.members(ElementKind.ENUM_CONSTANT).stream()
                    .map(constant -> in.load(ValueSet.of(constant), field))
                    .toList());
        }
        JavaMember declared = field.member();
        List<JavaClass> components = declared == null || instance.isShared() || provenance.equals(InjectedBeans.BEAN)
                ? List.of()
                : componentsBehind(instance, declared.owner());
        if (!components.isEmpty()) {
            // A bean that the code has fetched from the context, or the proxy of one.
            return ValueSet.anyOf(components.stream()
                    .map(bean -> in.access().read(state.beans().of(bean), field))
                    .toList());
        }
        ValueSet known = provenance.kind() instanceof RequestValues.Bound bound
                ? requests.fieldOf(instance, provenance, bound, field)
                : provenance.kind().equals(Entities.LOADED)
                        ? data.entities().loadedField(instance, provenance, field)
                        : state.fieldOf(instance, provenance, field);
        ValueSet value = known != null ? known : CodeEnvironment.super.fieldOf(in, instance, provenance, field);
        boolean isRow = provenance.kind().equals(Provenance.ROW) && owner != null && facts.isForm(owner);
        if (isRow
                && declared != null
                && !declared.type().isPrimitive()
                && ConstraintAnnotations.areAllThatRuleOutNull(accessorsOf(declared))) {
            return value.or(NullValue.notRuledOut(
                    provenance.position(),
                    () -> "nothing checks the constraint on " + field.describe() + " in what " + provenance.maker()
                            + " gives"));
        }
        return value;
    }

    /** The classes that an object with a field of this owner may have, if all are components. */
    private List<JavaClass> componentsBehind(Instance instance, JavaClass owner) {
        List<JavaClass> possible = !owner.isAbstract()
                ? List.of(owner)
                : implementationsOf(instance.className()).stream()
                        .map(name -> execution.program().typeOf(name).javaClass())
                        .filter(type -> type.isSubtypeOf(owner.name()))
                        .toList();
        return possible.stream().allMatch(ComponentScan::isComponent) ? possible : List.of();
    }

    private static List<JavaMember> accessorsOf(JavaMember field) {
        JavaMember getter = JpaAttributes.getterOf(field);
        return getter == null ? List.of(field) : List.of(field, getter);
    }

    @Override
    public List<Item> itemsOf(Execution in, Instance container, Provenance provenance) {
        List<Item> shared = state.itemsOf(container, provenance);
        return shared != null ? shared : CodeEnvironment.super.itemsOf(in, container, provenance);
    }

    @Override
    public void stored(Execution in, Instance target, Provenance provenance, @Nullable FieldRef field, ValueSet value) {
        state.stored(target, provenance, field, value);
        JavaMember member = field != null && provenance.kind() instanceof RequestValues.Bound ? field.member() : null;
        if (member != null) {
            facts.noteOverwritten(member);
        }
    }

    @Override
    public void storedStatic(Execution in, FieldRef field, ValueSet value) {
        state.storedStatic(field, value);
    }

    @Override
    public void tested(NullValue absent) {
        if (absent.kind() instanceof RequestValues.AbsentMember member) {
            facts.noteTested(member.field());
        }
    }

    /** A failure in a wrapper has the status 200 and a code of the application's own, so only its factory's name shows it. */
    @Override
    public boolean refuses(ValueSet result, String maker) {
        return FAILURE_FACTORIES.contains(maker)
                || (result.single() instanceof Instance entity
                        && entity.className().equals("org/springframework/http/ResponseEntity")
                        && HttpModels.statusOf(execution, result).alternatives().stream()
                                .allMatch(status -> status instanceof Integer code && code >= 400));
    }

    @Override
    public @Nullable Object intercept(Invocation call) {
        return Program.isPlatform(call.className()) ? null : data.intercept(call);
    }

    @Override
    public boolean mayChangeArguments(Invocation call) {
        return !Program.isPlatform(call.className()) && data.mayChangeArguments(call);
    }

    @Override
    public ValueSet resultOf(Invocation call) {
        return data.resultOf(call);
    }
}
