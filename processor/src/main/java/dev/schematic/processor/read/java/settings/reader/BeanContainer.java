package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.code.Cause;
import dev.schematic.processor.read.java.settings.code.Instance;
import dev.schematic.processor.read.java.settings.code.Invocation;
import dev.schematic.processor.read.java.settings.code.Items;
import dev.schematic.processor.read.java.settings.code.Perhaps;
import dev.schematic.processor.read.java.settings.code.SetupRun;
import dev.schematic.processor.read.java.settings.code.StandIn;
import dev.schematic.processor.read.java.settings.code.Surroundings;
import dev.schematic.processor.read.java.settings.code.Symbol;
import dev.schematic.processor.read.java.settings.file.ApplicationConfig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stands for Spring's container: it makes the beans that are asked for, and gives their code what it would get. */
final class BeanContainer implements Surroundings {
    private static final String ANNOTATIONS = "org.springframework.beans.factory.annotation.";

    private final Application application;
    private final ActiveBeans active;
    private final ApplicationConfig config;
    private final SetupRun run = new SetupRun(this);
    private final JacksonObjects objects;
    private final BootMapper boot;
    private final Map<JavaClass, Instance> components = new HashMap<>();
    private final Map<BeanDefinition, Object> values = new HashMap<>();

    /** The prefix is that of the mapper's keys. */
    BeanContainer(JavaClasses classes, Application application, KeyReader keys, int version, String prefix) {
        this.application = application;
        this.config = keys.config();
        this.active = application.beans(config);
        this.objects = new JacksonObjects(classes, version, run);
        this.boot = new BootMapper(this, objects, keys, prefix);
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

    /** The one that is injected by type alone; null for none. */
    @Nullable
    BeanDefinition primary(String className) {
        List<BeanDefinition> beans = of(className);
        return beans.stream()
                .filter(BeanDefinition::isPrimary)
                .findFirst()
                .orElse(beans.isEmpty() ? null : beans.get(0));
    }

    int orderOf(BeanDefinition bean) {
        Annotation order = bean.annotations().find("org.springframework.core.annotation.Order");
        if (order != null && order.value("value") instanceof Integer stated) {
            return stated;
        }
        boolean computes = bean.method() == null && bean.isOf("org.springframework.core.Ordered");
        return computes
                        && run.call(new Invocation(valueOf(bean), "getOrder", List.of(), Cause.FRAMEWORK), null)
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
            values.put(bean, Symbol.UNKNOWN);
            values.put(
                    bean, run.callInjected(component(bean.component()), bean.method(), new Cause(bean.origin(), true)));
        }
        return requireNonNull(values.get(bean));
    }

    /** The same as an item of a list. */
    Object itemOf(BeanDefinition bean) {
        return causeOf(bean).certain() ? valueOf(bean) : new Perhaps(valueOf(bean), bean.origin());
    }

    private Instance component(JavaClass component) {
        Instance instance = components.get(component);
        if (instance == null) {
            instance = run.bareBean(component);
            components.put(component, instance);
            run.construct(instance, new Cause(instance.origin(), true));
        }
        return instance;
    }

    @Override
    public @Nullable StandIn standInFor(JavaClass created, Invocation construction) {
        return created.isPlatform()
                ? null
                : PagingStandIn.standsFor(created)
                        ? new PagingStandIn(created, construction)
                        : objects.standInFor(created, construction);
    }

    @Override
    public @Nullable Object callStatic(JavaClass owner, Invocation call) {
        return objects.callStatic(owner, call);
    }

    @Override
    public @Nullable Object beanOf(JavaMember method) {
        if (!method.annotations().has(BeanDefinition.BEAN)) {
            return null;
        }
        BeanDefinition bean = active.madeBy(method);
        return bean == null ? null : valueOf(bean);
    }

    @Override
    public Object inject(JavaMember target) {
        Annotation placeholder = target.annotations().find(ANNOTATIONS + "Value");
        if (placeholder != null) {
            String text = config.resolve(placeholder.text("value", ""));
            return text == null || text.contains("#{") ? Symbol.UNKNOWN : text;
        }
        JavaType type = target.type();
        if (!type.isClass()) {
            return Symbol.UNKNOWN;
        } else if (type.arguments().size() == 1
                && (type.isSubtypeOf("java.lang.Iterable") || type.name().equals("java.util.Optional"))) {
            String item = type.arguments().get(0).name();
            return item.equals(objects.moduleClass())
                    ? new Items(boot.modules())
                    : item.equals(boot.customizerClass()) ? new Items(boot.customizers()) : Symbol.UNKNOWN;
        } else if (type.name().equals(objects.builderClass())) {
            return boot.builder();
        }
        boolean isMapper = type.isSubtypeOf(objects.mapperClass());
        if (!isMapper
                && !application.contains(type.javaClass())
                && !JacksonClasses.owns(type.javaClass())
                && !type.isSubtypeOf(objects.converterClass())) {
            return Symbol.UNKNOWN;
        }
        BeanDefinition bean = candidateFor(target, type);
        if (isMapper && (bean == null || (!isQualified(target) && !bean.isOf(objects.beanClass())))) {
            return boot.mapper();
        } else if (bean == null) {
            return type.name().equals(objects.converterClass()) ? boot.converter() : Symbol.UNKNOWN;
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
        return beans.stream()
                .filter(BeanDefinition::isPrimary)
                .findFirst()
                .or(() -> named)
                .orElse(beans.isEmpty() ? null : beans.get(0));
    }
}
