package dev.schematic.processor.read.java.flow;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** All that has been seen in one place of the answers: a property, a body, or a type argument of one. */
public final class ObservedValues {
    /** The key of the form that the declared type has. */
    static final String DECLARED = "";

    /** The part that has the items of a container whose class has no type variable for them. */
    static final String ITEMS = "items";

    /** The values of one type. */
    static final class Form {
        final JavaType type;

        /** By the position of a type argument, or by the name of a property whose type is open. */
        final Map<Object, ObservedValues> parts = new LinkedHashMap<>();

        /** A map's constant keys. */
        final Map<String, ObservedValues> entries = new LinkedHashMap<>();

        /** The keys that every map so far has had; null before the first. */
        @Nullable
        Set<String> alwaysPut;

        boolean hasOtherKeys;

        Form(JavaType type) {
            this.type = type;
        }

        ObservedValues part(Object key) {
            return parts.computeIfAbsent(key, absent -> new ObservedValues());
        }
    }

    final Map<String, Form> forms = new LinkedHashMap<>();

    @Nullable
    NullValue absent;

    /** Whether a value of no known class has been seen. */
    boolean unknown;

    /** A null in it or in one of its parts; null where there is none. */
    public @Nullable NullValue firstNull() {
        Stream<NullValue> inside = parts().map(ObservedValues::firstNull).filter(Objects::nonNull);
        return absent != null ? absent : inside.findFirst().orElse(null);
    }

    /** The nulls in its parts, by their paths from it, such as {@code data.rows[]}. */
    public Map<String, NullValue> nullsInside() {
        Map<String, NullValue> found = new LinkedHashMap<>();
        for (Form form : forms.values()) {
            Map<String, ObservedValues> inner = new LinkedHashMap<>();
            form.parts.forEach(
                    (key, seen) -> inner.merge(stepTo(form.type, key), seen, (a, b) -> a.firstNull() != null ? a : b));
            form.entries.forEach((key, seen) -> inner.put("." + key, seen));
            inner.forEach((step, seen) -> {
                if (seen.absent != null) {
                    found.putIfAbsent(step, seen.absent);
                }
                seen.nullsInside().forEach((rest, deeper) -> found.putIfAbsent(step + rest, deeper));
            });
        }
        return found;
    }

    /** A type argument goes by the field that holds its variable. */
    private static String stepTo(JavaType holder, Object part) {
        if (part instanceof Integer position
                && holder.isClass()
                && !holder.javaClass().isPlatform()) {
            String variable = holder.javaClass().parameterNames().get(position);
            for (JavaClass owner : holder.javaClass().lineage()) {
                for (JavaMember field : owner.members(ElementKind.FIELD)) {
                    JavaType type = holder.javaClass().asType().typeOf(field);
                    if (type.name().equals(variable)) {
                        return "." + field.name();
                    } else if (type.arguments().stream()
                            .anyMatch(item -> item.name().equals(variable))) {
                        return "." + field.name() + "[]";
                    }
                }
            }
        }
        return part instanceof ResponseWalk.OpenProperty property ? "." + property.name() : "[]";
    }

    /** The type with the nulls that were seen, wherever nothing is stated and its class has no type variable. */
    JavaType withNulls(JavaType type, JavaType inClass) {
        if (inClass.isVariable()) {
            return type;
        }
        Form form = forms.get(DECLARED);
        List<JavaType> arguments = new ArrayList<>(type.arguments());
        List<JavaType> declared = inClass.arguments();
        for (int i = 0; form != null && i < Math.min(arguments.size(), declared.size()); i++) {
            arguments.set(i, form.part(i).withNulls(arguments.get(i), declared.get(i)));
        }
        return nullable(type.withArguments(arguments));
    }

    private JavaType nullable(JavaType type) {
        return absent != null && type.nullness() == Nullness.UNSPECIFIED ? type.withNullness(Nullness.NULLABLE) : type;
    }

    /** Whether some part of it holds values of no known class. */
    public boolean hasUnknown() {
        return unknown || parts().anyMatch(ObservedValues::hasUnknown);
    }

    private Stream<ObservedValues> parts() {
        return forms.values().stream()
                .flatMap(form -> Stream.concat(form.parts.values().stream(), form.entries.values().stream()));
    }

