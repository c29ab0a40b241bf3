package dev.schematic.processor.read.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages that a schematic can be written in. */
enum Syntax {
    JSON(".json");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Syntax(String... extensions) {
        this.extensions = List.of(extensions);
    }

    static @Nullable Syntax of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        for (Syntax syntax : values()) {
            for (String extension : syntax.extensions) {
                if (name.endsWith(extension)) {
                    return syntax;
                }
            }
        }
        return null;
    }

    static List<String> allExtensions() {
        List<String> all = new ArrayList<>();
        for (Syntax syntax : values()) {
            all.addAll(syntax.extensions);
        }
        return all;
    }
}
