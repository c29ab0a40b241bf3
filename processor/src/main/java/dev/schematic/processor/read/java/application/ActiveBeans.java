package dev.schematic.processor.read.java.application;

import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The beans that are there, or may be, under one set of properties and profiles. Each list is in the order in which
 * Spring registers them. Classes are given by their canonical names.
 */
public final class ActiveBeans {
    private final ClassHeaders headers;
    private final ComponentSearch search;
    private final BeanConditions conditions;
    private final Set<String> excluded = new HashSet<>();
    private final Map<BeanDefinition, Presence> ownConditions = new HashMap<>();

    ActiveBeans(ClassHeaders headers, ComponentSearch search, List<JavaClass> starts, ApplicationConfig environment) {
        this.headers = headers;
        this.search = search;
        conditions = new BeanConditions(headers.classes(), environment, this);
        excluded.addAll(environment.textsOf("spring.autoconfigure.exclude"));
        for (JavaClass start : starts) {
            for (SpringAnnotation enable : SpringAnnotation.allOn(start, AutoConfigurations.ENABLE)) {
                excluded.addAll(enable.texts("excludeName"));
                enable.classes("exclude").forEach(type -> excluded.add(type.binaryName()));
            }
        }
    }

    /** Those whose declared type is one of these, or a subtype. */
    public List<BeanDefinition> of(String... classNames) {
        return declared(classNames).filter(this::mayBeThere).toList();
    }

    /** Those whose class carries the annotation, be they components or made by a {@code @Bean} method. */
    public List<BeanDefinition> with(String annotation) {
        return carrying(annotation)
                .filter(bean -> mayBeThere(bean) && bean.beanClass() != null)
                .toList();
    }

    /** All the beans of the components that have a field or a parameter of one of these types. */
    public List<BeanDefinition> dependingOn(List<String> classNames) {
        List<String> names = namesFor(classNames);
        return definitionsOf(component -> component.dependencies().anyMatch(type -> isAnyOf(type, names)))
                .filter(this::mayBeThere)
                .toList();
    }

    /** The bean that a {@code @Bean} method makes, whatever its conditions. */
    public @Nullable BeanDefinition madeBy(JavaMember method) {
        return search.withBeansOf(List.of(method.owner().internalName()))
                .flatMap(component -> component.definitions().stream())
                .filter(bean -> method.equals(bean.method()))
                .findFirst()
                .orElse(null);
    }

    /** Whether no condition on the way to it is decided at run time. */
    public boolean isCertain(BeanDefinition bean) {
        return presenceOf(bean) == Presence.PRESENT;
    }

    public boolean hasDataRest() {
        String marker = "org.springframework.data.rest.webmvc.config.RepositoryRestMvcConfiguration";
        return headers.classes().find(marker) != null
                && !excludes("RepositoryRestMvcAutoConfiguration")
                && !excludes("DataRestAutoConfiguration");
    }

    /** Whether the application turns off an auto-configuration of this simple name. */
    public boolean excludes(String simpleName) {
        return excluded.stream().anyMatch(name -> name.endsWith("." + simpleName));
    }

