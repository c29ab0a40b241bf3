package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.read.java.application.Environment;
import java.util.List;
import java.util.function.Consumer;

/**
 * Fills in the placeholders of a mapping from the application's files.
 *
 * @param seesApplication false in a library, whose application has files that are out of sight
 */
record Placeholders(Environment environment, boolean seesApplication) {
    /** @param doubts gets the rest of a sentence about the handler or the controller */
    String resolve(String text, Consumer<String> doubts) {
        if (!text.contains("${") && !text.contains("#{")) {
            return text;
        }
        String resolved = environment.resolve(text);
        if (resolved == null) {
            throw new UnsupportedEndpointException(
                    "\"" + text
                            + "\" is filled in at run time. Set the property in the application's files, or give the placeholder a default.");
        } else if (resolved.contains("#{")) {
            throw new UnsupportedEndpointException(
                    "\"" + text + "\" has an expression. Use a constant or a placeholder.");
        } else if (!seesApplication) {
            doubts.accept(
                    "has the placeholder in \"" + text + "\", and the client takes it as \"" + resolved
                            + "\", which is wrong if the application sets it otherwise. Generate in the application's module, or use a constant.");
        } else if (environment.matchesProfiles(List.of()) == null) {
            doubts.accept(
                    "has the placeholder in \"" + text
                            + "\", and the profiles that may set it are chosen at run time. Name those to generate for with -Aschematic.profiles.");
        }
        return resolved;
    }
}
