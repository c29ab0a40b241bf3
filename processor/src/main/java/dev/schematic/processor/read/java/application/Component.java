package dev.schematic.processor.read.java.application;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class that Spring registers, if its conditions hold. The compiler loads it only when its beans are asked for. */
final class Component {
    private final ClassHeader header;
    private final ClassHeaders headers;
    private final boolean autoConfigured;
    private final Set<Source> sources = new LinkedHashSet<>();
    private @Nullable List<BeanDefinition> definitions;

    /**
     * One way in which it is found.
     *
     * @param importer what scans or imports it; null where Spring starts with it
     * @param certain false where an {@code ImportSelector} decides
     */
    record Source(@Nullable Component importer, boolean certain) {}

    Component(ClassHeader header, ClassHeaders headers, boolean autoConfigured) {
        this.header = header;
        this.headers = headers;
        this.autoConfigured = autoConfigured;
    }

    ClassHeader header() {
        return header;
    }

    /** Whether only an auto-configuration leads to it. */
    boolean isAutoConfigured() {
        return autoConfigured;
    }

    Set<Source> sources() {
        return sources;
    }

    /** The types of its beans, by internal name. */
    Stream<String> beanTypes() {
        return Stream.concat(Stream.of(header.name()), inherited(ClassHeader::beanTypes));
    }

    Stream<String> dependencies() {
        return inherited(ClassHeader::dependencies);
    }

    private Stream<String> inherited(Function<ClassHeader, Set<String>> part) {
        return headers.lineageOf(header.name()).stream()
                .filter(name -> !name.startsWith("org/springframework/") || isBeside(name))
                .map(headers::find)
                .filter(Objects::nonNull)
                .flatMap(each -> part.apply(each).stream());
    }

    /** Our rules know the beans of Spring's base classes, such as {@code WebMvcConfigurationSupport}. */
    private boolean isBeside(String name) {
        return Objects.equals(headers.entryOf(name), headers.entryOf(header.name()));
    }

    /** Itself, and then its {@code @Bean} methods. */
    List<BeanDefinition> definitions() {
        if (definitions == null) {
            definitions = new ArrayList<>();
            JavaClass type = headers.load(header.name());
            if (type != null) {
                definitions.add(new BeanDefinition(type, null));
                for (JavaMember method : beanMethodsOf(type)) {
                    definitions.add(new BeanDefinition(type, method));
                }
            }
        }
        return definitions;
    }

    private List<JavaMember> beanMethodsOf(JavaClass type) {
        List<JavaMember> methods = new ArrayList<>();
        for (JavaClass owner : Stream.concat(
                        Stream.of(type), type.ancestors().values().stream().map(ancestor -> ancestor.javaClass()))
                .toList()) {
            boolean springs = owner.name().startsWith("org.springframework.") && !isBeside(ClassHeader.nameOf(owner));
            for (JavaMember member : springs || owner.isPlatform() ? List.<JavaMember>of() : owner.members()) {
                if (member.annotations().has(BeanDefinition.BEAN)
                        && (owner.equals(type) || member.equals(type.method(member.name(), member.parameterCount())))) {
                    methods.add(member);
                }
            }
        }
        return methods;
    }
}