    /**
     * The classes of the beans that an application class leads to, where they or a supertype carry one of the annotations.
     * Only the conditions of auto-configurations are applied: what the application itself declares, some deployment of it
     * turns on.
     */
    public List<JavaClass> reachedFrom(JavaClass start, List<String> annotations) {
        List<String> names = namesFor(annotations);
        Predicate<String> marked = type -> headers.lineageOf(type).stream().anyMatch(each -> carriesAny(each, names));
        Component origin = search.find(start);
        boolean autoConfigures = start.carries(AutoConfigurations.ENABLE);
        return whoseType(marked)
                .filter(bean -> componentOf(bean).isAutoConfigured()
                        ? autoConfigures && mayBeThere(bean)
                        : leadsTo(origin, componentOf(bean), new HashSet<>()))
                .map(BeanDefinition::beanClass)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static boolean leadsTo(@Nullable Component origin, @Nullable Component component, Set<Component> seen) {
        return component != null
                && seen.add(component)
                && (component.equals(origin)
                        || component.sources().stream().anyMatch(source -> leadsTo(origin, source.importer(), seen)));
    }

    /** Whatever their conditions. */
    Stream<BeanDefinition> declared(String... classNames) {
        List<String> names = namesFor(List.of(classNames));
        return search.withBeansOf(names).flatMap(component -> component.beansOf(type -> isAnyOf(type, names)));
    }

    private List<String> namesFor(List<String> classNames) {
        return classNames.stream().map(headers::nameFor).toList();
    }

    private boolean isAnyOf(String type, List<String> names) {
        return !Collections.disjoint(headers.lineageOf(type), names);
    }

    /** Whatever their conditions. */
    Stream<BeanDefinition> carrying(String annotation) {
        List<String> names = namesFor(List.of(annotation));
        return whoseType(type -> carriesAny(type, names));
    }

    private boolean carriesAny(String type, List<String> annotations) {
        ClassHeader header = headers.find(type);
        return header != null && annotations.stream().anyMatch(name -> headers.carries(header, name));
    }

    /** Whatever their conditions. */
    Stream<BeanDefinition> named(String beanName) {
        return definitionsOf(component -> component.mayHave(beanName)).filter(bean -> bean.isNamed(beanName));
    }

    boolean isAutoConfigured(BeanDefinition bean) {
        return componentOf(bean).isAutoConfigured();
    }

    boolean followsBootsMapper(BeanDefinition bean) {
        return componentOf(bean).stage() == Component.Stage.AFTER_BOOTS_MAPPER && !excludes("JacksonAutoConfiguration");
    }

    /** Spring registers the components that it scans before any {@code @Bean} method, and auto-configurations last. */
    boolean precedes(BeanDefinition one, BeanDefinition other) {
        Component first = componentOf(one);
        Component second = componentOf(other);
        if (first.equals(second)) {
            return first.definitions().indexOf(one) < first.definitions().indexOf(other);
        } else if (!first.isAutoConfigured()
                && !second.isAutoConfigured()
                && (one.method() == null) != (other.method() == null)) {
            return one.method() == null;
        }
        return search.positionOf(first) < search.positionOf(second);
    }

    Presence presenceOf(BeanDefinition bean) {
        Component component = componentOf(bean);
        for (Presence least : List.of(Presence.PRESENT, Presence.UNKNOWN)) {
            if (isReached(component, least, new HashSet<>())) {
                return bean.method() == null ? least : least.and(conditionsOn(bean));
            }
        }
        return Presence.ABSENT;
    }

    /** Whether there is a way to it from where Spring starts, on which each class is at least this sure to be there. */
    private boolean isReached(Component component, Presence least, Set<Component> seen) {
        boolean off = component.isAutoConfigured()
                && excluded.contains(component.header().name().replace('/', '.'));
        return !off
                && seen.add(component)
                && !component.definitions().isEmpty()
                && conditionsOn(component.definitions().get(0)).compareTo(least) >= 0
                && component.sources().stream()
                        .filter(source -> source.certain() || least != Presence.PRESENT)
                        .anyMatch(source -> source.importer() == null || isReached(source.importer(), least, seen));
    }

    private Presence conditionsOn(BeanDefinition bean) {
        Presence known = ownConditions.get(bean);
        if (known == null) {
            // A condition on other beans can lead back to this one, which is not registered while it is being decided.
            ownConditions.put(bean, Presence.ABSENT);
            known = conditions.on(bean);
            ownConditions.put(bean, known);
        }
        return known;
    }

    private boolean mayBeThere(BeanDefinition bean) {
        return presenceOf(bean) != Presence.ABSENT;
    }

    private Component componentOf(BeanDefinition bean) {
        return Objects.requireNonNull(search.find(bean.component()));
    }

    private Stream<BeanDefinition> whoseType(Predicate<String> test) {
        return search.components().stream().flatMap(component -> component.beansOf(test));
    }

    private Stream<BeanDefinition> definitionsOf(Predicate<Component> test) {
        return search.components().stream().filter(test).flatMap(component -> component.definitions().stream());
    }
}
