package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;

/** Builds of Java that uses Bean Validation. */
final class Constrained {
    private static final String IMPORTS = "import jakarta.validation.*; import jakarta.validation.constraints.*; "
            + "import jakarta.validation.groups.*; import jakarta.validation.valueextraction.*; "
            + "import org.hibernate.validator.constraints.*; import java.util.UUID; ";

    private Constrained() {}

    /** The source is {@code a/Types.java}, and both run-time formats are on. */
    static JavaBuild build(Path folder, String source) {
        return new JavaBuild(folder).source("a/Types.java", IMPORTS + source).option("formats", "zod,json-schema");
    }
}
