package dev.schematic.processor.render.module;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The hand-written code that goes into the output. It lives in resources, where linters can reach it. */
public final class Snippets {
    private static final String FOLDER = "/dev/schematic/processor/render/";

    private Snippets() {}

    public static String read(String name) {
        try (InputStream in = requireNonNull(Snippets.class.getResourceAsStream(FOLDER + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The one function that a snippet exports, with its comment, and with another keyword and name. */
    public static String functionIn(String code, String name, String head) {
        return code.substring(code.indexOf("/**"))
                .replace("export function " + name, head)
                .strip();
    }
}
