package dev.schematic.processor.read.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file of JSON or YAML that is no schematic, and may be far larger than one. Its text tells which of the two it is, so
 * it can be a pipe. Positions in JSON are not kept: the few that are asked for are found by parsing again.
 */
public final class DataFile {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    private final Map<String, String> texts = new HashMap<>();
    private final Source source;
    private final @Nullable Document yaml;
    private final @Nullable Object data;

    private DataFile(Source source) {
        this.source = source;
        yaml = isJson(source.text()) ? null : new Document(YamlSyntax.parse(source));
        data = yaml == null ? parseJson() : yaml.data();
    }

    /**
     * Null once the reason has been reported as an error.
     *
     * @param content what the file should hold, as a message calls it
     */
    public static @Nullable DataFile read(Path file, String content, Diagnostics diagnostics) {
        try {
            return new DataFile(Source.read(file, FileLimit.DATA_FILE_SIZE, content, diagnostics));
        } catch (UnreadableFileException refusal) {
            refusal.reportTo(diagnostics);
            return null;
        }
    }

    /** The lines of a file in any Unicode encoding; or null, once the reason has been reported as an error. */
    public static @Nullable List<String> lines(Path file, Diagnostics diagnostics) {
        try {
            return Source.read(file, diagnostics).text().lines().toList();
        } catch (UnreadableFileException refusal) {
            refusal.reportTo(diagnostics);
            return null;
        }
    }

    /** Plain {@code Map<String, Object>}, {@code List}, {@code String}, {@code Number}, {@code Boolean} and null. */
    public @Nullable Object data() {
        return data;
    }

    /** Where the value starts that these keys and indexes lead to; or the nearest one around it. */
    public Origin originOf(List<?> path) {
        if (yaml != null) {
            return yaml.originOf(path);
        }
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            parser.nextToken();
            Origin found = here(parser);
            for (int i = 0; i < path.size() && enter(parser, path.get(i)); i++) {
                found = here(parser);
            }
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e); // It has been parsed before.
        }
    }

    private static boolean isJson(String text) {
        int start = 0;
        while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return start < text.length() && "{[/".indexOf(text.charAt(start)) >= 0;
    }

    private static boolean enter(JsonParser parser, Object step) throws IOException {
        boolean object = parser.currentToken() == JsonToken.START_OBJECT;
        if (!parser.currentToken().isStructStart()) {
            return false;
        }
        for (int index = 0; !parser.nextToken().isStructEnd(); index++) {
            Object key = object ? parser.currentName() : Integer.valueOf(index);
            if (object) {
                parser.nextToken();
            }
            if (key.equals(step)) {
                return true;
            }
            parser.skipChildren();
        }
        return false;
    }

    private @Nullable Object parseJson() {
        try (JsonParser parser = FACTORY.createParser(source.text().toCharArray())) {
            try {
                if (parser.nextToken() == null) {
                    throw source.empty();
                }
                Object root = value(parser);
                if (parser.nextToken() != null) {
                    throw source.malformed("JSON", here(parser), "more follows the " + source.content());
                }
                return root;
            } catch (JsonProcessingException e) {
                JsonLocation location = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
                throw source.malformed("JSON", originOf(location), JsonSyntax.withoutJargon(e.getOriginalMessage()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e); // Text in memory has no such faults.
        }
    }

    private @Nullable Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser);
            case START_ARRAY -> array(parser);
            case VALUE_STRING -> shared(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    /** Most objects have one entry, and a hash table for each would keep the garbage collector busy. */
    private Map<String, @Nullable Object> object(JsonParser parser) throws IOException {
        Map<String, @Nullable Object> entries = Collections.emptyMap();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (entries.containsKey(key)) {
                throw new UnreadableFileException(
                        Tag.SYNTAX, here(parser), "\"" + key + "\" is in this object twice. Remove or rename one.");
            }
            parser.nextToken();
            if (entries.isEmpty()) {
                entries = Collections.singletonMap(key, value(parser));
            } else {
                entries = entries.size() == 1 ? new LinkedHashMap<>(entries) : entries;
                entries.put(key, value(parser));
            }
        }
        return entries;
    }

    private String shared(String text) {
        String earlier = texts.putIfAbsent(text, text);
        return earlier != null ? earlier : text;
    }

    private List<@Nullable Object> array(JsonParser parser) throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser));
        }
        return items;
    }

    private Origin here(JsonParser parser) {
        return originOf(parser.currentTokenLocation());
    }

    private Origin originOf(JsonLocation location) {
        return source.at(location.getLineNr(), location.getColumnNr());
    }
}
