package dev.schematic.processor.read.java.application;

import dev.schematic.processor.read.java.application.Component.Source;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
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
    private final Map<List<String>, List<BeanDefinition>> byType = new HashMap<>();

    ActiveBeans(ClassHeaders headers, ComponentSearch search, List<JavaClass> starts, Environment environment) {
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
        return declared(classNames).stream().filter(this::mayBeThere).toList();
    }

    /** Those whose class carries the annotation, be they components or made by a {@code @Bean} method. */
    public List<BeanDefinition> with(String annotation) {
        return carrying(annotation)
                .filter(bean -> mayBeThere(bean) && bean.beanClass() != null)
                .toList();
    }

    /** All the beans of the components that have a field or a parameter of one of these types. */
    public List<BeanDefinition> dependingOn(String... classNames) {
        Predicate<String> wanted = isAnyOf(classNames);
        return definitionsOf(component -> component.dependencies().anyMatch(wanted))
                .filter(this::mayBeThere)
                .toList();
    }

    /** The bean that a {@code @Bean} method makes, whatever its conditions. */
    public @Nullable BeanDefinition madeBy(JavaMember method) {
        String owner = ClassHeader.nameOf(method.owner());
        return definitionsOf(component ->
                        headers.lineageOf(component.header().name()).contains(owner))
                .filter(bean -> method.equals(bean.method()))
                .findFirst()
                .orElse(null);
    }

    /** Whether no condition on the way to it is decided at run time. */
    public boolean isCertain(BeanDefinition bean) {
        return presenceOf(bean) == Presence.PRESENT;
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
        List<String> names = annotations.stream().map(headers::nameFor).toList();
        Predicate<String> marked = type -> headers.lineageOf(type).stream()
                .map(headers::find)
                .anyMatch(header -> header != null && names.stream().anyMatch(name -> headers.carries(header, name)));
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
    List<BeanDefinition> declared(String... classNames) {
        return byType.computeIfAbsent(
                List.of(classNames), absent -> whoseType(isAnyOf(classNames)).toList());
    }

    private Predicate<String> isAnyOf(String... classNames) {
        List<String> names = Stream.of(classNames).map(headers::nameFor).toList();
        return type -> names.stream().anyMatch(headers.lineageOf(type)::contains);
    }

    /** Whatever their conditions. */
    Stream<BeanDefinition> carrying(String annotation) {
        String name = headers.nameFor(annotation);
        return whoseType(type -> {
            ClassHeader header = headers.find(type);
            return header != null && headers.carries(header, name);
        });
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
        List<Component> all = new ArrayList<>(search.components());
        return all.indexOf(first) < all.indexOf(second);
    }

    Presence presenceOf(BeanDefinition bean) {
        Presence component = presenceOf(componentOf(bean), new HashSet<>());
        return bean.method() == null || component == Presence.ABSENT ? component : component.and(conditionsOn(bean));
    }

    /** It is there if its own conditions hold, and those of one class that leads to it. */
    private Presence presenceOf(Component component, Set<Component> path) {
        boolean off = component.isAutoConfigured()
                && excluded.contains(component.header().name().replace('/', '.'));
        if (off || !path.add(component)) {
            return Presence.ABSENT;
        }
        Presence reached = Presence.ABSENT;
        for (Source source : component.sources()) {
            if (reached != Presence.PRESENT) {
                Presence importer = source.importer() == null ? Presence.PRESENT : presenceOf(source.importer(), path);
                reached = reached.or(source.certain() ? importer : importer.and(Presence.UNKNOWN));
            }
        }
        path.remove(component);
        return reached == Presence.ABSENT || component.definitions().isEmpty()
                ? Presence.ABSENT
                : reached.and(conditionsOn(component.definitions().get(0)));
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
        return search.components().stream()
                .filter(component -> component.beanTypes().anyMatch(test))
                .flatMap(component ->
                        component.definitions().stream().filter(bean -> test.test(component.typeOf(bean))));
    }

    private Stream<BeanDefinition> definitionsOf(Predicate<Component> test) {
        return search.components().stream().filter(test).flatMap(component -> component.definitions().stream());
    }
}
