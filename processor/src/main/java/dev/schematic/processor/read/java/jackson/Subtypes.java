package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Finds the classes that a value of some declared type can have. */
public final class Subtypes {
    private final Jackson jackson;
    private final Application application;
    private final Set<JavaClass> selected;
    private final Map<JavaClass, List<JavaClass>> deviants = new HashMap<>();
    private final Map<JavaClass, List<JavaClass>> additions = new HashMap<>();

    /** Subtypes that nothing lists are looked for in the application and among the selected classes. */
    public Subtypes(Jackson jackson, Application application, Set<JavaClass> selected) {
        this.jackson = jackson;
        this.application = application;
        this.selected =
                selected.stream().filter(type -> !application.contains(type)).collect(Collectors.toSet());
    }

    /** The concrete classes, the base among them, and any abstract class with no known subclass. Unlisted subclasses count
     * where type ids are written, since Jackson gives them one too, and where the base's type does not cover them.
     */
    public List<JavaClass> of(JavaClass base, TypeIds ids) {
        List<JavaClass> known = known(base, ids);
        if (ids.isPolymorphic() || base.is(Modifier.FINAL) || base.isEnum()) {
            return known;
        }
        Set<JavaClass> all = new LinkedHashSet<>(known);
        for (JavaClass each : known) {
            all.addAll(deviants.computeIfAbsent(each, this::deviantsOf));
        }
        return all.size() == known.size() ? known : List.copyOf(all);
    }

    /** The concrete subclasses that write further properties than the base, whose type covers them otherwise. */
    public List<JavaClass> adding(JavaClass base) {
        return additions.computeIfAbsent(base, absent -> subclassesWhere(base, subclass -> adds(base, subclass)));
    }

    private boolean adds(JavaClass base, JavaClass subclass) {
        Bean inherited = jackson.beanOf(base);
        Bean own = jackson.beanOf(subclass);
        return inherited.value() == null
                && (own.anyGetter() != null
                        || own.written().stream().anyMatch(property -> inherited.written(property.name()) == null));
    }

    private List<JavaClass> deviantsOf(JavaClass base) {
        SubclassDeviations deviations = new SubclassDeviations(jackson, new PropertyNulls(jackson));
        return base.isEnum() ? List.of() : subclassesWhere(base, subclass -> deviations.between(base, subclass));
    }

    /** Only concrete ones, and none of a class that says nothing about its values. */
    private List<JavaClass> subclassesWhere(JavaClass base, Predicate<JavaClass> test) {
        if (base.isPlatform()
                || base.is(Modifier.FINAL)
                || (base.isAbstract() && jackson.beanOf(base).isBlank())) {
            return List.of();
        }
        return unlisted(base)
                .filter(type -> !type.isAbstract() && !jackson.isMixIn(type) && test.test(type))
                .toList();
    }

    /** Those that annotations or a permits clause make part of the type. No other is ever read. */
    public List<JavaClass> known(JavaClass base, TypeIds ids) {
        if (base.is(Modifier.FINAL) || base.isEnum() || (ids.settings().isEmpty() && !base.is(Modifier.SEALED))) {
            return List.of(base);
        }
        Set<JavaClass> family = new LinkedHashSet<>(List.of(base));
        addAll(listedIn(ids.settings()), base, family);
        addAll(namedBy(base), base, family);
        if (ids.isPolymorphic() && !base.isPlatform()) {
            addAll(unlisted(base).toList(), base, family);
        }
        List<JavaClass> possible = new ArrayList<>(family);
        possible.removeIf(type ->
                (type.isAbstract() || type.isObject()) && family.stream().anyMatch(other -> isBelow(other, type)));
        return possible;
    }

    /** Every name that a supertype's {@code @JsonSubTypes} has for the class. */
    public List<String> namesListedFor(JavaClass subtype) {
        List<String> names = new ArrayList<>();
        for (JavaClass ancestor : subtype.supertypes()) {
            for (Annotation entry : jackson.annotationsOf(ancestor).subtypeEntries()) {
                if (subtype.equals(jackson.classes().namedIn(entry, "value"))) {
                    names.addAll(entry.texts("name"));
                    names.addAll(entry.texts("names"));
                }
            }
        }
        names.removeIf(String::isEmpty);
        return names;
    }

    /** Depth first, which is the order of the union. */
    private void addAll(List<JavaClass> subtypes, JavaClass base, Set<JavaClass> family) {
        for (JavaClass subtype : subtypes) {
            if (isBelow(subtype, base) && family.add(subtype)) {
                addAll(namedBy(subtype), base, family);
            }
        }
    }

    private List<JavaClass> namedBy(JavaClass type) {
        List<JavaClass> named = listedIn(jackson.annotationsOf(type));
        named.addAll(type.isEnum() ? List.of() : type.permittedSubclasses());
        return named;
    }

    private List<JavaClass> listedIn(JsonAnnotations annotations) {
        List<JavaClass> listed = new ArrayList<>();
        annotations
                .subtypeEntries()
                .forEach(entry -> listed.addAll(jackson.classes().listedIn(entry, "value")));
        return listed;
    }

    private Stream<JavaClass> unlisted(JavaClass base) {
        return Stream.concat(application.subtypesOf(base.name()).stream(), selected.stream())
                .filter(type -> !type.equals(base) && type.isSubtypeOf(base.name()))
                .sorted(JavaClass.BY_NAME);
    }

    private static boolean isBelow(JavaClass subtype, JavaClass type) {
        return !subtype.equals(type) && (type.isObject() || subtype.isSubtypeOf(type.name()));
    }

    /** As the class's own annotations have it. */
    public List<JavaClass> of(JavaClass base) {
        return of(base, TypeIds.ofClass(jackson, base));
    }

    /** The classes that a {@code @Polymorph} lists, or that its sealed type permits. */
    public List<JavaClass> listedBy(Annotation polymorph, JavaType type) {
        List<JavaClass> listed = jackson.classes().listedIn(polymorph, "value");
        if (!listed.isEmpty() || !type.isClass()) {
            return listed;
        }
        List<JavaClass> permitted = known(type.javaClass(), TypeIds.ofClass(jackson, type.javaClass()));
        return permitted.equals(List.of(type.javaClass())) ? List.of() : permitted;
    }
}
