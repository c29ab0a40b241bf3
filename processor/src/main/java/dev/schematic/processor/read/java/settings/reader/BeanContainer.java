package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.file.ApplicationConfig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stands for Spring's container: it makes the beans that are asked for, and gives their code what it would get. */
final class BeanContainer implements SetupRun.Container {
    private static final String ANNOTATIONS = "org.springframework.beans.factory.annotation.";

    private static final String FALLBACK = "org.springframework.context.annotation.Fallback";

    private final Application application;
    private final ActiveBeans active;
    private final ApplicationConfig config;
    private final SetupRun run;
    private final JacksonObjects objects;
    private final BootMapper boot;
    private final BoundProperties properties;
    private final Function<Invocation, @Nullable Object> observer;
    private final Map<JavaClass, Instance> components = new HashMap<>();
    private final Map<BeanDefinition, Object> values = new HashMap<>();
    private boolean givesProperties = true;

    /** The prefix is that of the mapper's keys. The observer sees each call first, and may give its result. */
    BeanContainer(
            JavaClasses classes,
            Application application,
            KeyReader keys,
            int version,
            String prefix,
            Function<Invocation, @Nullable Object> observer) {
        this.observer = observer;
        this.application = application;
        this.config = keys.config();
        this.active = application.beans(config);
        this.run = new SetupRun(classes, application, this);
        this.properties = new BoundProperties(run.execution(), config);
        this.objects = new JacksonObjects(classes, version, run);
        this.boot = new BootMapper(this, objects, keys, prefix);
    }

    void withholdProperties() {
        givesProperties = false;
    }

    JacksonObjects objects() {
        return objects;
    }

    BootMapper boot() {
        return boot;
    }

    SetupRun run() {
        return run;
    }

    ActiveBeans active() {
        return active;
    }

    /** Those of some types, in Spring's order. */
    List<BeanDefinition> of(String... classNames) {
        List<BeanDefinition> found = new ArrayList<>(active.of(classNames));
        found.sort(Comparator.comparingInt(this::orderOf));
        return found;
    }

    /** The components that carry an annotation. */
    List<BeanDefinition> with(String annotation) {
        return objects.classes().find(annotation) == null
                ? List.of()
                : active.with(annotation).stream()
                        .filter(bean -> bean.method() == null)
                        .toList();
    }

    /** The classes with an annotation that Boot looks for below the application's package, beans or not. */
    List<JavaClass> scanned(String annotation) {
        List<JavaClass> roots = application.bootClasses();
        return application.carrying(annotation).stream()
                .filter(type -> roots.isEmpty()
                        || roots.stream().anyMatch(root -> type.name().startsWith(root.packageName() + ".")))
                .toList();
    }

    /** The one that Boot's own code is given in a parameter of this type and name; null for none. */
    @Nullable
    BeanDefinition primary(String className, String parameterName) {
        return choose(of(className), parameterName);
    }

    @Nullable
    BeanDefinition primary(String className) {
        return primary(className, "");
    }

    private static @Nullable BeanDefinition choose(List<BeanDefinition> all, String name) {
        List<BeanDefinition> beans =
                all.stream().filter(BeanContainer::isDefaultCandidate).toList();
        return beans.stream()
                .filter(BeanDefinition::isPrimary)
                .findFirst()
                .or(() -> beans.stream().filter(bean -> bean.isNamed(name)).findFirst())
                .or(() -> beans.stream()
                        .filter(bean -> bean.annotation(FALLBACK) == null)
                        .findFirst())
                .orElse(beans.isEmpty() ? null : beans.get(0));
    }

    private static boolean isDefaultCandidate(BeanDefinition bean) {
        Annotation stated = bean.annotations().find(BeanDefinition.BEAN);
        return stated == null || (stated.flag("defaultCandidate", true) && stated.flag("autowireCandidate", true));
    }

    int orderOf(BeanDefinition bean) {
        Annotation order = bean.annotations().find("org.springframework.core.annotation.Order");
        if (order != null && order.value("value") instanceof Integer stated) {
            return stated;
        }
        boolean computes = bean.method() == null && bean.isOf("org.springframework.core.Ordered");
        return computes
                        && run.callBack(valueOf(bean), "getOrder", List.of(), Cause.FRAMEWORK)
                                instanceof Integer computed
                ? computed
                : Integer.MAX_VALUE;
    }

    /** The cause of what the bean does: uncertain where its conditions are. */
    Cause causeOf(BeanDefinition bean) {
        return new Cause(bean.origin(), active.isCertain(bean));
    }

