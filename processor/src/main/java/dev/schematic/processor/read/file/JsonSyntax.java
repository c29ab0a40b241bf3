package dev.schematic.processor.read.file;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** JSON, with comments and trailing commas. Only the streaming parser is used: it has positions and starts quickly. */
final class JsonSyntax {
    private static final JsonFactory FOR_TREES = factoryWithout(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES);
    private static final JsonFactory FOR_DATA = factoryWithout(JsonFactory.Feature.INTERN_FIELD_NAMES);

    private final Source source;
    private final JsonParser parser;
    private final Map<String, String> texts = new HashMap<>();

    /** What is made of the tokens, starting at the first. */
    private interface Reading<T> {
        T from(JsonSyntax json) throws IOException;
    }

    private JsonSyntax(Source source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    static Node parse(Source source) {
        return read(source, FOR_TREES, json -> json.last(json.tree(0), "schematic. Keep one schematic in a file"));
    }

    /** The data of a large file. Positions are not kept: {@link #locate} finds the few that are asked for. */
    static @Nullable Object parseData(Source source) {
        return read(source, FOR_DATA, json -> json.last(Optional.ofNullable(json.data()), source.content))
                .orElse(null);
    }

    static Origin locate(Source source, List<?> path) {
        return read(source, FOR_DATA, json -> {
            Origin found = json.here();
            for (int i = 0; i < path.size() && json.enter(path.get(i)); i++) {
                found = json.here();
            }
            return found;
        });
    }

    private static JsonFactory factoryWithout(JsonFactory.Feature feature) {
        return new JsonFactoryBuilder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .disable(feature)
                .build();
    }

    private static <T> T read(Source source, JsonFactory factory, Reading<T> reading) {
        try (JsonParser parser = factory.createParser(source.text.toCharArray())) {
            try {
                if (parser.nextToken() == null) {
                    throw source.empty();
                }
                return reading.from(new JsonSyntax(source, parser));
            } catch (JsonProcessingException e) {
                JsonLocation location = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
                throw source.malformed("JSON", originOf(location, source), withoutJargon(e.getOriginalMessage()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e); // Text in memory has no such faults.
        }
    }

    /** The value that has been read, provided that nothing follows it. */
    private <T> T last(T value, String content) throws IOException {
        if (parser.nextToken() != null) {
            throw source.malformed("JSON", here(), "more follows the " + content);
        }
        return value;
    }

    private Node tree(int depth) throws IOException {
        Origin origin = here();
        source.admitValue(depth, origin);
        if (parser.isExpectedStartArrayToken()) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(tree(depth + 1));
            }
            return Node.list(items, origin);
        } else if (parser.isExpectedStartObjectToken()) {
            Map<String, Node> entries = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                Origin keyOrigin = here();
                parser.nextToken();
                source.put(entries, tree(depth + 1).under(key, keyOrigin));
            }
            return Node.map(entries, origin);
        }
        return Node.scalar(data(), origin);
    }

    private @Nullable Object data() throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> array();
            case VALUE_STRING -> shared(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    /** Most objects have one entry, and a hash table for each would keep the garbage collector busy. */
    private Map<String, @Nullable Object> object() throws IOException {
        Map<String, @Nullable Object> entries = Collections.emptyMap();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (entries.containsKey(key)) {
                throw new UnreadableFileException(
                        Tag.SYNTAX, here(), "\"" + key + "\" is in this object twice. Remove or rename one.");
            }
            parser.nextToken();
            if (entries.isEmpty()) {
                entries = Collections.singletonMap(key, data());
            } else {
                entries = entries.size() == 1 ? new LinkedHashMap<>(entries) : entries;
                entries.put(key, data());
            }
        }
        return entries;
    }

    private String shared(String text) {
        return requireNonNullElse(texts.putIfAbsent(text, text), text);
    }

    private List<@Nullable Object> array() throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(data());
        }
        return items;
    }

    /** Moves to the value that has this key or index in the current one, if there is such a value. */
    private boolean enter(Object step) throws IOException {
        boolean object = parser.isExpectedStartObjectToken();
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

    private Origin here() {
        return originOf(parser.currentTokenLocation(), source);
    }

    private static Origin originOf(JsonLocation location, Source source) {
        return source.at(location.getLineNr(), location.getColumnNr());
    }

    /** Jackson's messages also speak to its programmers, of settings that our users do not have. */
    private static String withoutJargon(String message) {
        return message.replaceAll("\\[Source: [^;]*; (line: \\d+(, column: \\d+)?)]", "$1")
                .replaceAll(": enable `.*|, from `[^`]*`| \\(code \\d+[^)]*\\)", "");
    }
}
