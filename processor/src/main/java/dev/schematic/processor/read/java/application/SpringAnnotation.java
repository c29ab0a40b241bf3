package dev.schematic.processor.read.java.application;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** An annotation as Spring sees it: perhaps on another annotation, whose members override its own by {@code @AliasFor}. */
public final class SpringAnnotation {
    /** The package of the annotations on controllers. */
    public static final String WEB = "org.springframework.web.bind.annotation.";

    private final JavaClasses classes;
    private final Annotation annotation;
    private final @Nullable SpringAnnotation carrier;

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
        List<SpringAnnotation> written = leadingTo(name, among, null, classes);
        if (written.isEmpty()) {
            return written;
        }
        Set<String> entered = new HashSet<>(Set.of(name));
        Set<SpringAnnotation> reached =
                Reachable.from(written, next -> entered.add(next.name()) ? next.carried(name) : List.of());
        reached.removeIf(each -> !each.name().equals(name));
        return List.copyOf(reached);
    }

    static List<SpringAnnotation> allOn(JavaClass javaClass, String name) {
        return findAll(name, javaClass.annotations(), javaClass.classes());
    }

    private List<SpringAnnotation> carried(String name) {
        return leadingTo(name, requireNonNull(classes.find(name())).annotations(), this, classes);
    }

    /** Those that are the annotation, or carry it. */
    private static List<SpringAnnotation> leadingTo(
            String name, Annotations among, @Nullable SpringAnnotation carrier, JavaClasses classes) {
        List<SpringAnnotation> leading = new ArrayList<>(0);
        for (Annotation annotation : among.all()) {
            boolean wanted = annotation.name().equals(name);
            JavaClass type = wanted || annotation.name().startsWith("java.") ? null : classes.find(annotation.name());
            if (wanted || (type != null && type.carries(name))) {
                leading.add(new SpringAnnotation(classes, annotation, carrier));
            }
        }
        return leading;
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
                .map(nested -> of(nested, classes))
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
        AnnotationType own = AnnotationType.named(name(), classes);
        List<String> names = own.namesOf(member);
        List<@Nullable Object> stated = new ArrayList<>();
        for (SpringAnnotation holder = carrier; holder != null; holder = holder.carrier) {
            AnnotationType ofHolder = AnnotationType.named(holder.name(), classes);
            for (AnnotationType.Alias alias : ofHolder.aliases()) {
                if (alias.annotation().equals(name()) && names.contains(alias.attribute())) {
                    stated.add(holder.value(alias.member()));
                }
            }
        }
        names.forEach(name -> stated.add(annotation.value(name)));
        stated.removeIf(Objects::isNull);
        for (Object value : stated) {
            if (!"".equals(value) && !List.of().equals(value)) {
                return value;
            }
        }
        return stated.isEmpty() ? own.defaults().get(member) : null;
    }
}
