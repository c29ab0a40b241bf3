package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.ArrayList;
import java.util.List;

/** What {@code @Schema} and {@code @ApiModelProperty} say of a property. */
final class SwaggerStatements {
    private static final String SCHEMA = "io.swagger.v3.oas.annotations.media.Schema";
    private static final String ARRAY_SCHEMA = "io.swagger.v3.oas.annotations.media.ArraySchema";
    private static final String MODEL_PROPERTY = "io.swagger.annotations.ApiModelProperty";

    private SwaggerStatements() {}

    static Nullness about(UnmarkedProperty property) {
        Nullness found = isListed(property, requiredNames(property)) ? Nullness.NON_NULL : Nullness.UNSPECIFIED;
        for (Annotation annotation : property.annotations().all()) {
            for (Annotation schema : schemasIn(annotation)) {
                Nullness stated = of(schema);
                found = found == Nullness.NULLABLE || stated == Nullness.UNSPECIFIED ? found : stated;
            }
        }
        return found;
    }

    /** A class that lists its {@code requiredProperties} has said that its others are not. */
    static Nullness aboutUnlisted(UnmarkedProperty property) {
        JavaMember field = property.field();
        List<String> required = requiredNames(property);
        boolean unlisted = !required.isEmpty() && !isListed(property, required);
        return unlisted && (field == null || !InitialValue.of(field).isPresent())
                ? Nullness.NULLABLE
                : Nullness.UNSPECIFIED;
    }

    /** The lists of the class, and of the one that declares the property. */
    private static List<String> requiredNames(UnmarkedProperty property) {
        List<String> names = new ArrayList<>();
        for (JavaClass type : List.of(property.bean(), property.accessor().owner())) {
            Annotation schema = type.annotation(SCHEMA);
            if (schema != null) {
                names.addAll(schema.texts("requiredProperties"));
            }
        }
        return names;
    }

    private static boolean isListed(UnmarkedProperty property, List<String> names) {
        JavaMember field = property.field();
        return names.contains(property.name()) || (field != null && names.contains(field.name()));
    }

    /** Whether it tells the readers of the API's document that the property is not theirs to send. */
    static boolean closesToRequests(Annotation annotation) {
        for (Annotation schema : schemasIn(annotation)) {
            if (schema.text("accessMode", "").equals("READ_ONLY")
                    || schema.flag("readOnly", false)
                    || schema.flag("hidden", false)) {
                return true;
            }
        }
        return annotation.name().equals("io.swagger.v3.oas.annotations.Hidden");
    }

    private static List<Annotation> schemasIn(Annotation annotation) {
        return switch (annotation.name()) {
            case SCHEMA, MODEL_PROPERTY -> List.of(annotation);
            case ARRAY_SCHEMA -> annotation.annotations("arraySchema");
            default -> List.of();
        };
    }

    private static Nullness of(Annotation schema) {
        String mode = schema.text("requiredMode", "AUTO");
        Boolean required = mode.equals("AUTO") ? schema.flag("required") : Boolean.valueOf(mode.equals("REQUIRED"));
        Boolean nullable = schema.texts("types").contains("null") ? Boolean.TRUE : schema.flag("nullable");
        // What is not required is left unset, and Jackson writes that as null.
        if (Boolean.TRUE.equals(nullable) || Boolean.FALSE.equals(required)) {
            return Nullness.NULLABLE;
        }
        return required != null || nullable != null ? Nullness.NON_NULL : Nullness.UNSPECIFIED;
    }
}
