package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.shape.container.ContainerTypes;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import org.jspecify.annotations.Nullable;

/** The rules for classes that a library writes in its own way. */
public final class LibraryRules {
    private final Jackson jackson;
    private final LibraryTypes table;
    private final HalModels hal;
    private final ForeignClasses foreign;

    public LibraryRules(Typer typer, ContainerTypes containers, Subtypes subtypes, Jackson jackson, Findings findings) {
        this.jackson = jackson;
        table = new LibraryTypes(typer, containers, jackson.settings(), findings);
        hal = new HalModels(typer, subtypes, jackson.settings(), findings);
        foreign = new ForeignClasses(jackson, jackson.settings(), findings);
    }

    /** Null for any other class, and for one that names its own serializer. */
    public @Nullable Type of(JavaType type, UseSite use) {
        if (jackson.named(jackson.annotationsOf(type.javaClass()).find("JsonSerialize"), "using") != null) {
            return null;
        }
        Type written = table.of(type, use);
        written = written != null ? written : hal.of(type, use);
        return written != null ? written : foreign.of(type, use);
    }
}
