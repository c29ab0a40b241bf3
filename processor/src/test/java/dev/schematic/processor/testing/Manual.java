package dev.schematic.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages under docs/, so that tests can run their examples. */
public final class Manual {
    private Manual() {}

    public static String page(String name) throws IOException {
        return Files.readString(Path.of("..", "docs", name));
    }

    /** The first block of code in this language. */
    public static String example(String page, String language) throws IOException {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(page(page));
        assertWithMessage("%s has an example in %s", page, language)
                .that(block.find())
                .isTrue();
        return block.group(1);
    }
}
