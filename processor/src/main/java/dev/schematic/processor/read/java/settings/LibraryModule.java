package dev.schematic.processor.read.java.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The libraries that have a module for Jackson whose work we know. Their types are in {@code shape.library}. */
public enum LibraryModule {
    JSON_NULLABLE(
            "org.openapitools.jackson.nullable.JsonNullableModule",
            "org.openapitools.jackson.nullable.JsonNullableJackson3Module"),
    GUAVA("com.fasterxml.jackson.datatype.guava.GuavaModule", "tools.jackson.datatype.guava.GuavaModule"),
    VAVR("io.vavr.jackson.datatype.VavrModule"),
    JODA("com.fasterxml.jackson.datatype.joda.JodaModule", "tools.jackson.datatype.joda.JodaModule"),
    HIBERNATE(
            "com.fasterxml.jackson.datatype.hibernate5.Hibernate5Module",
            "com.fasterxml.jackson.datatype.hibernate5.jakarta.Hibernate5JakartaModule",
            "com.fasterxml.jackson.datatype.hibernate6.Hibernate6Module",
            "com.fasterxml.jackson.datatype.hibernate7.Hibernate7Module",
            "tools.jackson.datatype.hibernate6.Hibernate6Module",
            "tools.jackson.datatype.hibernate7.Hibernate7Module");

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> classNames;

    LibraryModule(String... classNames) {
        this.classNames = List.of(classNames);
    }

    public List<String> classNames() {
        return classNames;
    }

    public static @Nullable LibraryModule of(String className) {
        for (LibraryModule module : values()) {
            if (module.classNames.contains(className)) {
                return module;
            }
        }
        return null;
    }
}
