package dev.schematic.processor.read.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.schematic.processor.model.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON, with comments and trailing commas. Only the streaming parser is used: it has positions and starts quickly. */
final class JsonSyntax {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private final Source source;
    private final JsonParser parser;

    private JsonSyntax(Source source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    static Node parse(Source source) {
        try (JsonParser parser = FACTORY.createParser(source.text().toCharArray())) {
            return new JsonSyntax(source, parser).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e); // Text in memory has no such faults.
        }
    }

    private Node document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw source.empty();
            }
            Node root = value(0);
            if (parser.nextToken() != null) {
                throw source.malformed("JSON", here(), "more follows the schematic. Keep one schematic in a file");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
            throw source.malformed("JSON", originOf(location), withoutJargon(e.getOriginalMessage()));
        }
    }

    private Node value(int depth) throws IOException {
        Origin origin = here();
        source.admitValue(depth, origin);
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth, origin);
            case START_ARRAY -> array(depth, origin);
            case VALUE_STRING -> Node.scalar(parser.getText(), origin);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Node.scalar(parser.getNumberValue(), origin);
            case VALUE_TRUE, VALUE_FALSE -> Node.scalar(parser.getBooleanValue(), origin);
            default -> Node.scalar(null, origin);
        };
    }

    private Node object(int depth, Origin origin) throws IOException {
        Map<String, Node.Child> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Origin keyOrigin = here();
            parser.nextToken();
            source.put(entries, key, keyOrigin, value(depth + 1));
        }
        return Node.map(entries, origin);
    }

    private Node array(int depth, Origin origin) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return Node.list(items, origin);
    }

    private Origin here() {
        return originOf(parser.currentTokenLocation());
    }

    private Origin originOf(JsonLocation location) {
        return source.at(location.getLineNr(), location.getColumnNr());
    }

    /** Jackson's messages also speak to its programmers, of settings that our users do not have. */
    static String withoutJargon(String message) {
        return message.replaceAll("\\[Source: [^;]*; (line: \\d+(, column: \\d+)?)]", "$1")
                .replaceAll(": enable `.*|, from `[^`]*`| \\(code \\d+[^)]*\\)", "");
    }
}
