package dev.schematic.processor.read.java.jackson;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.List;
import java.util.Objects;

/** Whether a subclass is written as something that its base's type does not cover. Adding properties is not that. */
record SubclassDeviations(Jackson jackson, PropertyNulls nulls) {
    private static final List<String> OF_CLASS = List.of(
            "JsonSerialize", "JsonFormat", "JsonInclude", "JsonFilter", "JsonIdentityInfo", "JsonIdentityReference");
    private static final List<String> OF_PROPERTY = List.of(
            "JsonSerialize",
            "JsonFormat",
            "JsonInclude",
            "JsonUnwrapped",
            "JsonRawValue",
            "JsonView",
            "JsonTypeInfo",
            "JsonIdentityReference",
            "JsonIgnoreProperties",
            "JsonIncludeProperties");

    boolean between(JavaClass base, JavaClass subclass) {
        Bean inherited = jackson.beanOf(base);
        Bean own = jackson.beanOf(subclass);
        boolean classesDiffer = differ(OF_CLASS, inherited.annotations(), own.annotations());
        if (inherited.value() != null || own.value() != null) {
            return inherited.value() == null
                    || own.value() == null
                    || !own.value().name().equals(inherited.value().name())
                    || classesDiffer;
        }
        String shape = own.annotations().shape();
        boolean longerArray = shape.equals("ARRAY")
                && own.written().size() != inherited.written().size();
        if (subclass.isEnum()
                ? !List.of("OBJECT", "POJO").contains(shape)
                : classesDiffer || subclass.asType().isCollectionOrMap() || longerArray) {
            return true;
        }
        for (BeanProperty property : inherited.written()) {
            BeanProperty kept = own.written(property.name());
            if (kept == null
                    || differ(OF_PROPERTY, property.json(), kept.json())
                    || widens(
                            nulls.typeIn(requireNonNull(subclass.asType().as(base.name())), inherited, property),
                            nulls.typeIn(subclass.asType(), own, kept))) {
                return true;
            }
        }
        return false;
    }

    /** What is inherited is the very same annotation. */
    private static boolean differ(List<String> names, JsonAnnotations a, JsonAnnotations b) {
        return names.stream().anyMatch(name -> !Objects.equals(a.find(name), b.find(name)));
    }

    private static boolean widens(JavaType inherited, JavaType own) {
        boolean covered = own.name().equals(inherited.name()) || own.isSubtypeOf(inherited.name());
        return !inherited.isObject()
                && (!covered || (own.nullness() == Nullness.NULLABLE && inherited.nullness() != Nullness.NULLABLE));
    }
}
