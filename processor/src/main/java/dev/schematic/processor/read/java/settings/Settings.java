package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;

/**
 * How the application's mapper and Spring are set up, and what the user asks us to assume.
 *
 * @param jacksonVersion 2 or 3; a default where Jackson only lends us its rules
 * @param usesJackson whether Jackson writes this application's JSON
 * @param pagesAsDto whether Spring Data writes a page as its {@code PagedModel}
 * @param confirmsJackson whether the application's converter, or an option, shows that no other library writes the JSON
 * @param nullableByDefault whether a reference may be null where nothing says
 * @param optionalByDefault whether every property may be absent
 * @param checksValues whether a format checks constraints, so that one which it cannot check is worth a warning
 */
public record Settings(
        int jacksonVersion,
        boolean usesJackson,
        FrameworkVersion springVersion,
        ApplicationConfig environment,
        MapperSettings mapper,
        PagingSettings paging,
        DocumentedKeys documented,
        boolean pagesAsDto,
        boolean confirmsJackson,

        boolean nullableByDefault,
        boolean optionalByDefault,
        boolean checksValues) {

    public boolean isJackson3() {
        return jacksonVersion == 3;
    }

    public NamingStrategy naming() {
        return mapper.naming();
    }

    /** A constant of {@code JsonInclude.Include}. */
    public String inclusion() {
        return mapper.inclusion();
    }

    /** Whether Boot answers Spring's own exceptions with a {@code ProblemDetail}. */
    public boolean problemDetails() {
        return environment.isOn("spring.mvc.problemdetails.enabled", false)
                || environment.isOn("spring.webflux.problemdetails.enabled", false);
    }

    /** Whether Spring HATEOAS writes HAL where JSON is asked for. */
    public boolean halByDefault() {
        return environment.isOn("spring.hateoas.use-hal-as-default-json-media-type", true);
    }

    public boolean isOn(JacksonFeature feature) {
        return mapper.features().getOrDefault(feature, feature.isOnInBoot(jacksonVersion));
    }

    /** Whether the reference can be null, by what its type says or else by what the user asks us to assume. For a type variable, the argument answers that. */
    public boolean isNullable(JavaType type) {
        boolean assumed = type.nullness() == Nullness.UNSPECIFIED && !type.isVariable() && nullableByDefault;
        return !type.isPrimitive() && (type.nullness() == Nullness.NULLABLE || assumed);
    }

    /** Whether a number of this type may reach the front end as a string, which it then passes back as an argument. */
    public boolean mayWriteAsText(JavaType number) {
        // A handler often takes as long the id that an entity has as Long.
        String counterpart = switch (number.name()) {
            case "long" -> "java.lang.Long";
            case "int" -> "java.lang.Integer";
            case "java.lang.Long" -> "long";
            case "java.lang.Integer" -> "int";
            default -> number.name();
        };
        return mapper.serializers().find(number) != null
                || mapper.serializers().byName().containsKey(counterpart)
                || mapper.formats().get(number) != null
                || mapper.formats().byName().containsKey(counterpart)
                || isOn(JacksonFeature.WRITE_NUMBERS_AS_STRINGS);
    }
}
