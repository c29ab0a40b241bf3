package dev.schematic.processor.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The hand-written code that goes into the output. It lives in resources, where linters can reach it. */
final class Snippets {
    private Snippets() {}

    static String read(String name) {
        try (InputStream in = requireNonNull(Snippets.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
