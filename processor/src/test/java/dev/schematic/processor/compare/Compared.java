package dev.schematic.processor.compare;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.schematic.processor.compare.document.ApiDocument;
import dev.schematic.processor.diagnostic.Diagnostics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Small documents for tests, in JSON that needs no quotes around keys, and where {@code @Name} refers to a schema. */
final class Compared {
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    private Compared() {}

    static Object parse(String text) {
        try {
            return JSON.readValue(text.replaceAll("@(\\w+)", "{\\$ref: '#/components/schemas/$1'}"), Object.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Object document(String paths, String schemas) {
        return parse("{openapi: '3.1.0', paths: {%s}, components: {schemas: {%s}}}".formatted(paths, schemas));
    }

    static String content(String schema) {
        return "content: {'application/json': {schema: " + schema + "}}";
    }

    /** The path {@code /a}, whose GET answers with this schema. */
    static String answering(String schema) {
        return "'/a': {get: {responses: {'200': {" + content(schema) + "}}}}";
    }

    /** The path {@code /a}, whose POST takes this schema. */
    static String taking(String schema) {
        return "'/a': {post: {requestBody: {required: true, " + content(schema) + "}}}";
    }

    static ApiComparison of(Object older, Object newer) {
        Diagnostics diagnostics = new Diagnostics();
        AcceptedBreaks none = AcceptedBreaks.read(null, Path.of("absent", "old.json"), diagnostics);
        return ApiComparison.of(new ApiDocument(older), new ApiDocument(newer), none, diagnostics);
    }

    /** The lines that would accept all the changes. */
    static List<String> lines(Object older, Object newer) {
        return of(older, newer).changes().stream()
                .flatMap(change -> change.lines().stream())
                .toList();
    }
}
