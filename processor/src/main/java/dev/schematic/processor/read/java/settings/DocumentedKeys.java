package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.read.java.config.ApplicationConfig;
import java.util.stream.Stream;

/**
 * The keys of the application's files that change no type, and that the OpenAPI document records. A text is empty where
 * its key is not stated.
 *
 * @param basePath what the server puts before every path
 * @param jsonDateFormat the pattern of a {@code java.util.Date} in JSON
 * @param dateFormat the pattern of a date in a parameter, as the next two are those of a time and of both
 */
public record DocumentedKeys(
        String basePath,
        String jsonDateFormat,
        String dateFormat,
        String timeFormat,
        String dateTimeFormat,
        String pageSize) {
    public static DocumentedKeys of(ApplicationConfig keys) {
        return new DocumentedKeys(
                pathOf(first(keys, "server.servlet.context-path", "spring.webflux.base-path"))
                        + pathOf(first(keys, "spring.mvc.servlet.path")),
                first(keys, "spring.jackson.date-format", "spring.jackson2.date-format"),
                first(keys, "spring.mvc.format.date", "spring.webflux.format.date"),
                first(keys, "spring.mvc.format.time", "spring.webflux.format.time"),
                first(keys, "spring.mvc.format.date-time", "spring.webflux.format.date-time"),
                first(keys, "spring.data.web.pageable.default-page-size"));
    }

    /** With a slash at its start and none at its end, as Boot makes it. */
    private static String pathOf(String stated) {
        return ("/" + stated).replaceFirst("^/+", "/").replaceFirst("/+$", "");
    }

    private static String first(ApplicationConfig keys, String... names) {
        return Stream.of(names)
                .map(keys::textOf)
                .filter(text -> text != null && !text.isBlank())
                .findFirst()
                .orElse("")
                .strip();
    }
}
