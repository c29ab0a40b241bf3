package dev.schematic.processor.read.java.component;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** An annotation as Spring sees it: perhaps on another annotation, whose members override its own by {@code @AliasFor}. */
public final class SpringAnnotation {
    /** The package of the annotations on controllers. */
    public static final String WEB = "org.springframework.web.bind.annotation.";

    private static final String ALIAS_FOR = "org.springframework.core.annotation.AliasFor";

    private final JavaClasses classes;
    private final Annotation annotation;
    private final @Nullable SpringAnnotation carrier;

    private SpringAnnotation(JavaClasses classes, Annotation annotation, @Nullable SpringAnnotation carrier) {
        this.classes = classes;
        this.annotation = annotation;
        this.carrier = carrier;
    }

    /** The nearest annotation of this name among these, those on them, and so on. */
    public static @Nullable SpringAnnotation find(String name, Annotations among, JavaClasses classes) {
        Deque<SpringAnnotation> pending = new ArrayDeque<>();
        for (Annotation annotation : among.all()) {
            pending.add(new SpringAnnotation(classes, annotation, null));
        }
        Set<String> opened = new HashSet<>();
        while (!pending.isEmpty()) {
            SpringAnnotation next = pending.poll();
            String nextName = next.annotation.name();
            if (nextName.equals(name)) {
                return next;
            }
            JavaClass type = !nextName.startsWith("java.") && opened.add(nextName) ? classes.find(nextName) : null;
            for (Annotation meta : (type == null ? Annotations.NONE : type.annotations()).all()) {
                pending.add(new SpringAnnotation(classes, meta, next));
            }
        }
        return null;
    }

    /** The first on the class or on its supertypes. */
    public static @Nullable SpringAnnotation find(String name, JavaClass javaClass) {
        SpringAnnotation found = find(name, javaClass.annotations(), javaClass.classes());
        for (JavaType ancestor : javaClass.ancestors().values()) {
            if (found == null && !ancestor.javaClass().isPlatform()) {
                found = find(name, ancestor.javaClass().annotations(), javaClass.classes());
            }
        }
        return found;
    }

    /** The strings or names of enum constants in a member, without empty ones. */
    public List<String> texts(String member) {
        return items(member, String.class).stream()
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The first of {@link #texts}; otherwise empty. */
    public String text(String member) {
        return texts(member).stream().findFirst().orElse("");
    }

    public boolean isSet(String member) {
        return Boolean.TRUE.equals(value(member));
    }

    public List<Integer> numbers(String member) {
        return items(member, Integer.class);
    }

    public List<JavaClass> classes(String member) {
        return items(member, TypeMirror.class).stream()
                .map(classes::typeOf)
                .filter(JavaType::isClass)
                .map(JavaType::javaClass)
                .toList();
    }

    public List<SpringAnnotation> annotations(String member) {
        return items(member, Annotation.class).stream()
                .map(nested -> new SpringAnnotation(classes, nested, null))
                .toList();
    }

    private <T> List<T> items(String member, Class<T> kind) {
        Object value = value(member);
        List<?> items = value instanceof List<?> list ? list : Collections.singletonList(value);
        return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** As {@link #texts}, but an empty string counts. */
    public List<String> paths() {
        return value("value") instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : texts("value");
    }

    private @Nullable Object value(String member) {
        List<Object> stated = new ArrayList<>();
        List<String> names = namesOf(member);
        for (SpringAnnotation outer = carrier; outer != null; outer = outer.carrier) {
            for (JavaMember override : outer.members()) {
                if (names.contains(aliasOf(override))) {
                    stated.add(outer.value(override.name()));
                }
            }
        }
        for (String name : names) {
            stated.add(annotation.value(name));
        }
        for (JavaMember declared : members()) {
            if (declared.name().equals(member) && stated.stream().allMatch(Objects::isNull)) {
                return Annotation.defaultOf(declared);
            }
        }
        return stated.stream()
                .filter(SpringAnnotation::saysSomething)
                .findFirst()
                .orElse(null);
    }

    /** The member's name, and those of the members that mean the same. */
    private List<String> namesOf(String member) {
        List<String> names = new ArrayList<>(List.of(member));
        for (JavaMember other : members()) {
            if (member.equals(aliasOf(other))) {
                names.add(other.name());
            }
        }
        return names;
    }

    /** The member of this annotation that a member of any annotation stands for; otherwise empty. */
    private String aliasOf(JavaMember member) {
        Annotation alias = member.annotations().find(ALIAS_FOR);
        if (alias == null) {
            return "";
        }
        JavaClass target = Objects.requireNonNullElse(classes.namedIn(alias, "annotation"), member.owner());
        return target.name().equals(annotation.name())
                ? alias.text("attribute", alias.text("value", member.name()))
                : "";
    }

    private List<JavaMember> members() {
        JavaClass type = classes.find(annotation.name());
        return type == null ? List.of() : type.members(ElementKind.METHOD);
    }

    private static boolean saysSomething(@Nullable Object value) {
        return value != null && !value.equals("") && !value.equals(List.of());
    }
}
