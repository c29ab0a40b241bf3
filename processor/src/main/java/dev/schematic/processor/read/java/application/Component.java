package dev.schematic.processor.read.java.application;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class that Spring registers, if its conditions hold. The compiler loads it only when its beans are asked for. */
final class Component {
    private final ClassHeader header;
    private final ClassHeaders headers;
    private final Stage stage;
    private final Set<Source> sources = new LinkedHashSet<>();
    private @Nullable Map<String, String> typesByMethod;
    private @Nullable List<BeanDefinition> definitions;

    /** When it is registered. Auto-configurations come last, so that they can stand back for the application's own beans. */
    enum Stage {
        APPLICATION,
        BEFORE_BOOTS_MAPPER,
        AFTER_BOOTS_MAPPER
    }

    /**
     * One way in which it is found.
     *
     * @param importer what scans or imports it; null where Spring starts with it
     * @param certain false where an {@code ImportSelector} decides
     */
    record Source(@Nullable Component importer, boolean certain) {}

    Component(ClassHeader header, ClassHeaders headers, Stage stage) {
        this.header = header;
        this.headers = headers;
        this.stage = stage;
    }

    ClassHeader header() {
        return header;
    }

    /** Whether only an auto-configuration leads to it. */
    boolean isAutoConfigured() {
        return stage != Stage.APPLICATION;
    }

    Stage stage() {
        return stage;
    }

    Set<Source> sources() {
        return sources;
    }

    /** The types of its beans, by internal name. */
    List<String> beanTypes() {
        List<String> types = new ArrayList<>(typesByMethod().values());
        types.add(0, header.name());
        return types;
    }

    /** Those whose type passes. It is told by the headers, since the type of a bean that is off may lack its library. */
    Stream<BeanDefinition> beansOf(Predicate<String> test) {
        return beanTypes().stream().anyMatch(test)
                ? definitions().stream().filter(bean -> test.test(typeOf(bean)))
                : Stream.empty();
    }

    private String typeOf(BeanDefinition bean) {
        JavaMember method = bean.method();
        return method == null ? header.name() : typesByMethod().getOrDefault(method.name(), "java/lang/Object");
    }

    /** Whether it may have a bean of this name, without loading it. */
    boolean mayHave(String beanName) {
        return !typesByMethod().isEmpty()
                || header.name().toLowerCase(Locale.ROOT).endsWith(beanName.toLowerCase(Locale.ROOT));
    }

    Stream<String> dependencies() {
        return lineage().flatMap(each -> each.dependencies().get());
    }

    private Map<String, String> typesByMethod() {
        if (typesByMethod == null) {
            Map<String, String> types = new HashMap<>();
            lineage().forEach(each -> each.beanTypes().forEach(types::putIfAbsent));
            typesByMethod = types;
        }
        return typesByMethod;
    }

    private Stream<ClassHeader> lineage() {
        return headers.lineageOf(header.name()).stream()
                .filter(this::counts)
                .map(headers::find)
                .filter(Objects::nonNull);
    }

    /** Our rules know the beans of Spring's base classes, such as {@code WebMvcConfigurationSupport}. */
    private boolean counts(String name) {
        return !name.startsWith("org/springframework/")
                || Objects.equals(headers.entryOf(name), headers.entryOf(header.name()));
    }

    /** Itself, and then its {@code @Bean} methods. */
    List<BeanDefinition> definitions() {
        if (definitions == null) {
            definitions = new ArrayList<>();
            JavaClass type = headers.load(header.name());
            if (type != null) {
                definitions.add(new BeanDefinition(type, null));
                for (JavaClass owner : type.hierarchy()) {
                    addBeanMethods(type, owner, definitions);
                }
            }
        }
        return definitions;
    }

    private void addBeanMethods(JavaClass type, JavaClass owner, List<BeanDefinition> found) {
        boolean passedOver = owner.isPlatform() || !counts(owner.internalName());
        for (JavaMember member : passedOver ? List.<JavaMember>of() : owner.members()) {
            if (member.annotations().has(BeanDefinition.BEAN)
                    && (owner.equals(type) || member.equals(type.method(member.name(), member.parameterCount())))) {
                found.add(new BeanDefinition(type, member));
            }
        }
    }
}
