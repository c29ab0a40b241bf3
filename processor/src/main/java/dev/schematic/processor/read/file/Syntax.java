package dev.schematic.processor.read.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages that a schematic can be written in. */
enum Syntax {
    JSON(".json"),
    YAML(".yml", ".yaml"),
    GRAPHQL(".gql", ".graphql"),
    JAVASCRIPT(".js", ".cjs");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Syntax(String... extensions) {
        this.extensions = List.of(extensions);
    }

    static @Nullable Syntax of(Path file) {
        String extension = extensionOf(file).toLowerCase(Locale.ROOT);
        for (Syntax syntax : values()) {
            if (syntax.extensions.contains(extension)) {
                return syntax;
            }
        }
        return null;
    }

    /** With its dot, and in the case that it was written in; empty if there is none. */
    static String extensionOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.'));
    }

    static String allExtensions() {
        List<String> all = new ArrayList<>();
        for (Syntax syntax : values()) {
            all.addAll(syntax.extensions);
        }
        return String.join(", ", all);
    }
}
