package dev.schematic.springtest.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Parses JSON with a mapper of our own, so that nothing the application has configured comes between. */
public final class JsonText {
    private static final boolean HAS_JACKSON_3 = isPresent("tools.jackson.databind.ObjectMapper");
    private static final boolean HAS_JACKSON_2 = isPresent("com.fasterxml.jackson.databind.ObjectMapper");

    private JsonText() {}

    /**
     * The text as maps, lists and scalars.
     *
     * @throws IOException with a message that quotes none of the text
     */
    public static @Nullable Object parse(String text) throws IOException {
        String json = text.startsWith("\uFEFF") ? text.substring(1) : text;
        if (json.isBlank()) {
            throw new IOException("blank");
        } else if (!HAS_JACKSON_3 && !HAS_JACKSON_2) {
            throw new IOException("unreadable, since jackson-databind is not on the class path");
        }
        return HAS_JACKSON_3 ? Jackson3.parse(json) : Jackson2.parse(json);
    }

    private static boolean isPresent(String name) {
        return ClassUtils.isPresent(name, JsonText.class.getClassLoader());
    }

    private static IOException notJson(long offset) {
        return new IOException(
                offset < 0 ? "too deep or too long for Jackson to read" : "not valid JSON near character " + offset);
    }

    private static final class Jackson2 {
        private static final com.fasterxml.jackson.databind.ObjectReader READER =
                new com.fasterxml.jackson.databind.ObjectMapper()
                        .readerFor(Object.class)
                        .withFeatures(
                                com.fasterxml.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
                                com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

        static @Nullable Object parse(String text) throws IOException {
            try {
                return READER.readValue(text);
            } catch (com.fasterxml.jackson.core.JacksonException fault) {
                throw notJson(
                        fault.getLocation() == null ? -1 : fault.getLocation().getCharOffset());
            }
        }
    }

    private static final class Jackson3 {
        private static final tools.jackson.databind.ObjectReader READER = new tools.jackson.databind.ObjectMapper()
                .readerFor(Object.class)
                .with(tools.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

        static @Nullable Object parse(String text) throws IOException {
            try {
                return READER.readValue(text);
            } catch (tools.jackson.core.JacksonException fault) {
                throw notJson(
                        fault.getLocation() == null ? -1 : fault.getLocation().getCharOffset());
            }
        }
    }
}
