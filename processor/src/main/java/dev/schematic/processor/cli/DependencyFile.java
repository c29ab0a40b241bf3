package dev.schematic.processor.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;

/** Tells a bundler or a build tool when to run us again: {@code {"version": 1, "paths": [...]}}. */
final class DependencyFile {
    private static final int VERSION = 1;

    private DependencyFile() {}

    static void write(Path file, Collection<Path> inputs, Diagnostics diagnostics) {
        try (JsonGenerator json = new JsonFactory().createGenerator(Files.newOutputStream(file))) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeArrayFieldStart("paths");
            for (Path input : inputs) {
                json.writeString(input.toString());
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            diagnostics.error(
                    Tag.CANNOT_WRITE,
                    new Origin.InFile(file.toString(), 0, 0),
                    "The dependency file cannot be written. Check that its folder exists and that you may write there.");
        }
    }
}
