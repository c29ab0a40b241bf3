package dev.schematic.processor.read.java.application;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
    private final Map<String, @Nullable Object> values = new HashMap<>();
    private @Nullable List<Alias> aliases;

    /** A member of this annotation, or of one that carries it, that stands for the member {@code target} of this one. */
    private record Alias(SpringAnnotation in, String member, String target) {}

    private SpringAnnotation(JavaClasses classes, Annotation annotation, @Nullable SpringAnnotation carrier) {
        this.classes = classes;
        this.annotation = annotation;
        this.carrier = carrier;
    }

    public static SpringAnnotation of(Annotation annotation, JavaClasses classes) {
        return new SpringAnnotation(classes, annotation, null);
    }

    /** The nearest annotation of this name among these, those on them, and so on. */
    public static @Nullable SpringAnnotation find(String name, Annotations among, JavaClasses classes) {
        List<SpringAnnotation> all = findAll(name, among, classes);
        return all.isEmpty() ? null : all.get(0);
    }

    /** The nearest comes first. */
    static List<SpringAnnotation> findAll(String name, Annotations among, JavaClasses classes) {
        List<SpringAnnotation> found = new ArrayList<>(0);
        Deque<SpringAnnotation> pending = new ArrayDeque<>();
        Set<String> entered = new HashSet<>();
        addLeadingTo(name, among, null, classes, pending);
        while (!pending.isEmpty()) {
            SpringAnnotation next = pending.poll();
            if (next.name().equals(name)) {
                found.add(next);
            } else if (entered.add(next.name())) {
                addLeadingTo(name, requireNonNull(classes.find(next.name())).annotations(), next, classes, pending);
            }
        }
        return found;
    }

    static List<SpringAnnotation> allOn(JavaClass javaClass, String name) {
        return findAll(name, javaClass.annotations(), javaClass.classes());
    }

    private static void addLeadingTo(
            String name,
            Annotations among,
            @Nullable SpringAnnotation carrier,
            JavaClasses classes,
            Deque<SpringAnnotation> pending) {
        for (Annotation annotation : among.all()) {
            boolean wanted = annotation.name().equals(name);
            JavaClass type = wanted || annotation.name().startsWith("java.") ? null : classes.find(annotation.name());
            if (wanted || (type != null && type.carries(name))) {
                pending.add(new SpringAnnotation(classes, annotation, carrier));
            }
        }
    }

    /** The nearest among those on the class itself. */
    public static @Nullable SpringAnnotation on(JavaClass javaClass, String name) {
        return javaClass.carries(name) ? find(name, javaClass.annotations(), javaClass.classes()) : null;
    }

    /** The first on the class or on its supertypes. */
    public static @Nullable SpringAnnotation find(String name, JavaClass javaClass) {
        SpringAnnotation found = on(javaClass, name);
        for (JavaType ancestor : javaClass.ancestors().values()) {
            if (found == null && !ancestor.javaClass().isPlatform()) {
                found = on(ancestor.javaClass(), name);
            }
        }
        return found;
    }

    String name() {
        return annotation.name();
    }

    /** The annotation that it is written on, if any. */
    @Nullable
    SpringAnnotation carrier() {
        return carrier;
    }

    /** Whether a member lists a class that the compiler cannot find. */
    boolean lacksClass(String member) {
        return items(member, Object.class).size() > classes(member).size();
    }

    /** The strings or names of enum constants in a member, without empty ones. */
    public List<String> texts(String member) {
        List<String> texts = items(member, String.class);
        texts.removeAll(List.of(""));
        return texts;
    }

    /** The first of {@link #texts}; otherwise empty. */
    public String text(String member) {
        List<String> texts = texts(member);
        return texts.isEmpty() ? "" : texts.get(0);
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
        return Annotation.itemsOf(value(member), kind);
    }

    /** As {@link #texts}, but an empty string counts. */
    public List<String> paths() {
        return value("value") instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : texts("value");
    }

    private @Nullable Object value(String member) {
        if (!values.containsKey(member)) {
            values.put(member, resolve(member));
        }
        return values.get(member);
    }

    private @Nullable Object resolve(String member) {
        List<Object> stated = new ArrayList<>();
        List<String> names = new ArrayList<>(List.of(member));
        for (Alias alias : aliases()) {
            if (alias.in().equals(this) && alias.target().equals(member)) {
                names.add(alias.member());
            }
        }
        for (Alias alias : aliases()) {
            if (!alias.in().equals(this) && names.contains(alias.target())) {
                stated.add(alias.in().value(alias.member()));
            }
        }
        for (String name : names) {
            stated.add(annotation.value(name));
        }
        stated.removeIf(Objects::isNull);
        for (JavaMember declared : stated.isEmpty() ? members() : List.<JavaMember>of()) {
            if (declared.name().equals(member)) {
                return Annotation.defaultOf(declared);
            }
        }
        for (Object value : stated) {
            if (saysSomething(value)) {
                return value;
            }
        }
        return null;
    }

    /** Its own, and then those of the annotations that carry it. */
    private List<Alias> aliases() {
        if (aliases == null) {
            aliases = new ArrayList<>();
            for (SpringAnnotation holder = this; holder != null; holder = holder.carrier) {
                for (JavaMember member : holder.members()) {
                    String target = aliasOf(member);
                    if (!target.isEmpty()) {
                        aliases.add(new Alias(holder, member.name(), target));
                    }
                }
            }
        }
        return aliases;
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
        return type == null ? List.of() : type.members();
    }

    private static boolean saysSomething(@Nullable Object value) {
        return value != null && !value.equals("") && !value.equals(List.of());
    }
}