    /** The type with the nulls that were seen, and with the contents where it says too little or is contradicted. */
    public JavaType refineBody(JavaType declared, JavaClasses classes) {
        return refine(declared, classes, true);
    }

    private JavaType refine(JavaType declared, JavaClasses classes) {
        return refine(declared, classes, false);
    }

    /** Inside a document, Jackson writes no type id for a value whose class is not declared. */
    private JavaType refine(JavaType declared, JavaClasses classes, boolean isDocument) {
        boolean open = ContentTypes.isOpen(declared);
        if (open && (unknown || forms.isEmpty())) {
            return unknown || absent == null
                    ? nullable(declared)
                    : requireNonNull(classes.find("java.lang.Void")).asType();
        }
        List<JavaType> alternatives = new ArrayList<>();
        forms.forEach((key, form) -> {
            // An empty list is a list of whatever the others hold.
            if (isEmptyList(form) && forms.values().stream().anyMatch(other -> isList(other) && !isEmptyList(other))) {
                return;
            }
            if (key.equals(DECLARED)) {
                alternatives.add(refine(declared, form, classes));
            } else {
                JavaType refined = withErasedArguments(refine(form.type, form, classes));
                alternatives.add(isDocument ? refined : refined.asErased());
            }
        });
        List<JavaType> distinct = new ArrayList<>();
        for (JavaType alternative : alternatives) {
            int same = IntStream.range(0, distinct.size())
                    .filter(i -> distinct.get(i).isSameTypeAs(alternative))
                    .findFirst()
                    .orElse(-1);
            if (same >= 0 && isDeclarable(alternative)) {
                distinct.set(same, withNullsOf(distinct.get(same), alternative));
            } else {
                distinct.add(alternative);
            }
        }
        return nullable(distinct.isEmpty() ? declared : ContentTypes.union(distinct));
    }

    private static boolean isDeclarable(JavaType type) {
        return ContentTypes.shownIn(type) == null && type.arguments().stream().allMatch(ObservedValues::isDeclarable);
    }

    private static JavaType withNullsOf(JavaType type, JavaType same) {
        JavaType merged = type.withArguments(IntStream.range(0, type.arguments().size())
                .mapToObj(i -> withNullsOf(type.argument(i), same.argument(i)))
                .toList());
        return same.nullness() == Nullness.NULLABLE ? merged.withNullness(Nullness.NULLABLE) : merged;
    }

    private static JavaType withErasedArguments(JavaType type) {
        return type.isClass()
                ? type.withArguments(type.arguments().stream()
                        .map(argument -> withErasedArguments(argument).asErased())
                        .toList())
                : type;
    }

    private static boolean isList(Form form) {
        return form.type.name().equals("java.util.List");
    }

    private static boolean isEmptyList(Form form) {
        ObservedValues items = form.parts.get(0);
        return isList(form) && (items == null || (items.forms.isEmpty() && !items.unknown && items.absent == null));
    }

    private static JavaType refine(JavaType type, Form form, JavaClasses classes) {
        if (form.alwaysPut != null && !form.hasOtherKeys && !form.entries.isEmpty()) {
            Map<String, JavaType> entries = new LinkedHashMap<>();
            form.entries.forEach((key, seen) -> entries.put(key, seen.refine(classes.objectType(), classes)));
            return ContentTypes.entries(type, entries, form.alwaysPut);
        } else if (form.hasOtherKeys && type.arguments().isEmpty()) {
            JavaType map = requireNonNull(type.as("java.util.Map"));
            return map.withArguments(List.of(map.argument(0), form.part(ITEMS).refine(map.argument(1), classes)));
        }
        List<JavaType> arguments = new ArrayList<>(type.arguments());
        for (int i = 0; i < arguments.size(); i++) {
            arguments.set(i, form.part(i).refine(arguments.get(i), classes));
        }
        Map<String, JavaType> payloads = new LinkedHashMap<>();
        form.parts.forEach((key, seen) -> {
            if (key instanceof ResponseWalk.OpenProperty property) {
                JavaType refined = seen.refine(property.type(), classes);
                if (!refined.isSameTypeAs(property.type())) {
                    payloads.put(property.name(), refined);
                }
            }
        });
        return ContentTypes.withPayloads(type.withArguments(arguments), payloads);
    }
}