    Object valueOf(BeanDefinition bean) {
        if (bean.method() == null) {
            return component(bean.component());
        }
        if (!values.containsKey(bean)) {
            values.put(bean, UnknownValue.ANY);
            values.put(
                    bean,
                    run.execution()
                            .apart(() -> run.callInjected(
                                    component(bean.component()), requireNonNull(bean.method()), Cause.FRAMEWORK)));
        }
        return requireNonNull(values.get(bean));
    }

    /** The same as an item of a list. */
    Item itemOf(BeanDefinition bean) {
        return SetupValues.itemOf(valueOf(bean), causeOf(bean));
    }

    private Instance component(JavaClass component) {
        Instance instance = components.get(component);
        if (instance == null) {
            instance = run.bareBean(component);
            components.put(component, instance);
            run.construct(instance);
        }
        return instance;
    }

    @Override
    public @Nullable Object intercept(Invocation call) {
        Object observed = observer.apply(call);
        if (observed != null
                || Program.isPlatform(call.className())
                || !call.owner().isClass()) {
            return observed;
        }
        JavaClass owner = call.owner().javaClass();
        if (run.execution().reads(call.className())) {
            return call.isConstructor() || call.isStatic() ? null : beanOf(call.member());
        } else if (call.isConstructor() && call.receiver() instanceof Instance made) {
            StandIn standIn =
                    PagingStandIn.standsFor(owner) ? new PagingStandIn(owner, call) : objects.standInFor(owner, call);
            return standIn == null ? null : call.made(made, standIn);
        }
        return call.isStatic() ? objects.callStatic(owner, call) : null;
    }

    /** The one bean that a call of this method gives; null for any other method. */
    private @Nullable Object beanOf(@Nullable JavaMember method) {
        if (method == null || !method.annotations().has(BeanDefinition.BEAN)) {
            return null;
        }
        BeanDefinition bean = active.madeBy(method);
        return bean == null ? null : valueOf(bean);
    }

    @Override
    public Object inject(JavaMember target) {
        Annotation placeholder = target.annotations().find(ANNOTATIONS + "Value");
        if (placeholder != null) {
            String text = givesProperties ? config.resolve(placeholder.text("value", "")) : null;
            return text == null || text.contains("#{")
                    ? UnknownValue.ANY
                    : BoundProperties.converted(text, target.type());
        }
        JavaType type = target.type();
        if (!type.isClass()) {
            return UnknownValue.ANY;
        } else if (type.arguments().size() == 1 && type.isSubtypeOf("java.lang.Iterable")) {
            String item = type.arguments().get(0).name();
            return item.equals(objects.moduleClass())
                    ? run.listOf(boot.modules())
                    : item.equals(boot.customizerClass())
                            ? run.listOf(boot.customizers().stream()
                                    .map(ValueSet::of)
                                    .map(Item::once)
                                    .toList())
                            : UnknownValue.ANY;
        } else if (type.name().equals(objects.builderClass())) {
            return boot.builder();
        }
        ValueSet bound = properties.of(type.javaClass());
        if (bound != null) {
            return givesProperties ? bound : UnknownValue.ANY;
        }
        boolean isMapper = type.isSubtypeOf(objects.mapperClass());
        if (!isMapper
                && !application.contains(type.javaClass())
                && !JacksonClasses.owns(type.javaClass())
                && !type.isSubtypeOf(objects.converterClass())) {
            return UnknownValue.ANY;
        }
        BeanDefinition bean = candidateFor(target, type);
        if (isMapper && (bean == null || (!isQualified(target) && !bean.isOf(objects.beanClass())))) {
            return boot.mapper();
        } else if (bean == null) {
            return type.name().equals(objects.converterClass())
                    ? boot.converter().value()
                    : UnknownValue.ANY;
        }
        // Making every service that a constructor takes would walk the whole application.
        return bean.method() == null
                        && !components.containsKey(bean.component())
                        && !isMapper
                        && !bean.isOf(objects.moduleClass())
                ? run.bareBean(bean.component())
                : valueOf(bean);
    }

    private static boolean isQualified(JavaMember target) {
        return target.annotations().has(BeanDefinition.QUALIFIER);
    }

    private @Nullable BeanDefinition candidateFor(JavaMember target, JavaType type) {
        Annotation qualifier = target.annotations().find(BeanDefinition.QUALIFIER);
        Annotation resource = target.annotations().find("jakarta.annotation.Resource");
        String name = qualifier != null
                ? qualifier.text("value", "")
                : resource != null ? resource.text("name", target.name()) : target.name();
        List<BeanDefinition> beans = active.of(type.name());
        Optional<BeanDefinition> named =
                beans.stream().filter(bean -> bean.isNamed(name)).findFirst();
        if (qualifier != null || (resource != null && named.isPresent())) {
            return named.orElse(null);
        }
        return choose(beans, name);
    }
}
