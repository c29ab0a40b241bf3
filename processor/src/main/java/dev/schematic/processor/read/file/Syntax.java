package dev.schematic.processor.read.file;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages that a schematic can be written in. */
enum Syntax {
    JSON,
    YAML,
    GRAPHQL,
    JAVASCRIPT;

    /** As a message lists them. */
    static final String EXTENSIONS = ".json, .yml, .yaml, .gql, .graphql, .js, .cjs";

    static @Nullable Syntax of(Path file) {
        return switch (extensionOf(file).toLowerCase(Locale.ROOT)) {
            case ".json" -> JSON;
            case ".yml", ".yaml" -> YAML;
            case ".gql", ".graphql" -> GRAPHQL;
            case ".js", ".cjs" -> JAVASCRIPT;
            default -> null;
        };
    }

    /** With its dot, and in the case that it was written in; empty if there is none. */
    static String extensionOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.'));
    }
}
