package dev.schematic.springtest.mapper;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.schematic.springtest.check.Mismatch;
import dev.schematic.springtest.check.MismatchSearch;
import dev.schematic.springtest.check.TypeText;
import dev.schematic.springtest.contract.Place;
import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.json.JsonValue;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** The names, presence and kinds of one class's properties, as the mapper has them and as they are declared. */
record BeanComparison(Class<?> javaClass, MapperView.Bean bean, Schema type, Place place) {
    private static final List<Class<?>> CAN_BE_EMPTY = List.of(String.class, Collection.class, Map.class);

    List<String> mismatches() {
        List<String> found = new ArrayList<>(names());
        Map<String, Schema> declared = type.properties();
        for (MapperView.Property written : bean.properties()) {
            Schema property = declared.get(written.name());
            // Jackson writes a type id whatever becomes of a property of that name.
            if (property != null && !written.name().equals(bean.typeId())) {
                Place at = requireNonNullElse(property.place(), place);
                presence(written, property, at).ifPresent(found::add);
                kind(written, property, at).ifPresent(found::add);
            }
        }
        return found;
    }

    private List<String> names() {
        Set<String> written = new LinkedHashSet<>();
        bean.properties().forEach(property -> written.add(property.name()));
        if (bean.typeId() != null) {
            written.add(bean.typeId());
        }
        Map<String, Schema> declared = type.properties();
        List<String> undeclared = written.stream()
                .filter(name -> !declared.containsKey(name) && type.rest() == null)
                .toList();
        List<String> unwritten = new ArrayList<>();
        declared.forEach((name, property) -> {
            Place at = property.place();
            if (!written.contains(name)
                    && type.requires(name)
                    && !bean.unwraps()
                    && at != null
                    && at.isJavaProperty()) {
                unwritten.add(name);
            }
        });
        if (!undeclared.isEmpty() && !unwritten.isEmpty()) {
            return List.of("The mapper writes " + list(undeclared) + ", but " + place.describe() + " declares "
                    + list(unwritten) + ". State the names with `-Aschematic.naming` or `@JsonProperty`.");
        } else if (!undeclared.isEmpty()) {
            return List.of("The mapper writes " + list(undeclared) + ", which " + place.describe()
                    + " does not declare. Use `@JsonIgnore` or `@JsonProperty` to say whether that is meant.");
        }
        return unwritten.isEmpty()
                ? List.of()
                : List.of("The mapper never writes " + list(unwritten) + ", which " + place.describe()
                        + " declares. Say so with `@JsonIgnore`.");
    }

    private Optional<String> presence(MapperView.Property written, Schema property, Place at) {
        boolean nullable = property.json().list("anyOf").stream()
                .anyMatch(member -> member.text("type").equals("null"));
        Class<?> raw = typeOf(written.member()).toClass();
        boolean canBeEmpty = !property.listsValues()
                && (written.isReference()
                        || raw.isArray()
                        || CAN_BE_EMPTY.stream().anyMatch(kind -> kind.isAssignableFrom(raw)));
        String cause;
        if (!type.requires(written.name())) {
            boolean sendsNull =
                    !written.omitsNull() && isMarkedNullable(written.member()) && !property.accepts(JsonValue.of(null));
            cause = sendsNull ? "writes null, but %s is typed as left out instead" : null;
        } else if (written.omitsNull() && nullable && !written.isReference()) {
            cause = "leaves out null, but %s is typed as always there";
        } else if (written.omitsEmpty() && canBeEmpty && !at.isNeverEmpty()) {
            cause = "leaves out an empty value, but %s is typed as always there";
        } else {
            boolean omitsZero =
                    written.omitsDefault() && raw.isPrimitive() && !property.listsValues() && !at.isNeverEmpty();
            cause = omitsZero ? "leaves out a default value, but %s is typed as always there" : null;
        }
        return Optional.ofNullable(cause)
                .map(text -> "The mapper " + text.replace("%s", at.describe())
                        + ". State the inclusion with `-Aschematic.include` or `@JsonInclude`.");
    }

    /** A sample need not be a value that the property ever has, so nothing counts but its kind and form. */
    private Optional<String> kind(MapperView.Property written, Schema property, Place at) {
        ResolvableType javaType = typeOf(written.member());
        Object sample = Samples.of(javaType);
        JsonValue json = sample == null
                ? null
                : MapperComparison.attempt(() -> written.writer().write(sample));
        for (Mismatch mismatch : json == null ? List.<Mismatch>of() : MismatchSearch.in(json, property, at)) {
            JsonValue value = mismatch.value();
            boolean wrongForm = mismatch.kind() == Mismatch.Kind.WRONG_FORM && !(sample instanceof String);
            if (value != null && (mismatch.kind() == Mismatch.Kind.WRONG_KIND || wrongForm)) {
                String what = (wrongForm && !value.isArray() ? TypeText.literal(value) : TypeText.kindOf(value))
                        + (mismatch.path().equals("$") ? " for" : " inside");
                return Optional.of("The mapper writes " + what + " a `"
                        + javaType.toClass().getSimpleName() + "`, but "
                        + at.describe() + " is typed `" + TypeText.of(property) + "`"
                        + (wrongForm ? ", in its standard form" : "")
                        + ". State what is written with `@JsonFormat` or `@SchematicSource(mappings = ...)`.");
            }
        }
        return Optional.empty();
    }

    /** Whether a sample of the property is written as its type says; null where there is no sample. */
    @Nullable
    Boolean writesAsTyped(MapperView.Property written, Schema property) {
        Object sample = Samples.of(typeOf(written.member()));
        JsonValue json = sample == null
                ? null
                : MapperComparison.attempt(() -> written.writer().write(sample));
        return json == null ? null : Boolean.valueOf(property.accepts(json));
    }

    private ResolvableType typeOf(@Nullable Member member) {
        if (member instanceof Field field) {
            return ResolvableType.forField(field, javaClass);
        }
        return member instanceof Method getter
                ? ResolvableType.forMethodReturnType(getter, javaClass)
                : ResolvableType.NONE;
    }

    private static boolean isMarkedNullable(@Nullable Member member) {
        Stream<Annotation[]> annotations = Stream.empty();
        if (member instanceof Field field) {
            annotations =
                    Stream.of(field.getAnnotations(), field.getAnnotatedType().getAnnotations());
        } else if (member instanceof Method getter) {
            annotations = Stream.of(
                    getter.getAnnotations(), getter.getAnnotatedReturnType().getAnnotations());
        }
        return annotations
                .flatMap(Arrays::stream)
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals("Nullable"));
    }

    private static String list(List<String> names) {
        return names.stream().map(name -> "`" + name + "`").collect(joining(", "));
    }
}
