package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class that lists its {@code requiredProperties} has said that its others are not. */
final class SwaggerRequiredList implements Evidence {
    @Override
    public Nullness about(UnmarkedProperty property) {
        JavaMember field = property.field();
        return Boolean.FALSE.equals(lists(property))
                        && (field == null || !InitialValue.of(field).isPresent())
                ? Nullness.NULLABLE
                : Nullness.UNSPECIFIED;
    }

    /** Null where neither the class nor the one that declares the property has a list. */
    static @Nullable Boolean lists(UnmarkedProperty property) {
        if (!property.bean().has(SwaggerStatements.SCHEMA)
                && !property.accessor().owner().has(SwaggerStatements.SCHEMA)) {
            return null;
        }
        Boolean listed = null;
        for (JavaClass type : List.of(property.bean(), property.accessor().owner())) {
            Annotation schema = type.annotations().find(SwaggerStatements.SCHEMA);
            List<String> names = schema == null ? List.of() : schema.texts("requiredProperties");
            if (names.contains(property.name())
                    || (property.field() != null
                            && names.contains(property.field().name()))) {
                return true;
            }
            listed = names.isEmpty() ? listed : Boolean.FALSE;
        }
        return listed;
    }
}
