package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.model.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping consumes or produces.
 *
 * @param listed as written: with wildcards and parameters, and with {@code !} before those that are refused
 */
public record MediaTypes(List<String> listed) {
    public static final MediaTypes ANY = new MediaTypes(List.of());
    public static final String JSON = "application/json";
    public static final String FORM = "application/x-www-form-urlencoded";
    public static final String MULTIPART = "multipart/form-data";
    public static final List<String> JSON_LINES =
            List.of("application/x-ndjson", "application/jsonl", "application/stream+json");

    /** Whether it is listed by name. */
    public boolean names(String mediaType) {
        return listed.stream().anyMatch(entry -> essenceOf(entry).equals(mediaType));
    }

    public boolean allows(String mediaType) {
        return listed.isEmpty()
                || listed.stream()
                        .anyMatch(entry -> entry.startsWith("!")
                                ? !matches(entry.substring(1), mediaType)
                                : matches(entry, mediaType));
    }

    /** The type to use for JSON; null where none is allowed. */
    public @Nullable String json() {
        return firstEndingIn(JSON).or(() -> firstEndingIn("+json")).orElse(allows(JSON) ? JSON : null);
    }

    private Optional<String> firstEndingIn(String ending) {
        return concrete().stream()
                .filter(entry -> essenceOf(entry).endsWith(ending) && !JSON_LINES.contains(essenceOf(entry)))
                .findFirst();
    }

    /** The first that is listed by name; or else the fallback, or something that a listed wildcard allows. */
    public String first(String fallback) {
        if (!concrete().isEmpty()) {
            return concrete().get(0);
        }
        return fallback.isEmpty() || allows(fallback) || listed.get(0).startsWith("!")
                ? fallback
                : listed.get(0).replace("*", "octet-stream");
    }

    private List<String> concrete() {
        return Lists.filter(listed, entry -> !entry.startsWith("!") && !entry.contains("*"));
    }

    private static boolean matches(String pattern, String mediaType) {
        String essence = essenceOf(pattern);
        return essence.equals(mediaType)
                || essence.equals("*/*")
                || (essence.equals("application/*+json") && mediaType.equals(JSON))
                || (essence.endsWith("/*") && mediaType.startsWith(essence.substring(0, essence.length() - 1)));
    }

    /** Without its parameters. */
    public static String essenceOf(String mediaType) {
        return mediaType.split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
    }
}
