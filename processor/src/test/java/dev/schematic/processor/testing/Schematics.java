package dev.schematic.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.link.Linker;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.file.schematic.SchematicReader;
import dev.schematic.processor.render.Renderers;
import dev.schematic.processor.render.code.GeneratedFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Runs schematic files through the reader, the linker and a renderer, as the entry points do. */
public final class Schematics {
    private final Diagnostics diagnostics = new Diagnostics();
    private final Options options;
    private final Model model;

    public Schematics(Options options, List<Path> paths) {
        this.options = options;
        model = Linker.link(new SchematicReader(options, diagnostics).read(paths), options, diagnostics);
    }

    /** The defaults, changed by settings such as {@code "enums=false flow"}. A format's name adds that format. */
    public static Options options(EntryPoint entryPoint, String settings) {
        Options options = Options.defaults(entryPoint);
        List<String> formats = new ArrayList<>();
        for (String setting : settings.isBlank()
                ? List.<String>of()
                : List.of(settings.strip().split(" +"))) {
            String[] parts = setting.split("=", 2);
            Option option = Arrays.stream(Option.values())
                    .filter(known -> known.key().equals(parts[0]))
                    .findFirst()
                    .orElse(null);
            if (option == null) {
                assertThat(Option.FORMATS.choices()).contains(setting);
                formats.add(setting);
            } else {
                options = options.with(option, parts.length == 2 ? parts[1] : "true");
            }
        }
        return formats.isEmpty() ? options : options.with(Option.FORMATS, String.join(",", formats));
    }

    /** Writes a file, in whose text single quotes stand for double ones. */
    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text.replace('\'', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String combined() {
        assertWithMessage(messages()).that(diagnostics.hasErrors()).isFalse();
        return Renderers.combined(model, options, diagnostics);
    }

    public List<GeneratedFile> files() {
        assertWithMessage(messages()).that(diagnostics.hasErrors()).isFalse();
        return Renderers.files(model, options, diagnostics);
    }

    /** One line for each message so far. */
    public String messages() {
        return diagnostics.all().stream().map(Diagnostic::format).collect(Collectors.joining("\n"));
    }
}
