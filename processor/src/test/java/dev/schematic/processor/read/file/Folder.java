package dev.schematic.processor.read.file;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Files on disk, and what {@link Documents} makes of them. */
final class Folder {
    final Diagnostics diagnostics = new Diagnostics();
    final Documents documents = new Documents(diagnostics, path -> {});
    private final Path root;

    Folder(Path root) {
        this.root = root;
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(name).getParent());
            return Files.write(root.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Node read(String name, String text) {
        Node document = documents.read(write(name, text));
        assertWithMessage(messages()).that(document).isNotNull();
        return document;
    }

    Object data(String name, String text) {
        return read(name, text).data();
    }

    /** The data of JSON in which single quotes stand for double ones, as text that also shows the order of keys. */
    String json(String text) {
        return String.valueOf(new Folder(root).data("expected.json", text.replace('\'', '"')));
    }

    /** The messages about a file that must be refused. */
    String refusal(String name, String text) {
        assertThat(documents.read(write(name, text))).isNull();
        assertThat(diagnostics.hasErrors()).isTrue();
        return messages();
    }

    String messages() {
        return relative(diagnostics.all().stream().map(Diagnostic::format).collect(Collectors.joining("\n")));
    }

    String relative(String text) {
        return text.replace(root + File.separator, "");
    }
}
