package dev.schematic.processor.read.java.constraint;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the constraints among annotations, and takes repeated and composed ones apart. */
public record ConstraintAnnotations(JavaClasses classes) {
    /** Spares a look at the types of the annotations that most classes have. */
    private static final List<String> OTHER_LIBRARIES = List.of(
            "com.fasterxml.",
            "dev.schematic.",
            "io.swagger.",
            "jakarta.persistence.",
            "java.",
            "lombok.",
            "org.jspecify.",
            "tools.jackson.");

    private static final List<String> REFUSE_NULL = List.of("NotNull", "NotBlank", "NotEmpty");
    private static final String COMPOSITION = "org.hibernate.validator.constraints.ConstraintComposition";

    /** One of Bean Validation's own annotations, under its present or its earlier package. */
    static @Nullable Annotation find(Annotations annotations, String simpleName) {
        Annotation found = annotations.find("jakarta.validation." + simpleName);
        return found != null ? found : annotations.find("javax.validation." + simpleName);
    }

    /** The same for one that may be repeated. */
    static List<Annotation> repeated(Annotations annotations, String simpleName) {
        Annotation several = find(annotations, simpleName + ".List");
        Annotation one = find(annotations, simpleName);
        return several != null ? several.annotations("value") : Annotation.itemsOf(one, Annotation.class);
    }

    /** Whether one of them, or a part of one, refuses null in some group. */
    public static boolean demandValue(Annotations annotations, JavaClasses classes) {
        return !demanding(annotations, classes).isEmpty();
    }

    /** The same, in the default group. */
    public static boolean alwaysDemandValue(Annotations annotations, JavaClasses classes) {
        for (ConstraintUse constraint : demanding(annotations, classes)) {
            List<JavaClass> groups = constraint.classes("groups");
            if (groups.isEmpty() || groups.stream().map(Groups::nameOf).anyMatch(Constraint.DEFAULT_GROUP::equals)) {
                return true;
            }
        }
        return false;
    }

    /** The same for the members of one property, in any of these groups. */
    public static boolean demandValueIn(Set<String> groups, List<JavaMember> members, JavaClass bean) {
        for (JavaMember member : groups.isEmpty() ? List.<JavaMember>of() : members) {
            for (ConstraintUse constraint : demanding(member.annotations(), bean.classes())) {
                if (!Collections.disjoint(groups, Groups.of(constraint, member.owner(), bean))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether constraints, and no other annotation, say that the members of a property are not null. */
    public static boolean areAllThatRuleOutNull(List<JavaMember> members) {
        return members.stream()
                        .anyMatch(one ->
                                demandValue(one.annotations(), one.owner().classes()))
                && members.stream()
                        .flatMap(one -> one.annotations().then(one.type().annotations()).all().stream())
                        .noneMatch(mark -> mark.simpleName().matches("(?i)no[nt]null")
                                && !mark.name().contains(".validation."));
    }

    private static List<ConstraintUse> demanding(Annotations annotations, JavaClasses classes) {
        List<ConstraintUse> found = new ConstraintAnnotations(classes).in(annotations);
        found.removeIf(constraint -> !REFUSE_NULL.contains(constraint.builtInName()));
        return found;
    }

    boolean hasAny(Annotations annotations) {
        return !annotations.isEmpty() && !constraintsIn(annotations.all()).isEmpty();
    }

    /** Each is either built in, or has a meaning that only its validator knows. */
    List<ConstraintUse> in(Annotations annotations) {
        List<ConstraintUse> found = new ArrayList<>();
        for (Annotation annotation : constraintsIn(annotations.all())) {
            takeApart(new ConstraintUse(typeOf(annotation), annotation, Map.of(), annotation), new HashSet<>(), found);
        }
        return found;
    }

    private List<Annotation> constraintsIn(List<Annotation> annotations) {
        List<Annotation> constraints = new ArrayList<>();
        for (Annotation annotation : annotations) {
            if (isOfOtherLibrary(annotation)) {
                continue;
            }
            JavaClass type = classes.find(annotation.name());
            if (type != null && find(type.annotations(), "Constraint") != null) {
                constraints.add(annotation);
            } else {
                constraints.addAll(constraintsIn(annotation.annotations("value")));
            }
        }
        return constraints;
    }

    private static boolean isOfOtherLibrary(Annotation annotation) {
        for (String library : OTHER_LIBRARIES) {
            if (annotation.name().startsWith(library)) {
                return true;
            }
        }
        return false;
    }

    private JavaClass typeOf(Annotation constraint) {
        return requireNonNull(classes.find(constraint.name()));
    }

    private void takeApart(ConstraintUse whole, Set<JavaClass> enclosing, List<ConstraintUse> found) {
        Annotations meta = whole.type().annotations();
        boolean allMustHold = meta.findOrBlank(COMPOSITION).text("value", "AND").equals("AND");
        List<Annotation> parts = whole.builtInName().isEmpty() && allMustHold ? constraintsIn(meta.all()) : List.of();
        Annotation declaration = requireNonNull(find(meta, "Constraint"));
        if (parts.isEmpty() || !declaration.types("validatedBy").isEmpty()) {
            found.add(whole);
        }
        if (!enclosing.add(whole.type())) {
            return;
        }
        Map<String, Integer> seen = new HashMap<>();
        for (Annotation part : parts) {
            int index = seen.merge(part.name(), 1, Integer::sum) - 1;
            Map<String, Object> overrides = overridesOf(whole, part, index);
            takeApart(new ConstraintUse(typeOf(part), part, overrides, whole.written()), enclosing, found);
        }
        enclosing.remove(whole.type());
    }

    /** @param index the part's position among those of its type */
    private Map<String, Object> overridesOf(ConstraintUse whole, Annotation part, int index) {
        Map<String, Object> overrides = new HashMap<>();
        overrides.put("groups", whole.list("groups"));
        overrides.put("payload", whole.list("payload"));
        for (JavaMember member : whole.type().members()) {
            for (Annotation override : repeated(member.annotations(), "OverridesAttribute")) {
                JavaClass target = classes.namedIn(override, "constraint");
                Object value = whole.value(member.name());
                boolean atIndex = !(override.value("constraintIndex") instanceof Integer at) || at < 0 || at == index;
                if (target != null && target.name().equals(part.name()) && atIndex && value != null) {
                    String name = override.text("name", "");
                    overrides.put(name.isEmpty() ? member.name() : name, value);
                }
            }
        }
        boolean single = find(whole.type().annotations(), "ReportAsSingleViolation") != null;
        if (single || whole.overrides().containsKey(ConstraintUse.SETTLED)) {
            overrides.put(ConstraintUse.SETTLED, whole.message());
        }
        return overrides;
    }
}
