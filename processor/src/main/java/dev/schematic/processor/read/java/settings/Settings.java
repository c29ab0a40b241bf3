package dev.schematic.processor.read.java.settings;

/**
 * How the application's mapper and Spring are set up, and what the user asks us to assume.
 *
 * @param jacksonVersion 2 or 3; a default where Jackson only lends us its rules
 * @param inclusion a constant of {@code JsonInclude.Include}
 * @param timestamps whether dates are written as numbers
 * @param pagesAsDto whether Spring Data writes a page as its {@code PagedModel}
 * @param nullableByDefault whether a reference may be null where nothing says
 * @param optionalByDefault whether every property may be absent
 * @param checksValues whether a format checks constraints, so that one which it cannot check is worth a warning
 */
public record Settings(
        Setting<Integer> jacksonVersion,
        Setting<NamingStrategy> naming,
        Setting<String> inclusion,
        Setting<Boolean> timestamps,
        Setting<Boolean> pagesAsDto,
        boolean nullableByDefault,
        boolean optionalByDefault,
        boolean checksValues) {
    public boolean isJackson3() {
        return jacksonVersion.value() == 3;
    }

    /** Whether Jackson writes this application's JSON. */
    public boolean usesJackson() {
        return jacksonVersion.source() != Setting.Source.DEFAULT;
    }
}
