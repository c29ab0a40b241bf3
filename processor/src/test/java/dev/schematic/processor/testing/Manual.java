package dev.schematic.processor.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The pages under docs/, so that tests can run their examples. */
public final class Manual {
    private Manual() {}

    public static String page(String name) throws IOException {
        return Files.readString(Path.of("..", "docs", name));
    }

    /** The first block of code in this language. */
    public static String example(String page, String language) throws IOException {
        return example(page, language, "");
    }

    /** The first block of code in this language that has the text in it. */
    public static String example(String page, String language, String text) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page(page))
                .results()
                .map(block -> block.group(1))
                .filter(code -> code.contains(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError(page + " has no such example in " + language));
    }
}
