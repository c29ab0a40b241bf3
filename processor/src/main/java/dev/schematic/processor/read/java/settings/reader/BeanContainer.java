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
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stands for Spring's container: it makes the beans that are asked for, and gives their code what it would get. */
final class BeanContainer {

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
            Application application,
            KeyReader keys,
            int version,
            String prefix,
            Function<Invocation, @Nullable Object> observer) {
        this.observer = observer;
        this.application = application;
        this.config = keys.config();
        this.active = application.beans(config);
        this.run = new SetupRun(application, this);
        this.properties = new BoundProperties(run.execution(), config);
        this.objects = new JacksonObjects(application.classes(), version, run);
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
        List<BeanDefinition> all = application.classes().find(annotation) == null ? List.of() : active.with(annotation);
        return all.stream().filter(bean -> bean.method() == null).toList();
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

    private static @Nullable BeanDefinition choose(List<BeanDefinition> all, String name) {
        return all.stream()
                .filter(BeanContainer::isDefaultCandidate)
                .min(Comparator.comparingInt(bean -> rankOf(bean, name)))
                .orElse(null);
    }

    /** Of several candidates, Spring takes the one with the lowest. */
    private static int rankOf(BeanDefinition bean, String name) {
        if (bean.annotation("org.springframework.context.annotation.Primary") != null) {
            return 0;
        } else if (bean.isNamed(name)) {
            return 1;
        }
        return bean.annotation("org.springframework.context.annotation.Fallback") == null ? 2 : 3;
    }

    private static boolean isDefaultCandidate(BeanDefinition bean) {
        Annotation stated = bean.annotations().find(BeanDefinition.BEAN);
        return stated == null || (stated.flag("defaultCandidate", true) && stated.flag("autowireCandidate", true));
    }

    int orderOf(BeanDefinition bean) {
        Annotation order = bean.annotations().findOrBlank("org.springframework.core.annotation.Order");
        if (order.value("value") instanceof Integer stated) {
            return stated;
        }
        boolean computes = bean.method() == null && bean.isOf("org.springframework.core.Ordered");
        Object computed = computes ? run.callBack(valueOf(bean), "getOrder", Cause.FRAMEWORK) : null;
        return computed instanceof Integer known ? known : Integer.MAX_VALUE;
    }

    /** The cause of what the bean does: uncertain where its conditions are. */
    Cause causeOf(BeanDefinition bean) {
        return new Cause(bean.origin(), active.isCertain(bean));
    }

    Object valueOf(BeanDefinition bean) {
        JavaMember method = bean.method();
        if (method == null) {
            return component(bean.component());
        } else if (!values.containsKey(bean)) {
            values.put(bean, UnknownValue.ANY);
            Object made =
                    run.execution().apart(() -> run.callInjected(component(bean.component()), method, Cause.FRAMEWORK));
            values.put(bean, made);
        }
        return requireNonNull(values.get(bean));
    }

    /** The same as an item of a list. */
    Item itemOf(BeanDefinition bean) {
        return SetupValues.itemOf(valueOf(bean), causeOf(bean));
    }

    /** Calls a method of the bean as surely as it is there. Gives null if there is no code to follow. */
    @Nullable
    Object callBack(BeanDefinition bean, String method, Object... arguments) {
        return run.callBack(valueOf(bean), method, causeOf(bean), arguments);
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

    /** The result of a call of a library's constructor or static method, or of a {@code @Bean} method; otherwise null. */
    @Nullable
    Object intercept(Invocation call) {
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
            StandIn resolver = PagingStandIn.of(owner, call);
            StandIn standIn = resolver != null ? resolver : objects.standInFor(owner, call);
            return standIn == null ? null : call.made(made, standIn);
        }
        return call.isStatic() ? objects.callStatic(owner, call.method()) : null;
    }

    /** The one bean that a call of this method gives; null for any other method. */
    private @Nullable Object beanOf(@Nullable JavaMember method) {
        BeanDefinition bean =
                method != null && method.annotations().has(BeanDefinition.BEAN) ? active.madeBy(method) : null;
        return bean == null ? null : valueOf(bean);
    }

    /** What Spring gives a field or a parameter. */
    Object inject(JavaMember target) {
        Annotation placeholder = target.annotations().find("org.springframework.beans.factory.annotation.Value");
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
            return allOf(type.argument(0).name());
        } else if (type.name().equals(objects.builderClass())) {
            return boot.builder();
        }
        ValueSet bound = properties.of(type.javaClass());
        if (bound != null) {
            return givesProperties ? bound : UnknownValue.ANY;
        }
        return beanFor(target, type);
    }

    private Object allOf(String className) {
        if (className.equals(objects.moduleClass())) {
            return run.listOf(boot.modules());
        }
        return className.equals(boot.customizerClass())
                ? run.listOf(boot.customizers().stream().map(SetupValues::once).toList())
                : UnknownValue.ANY;
    }

    private Object beanFor(JavaMember target, JavaType type) {
        boolean isMapper = type.isSubtypeOf(objects.mapperClass());
        if (!isMapper
                && !application.contains(type.javaClass())
                && !JacksonClasses.owns(type.javaClass())
                && !type.isSubtypeOf(objects.converterClass())) {
            return UnknownValue.ANY;
        }
        BeanDefinition bean = candidateFor(target, type);
        boolean isQualified = target.annotations().has(BeanDefinition.QUALIFIER);
        if (isMapper && (bean == null || (!isQualified && !bean.isOf(objects.beanClass())))) {
            return boot.mapper();
        } else if (bean == null) {
            boolean isConverter = type.name().equals(objects.converterClass());
            return isConverter ? boot.converter().value() : UnknownValue.ANY;
        }
        // Making every service that a constructor takes would walk the whole application.
        boolean isUnmade = bean.method() == null && !components.containsKey(bean.component());
        return isUnmade && !isMapper && !bean.isOf(objects.moduleClass())
                ? run.bareBean(bean.component())
                : valueOf(bean);
    }

    private @Nullable BeanDefinition candidateFor(JavaMember target, JavaType type) {
        Annotation qualifier = target.annotations().find(BeanDefinition.QUALIFIER);
        Annotation resource = target.annotations().findOrBlank("jakarta.annotation.Resource");
        String name = qualifier != null ? qualifier.text("value", "") : resource.text("name", target.name());
        List<BeanDefinition> beans = active.of(type.name());
        BeanDefinition named =
                beans.stream().filter(bean -> bean.isNamed(name)).findFirst().orElse(null);
        return qualifier != null || (resource != null && named != null) ? named : choose(beans, name);
    }
}
