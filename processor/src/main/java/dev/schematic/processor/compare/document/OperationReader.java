package dev.schematic.processor.compare.document;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Hints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one operation. The parameters in one place become one object, so that they are compared as properties are. */
final class OperationReader {
    private static final List<String> PLACES = List.of("query", "header", "cookie", "path", "querystring");

    private final LocalReferences references;
    private final WireSchemaReader schemas;
    private final UnsupportedParts passedOver;
    private final Credentials credentials;
    private final DocumentDetail vocabulary;

    OperationReader(
            DocumentNode root, LocalReferences references, UnsupportedParts passedOver, DocumentDetail vocabulary) {
        this.vocabulary = vocabulary;
        credentials = new Credentials(root, references, vocabulary);
        this.references = references;
        this.passedOver = passedOver;
        schemas = new WireSchemaReader(references, passedOver, vocabulary);
    }

    /** @param item the path item, whose parameters hold for all its operations */
    ApiOperation read(String method, String path, DocumentNode item, DocumentNode operation) {
        String name = method + " " + path;
        operation.titled(name);
        for (String keyword : List.of("callbacks", "servers")) {
            if (operation.has(keyword)) {
                passedOver.add(operation.at(keyword));
            }
        }
        Map<String, DocumentNode> declared = new LinkedHashMap<>();
        addParameters(item, declared);
        addParameters(operation, declared);

        StringBuilder route = new StringBuilder(method).append(' ');
        List<WireSchema> variables = new ArrayList<>();
        int copied = 0;
        for (int brace = path.indexOf('{');
                brace >= 0 && path.indexOf('}', brace) > 0;
                brace = path.indexOf('{', copied)) {
            route.append(path, copied, brace).append("{}");
            copied = path.indexOf('}', brace) + 1;
            String variable = path.substring(brace + 1, copied - 1);
            DocumentNode parameter = declared.get("path." + variable);
            variables.add(parameter == null ? WireSchema.ANY : schemaOf(parameter, name + " path." + variable));
        }
        route.append(path, copied, path.length());

        Map<String, SchemaCase> parameters = new LinkedHashMap<>();
        Map<String, ParameterConvention> conventions = new LinkedHashMap<>();
        Function<String, SchemaCase> objectIn = place -> parameters.computeIfAbsent(
                place,
                absent -> SchemaCase.emptyObject(operation.at("parameters").titled(name + " " + place)));
        for (Map.Entry<String, DocumentNode> entry : declared.entrySet()) {
            DocumentNode parameter = entry.getValue();
            String place = parameter.at("in").text();
            if (PLACES.indexOf(place) < PLACES.indexOf("path") && isRecorded(parameter)) {
                WireSchema schema = schemaOf(parameter, name + " " + entry.getKey());
                addParameter(entry.getKey(), parameter, schema, objectIn.apply(place), conventions);
            }
        }
        for (Credentials.Credential credential : credentials.of(operation)) {
            addCredential(credential, name, objectIn.apply(credential.place()), conventions);
        }
        DocumentNode body = references.resolve(operation.at("requestBody").labelled(" body"));
        if (body != null) {
            addEncodings(body, conventions);
        }
        List<DocumentNode> tags = operation.at("tags").items();
        return new ApiOperation(
                name,
                route.toString(),
                operation.at("operationId").text(""),
                tags.isEmpty() ? "" : tags.get(0).text(),
                operation,
                variables,
                parameters,
                conventions,
                message(body),
                body != null && body.at("required").flag(false),
                responses(operation));
    }

    private void addParameters(DocumentNode holder, Map<String, DocumentNode> declared) {
        for (DocumentNode listed : holder.at("parameters").items()) {
            DocumentNode parameter = references.resolve(listed);
            if (parameter == null) {
                continue;
            }
            String place = parameter.at("in").text();
            if (!PLACES.contains(place)) {
                throw parameter
                        .at("in")
                        .malformed("is \"" + place + "\", which is no place for a parameter. "
                                + Hints.choose(place, PLACES));
            } else if (place.equals("querystring")) {
                passedOver.add("in: querystring", parameter);
            }
            String name = parameter.at("name").text();
            declared.put(place + "." + (place.equals("header") ? name.toLowerCase(Locale.ROOT) : name), parameter);
        }
    }

    private boolean isRecorded(DocumentNode parameter) {
        return vocabulary != DocumentDetail.VERSION_1
                || !(parameter.at("in").text().equals("cookie") || parameter.has("x-api-version"));
    }

    private static void addCredential(
            Credentials.Credential credential,
            String operation,
            SchemaCase place,
            Map<String, ParameterConvention> conventions) {
        DocumentNode node = credential.node().titled(operation + " " + credential.key());
        requireNonNull(place.properties).putIfAbsent(credential.name(), WireSchema.of(node, WireSchema.ANY.cases()));
        if (credential.required()) {
            place.required.add(credential.name());
        }
        if (!credential.scheme().isEmpty()) {
            conventions.put(
                    credential.key() + " scheme",
                    new ParameterConvention(node, "scheme", "sent as", credential.scheme()));
        }
    }

    private static void addEncodings(DocumentNode body, Map<String, ParameterConvention> conventions) {
        for (DocumentNode content : body.at("content").entries()) {
            for (DocumentNode part : content.at("encoding").entries()) {
                if (part.has("contentType")) {
                    conventions.put(
                            "body." + part.key() + " type",
                            new ParameterConvention(
                                    part.labelled("." + part.key()),
                                    "part-type",
                                    "read as",
                                    part.at("contentType").text()));
                }
            }
        }
    }

    private void addParameter(
            String key,
            DocumentNode parameter,
            WireSchema schema,
            SchemaCase place,
            Map<String, ParameterConvention> conventions) {
        String style = parameter.at("style").text(key.startsWith("header.") ? "simple" : "form");
        boolean exploded = parameter.at("explode").flag(style.equals("form"));
        boolean required = parameter.at("required").flag(false);
        List<SchemaCase> objects = schema.casesOf(JsonKind.OBJECT);
        boolean isObject =
                objects.size() == 1 && schema.casesOf(JsonKind.STRING).isEmpty();
        if (isObject && style.equals("form") && exploded && !parameter.has("content")) {
            // Its own name is not sent, only those of its properties.
            requireNonNull(place.properties).putAll(objects.get(0).properties());
            place.required.addAll(required ? objects.get(0).required : Set.of());
            place.rest = objects.get(0).sendsUnlisted() ? objects.get(0).rest() : place.rest;
            return;
        }
        String name = key.substring(key.indexOf('.') + 1);
        requireNonNull(place.properties).put(name, schema);
        if (required) {
            place.required.add(name);
        }
        if (isObject || !schema.casesOf(JsonKind.ARRAY).isEmpty()) {
            String written = parameter.has("content") ? "content" : style + (exploded ? ", exploded" : "");
            conventions.put(key + " style", new ParameterConvention(schema.node, "style", "written as", written));
        }
        if (vocabulary == DocumentDetail.VERSION_2 && parameter.has("x-first-page")) {
            String first = OpaqueKeyword.spell(parameter.at("x-first-page").number());
            conventions.put(key + " first", new ParameterConvention(schema.node, "first-page", "counted from", first));
        }
        schema.allowsEmpty = parameter.at("allowEmptyValue").flag(false);
    }

    private WireSchema schemaOf(DocumentNode parameter, String title) {
        List<DocumentNode> content = parameter.at("content").entries();
        DocumentNode schema = (content.isEmpty() ? parameter : content.get(0)).at("schema");
        // A shared parameter is reported once, under its own name.
        boolean shared = parameter.path().get(0).equals("components");
        return schemas.read(shared ? schema : schema.titled(title));
    }

    private Map<String, ApiOperation.Message> responses(DocumentNode operation) {
        Map<String, ApiOperation.Message> responses = new LinkedHashMap<>();
        for (DocumentNode response : operation.at("responses").entries()) {
            String status = response.key().toUpperCase(Locale.ROOT);
            if (status.startsWith("X-")) {
                continue;
            } else if (!isStatus(status)) {
                throw response.malformed("is not a status. Write one such as 200, 4XX or default.");
            }
            DocumentNode described = references.resolve(response.labelled(" response." + response.key()));
            responses.put(described != null && described.has("x-any-success") ? "2XX" : status, message(described));
        }
        return responses;
    }

    private static boolean isStatus(String text) {
        return text.length() == 3
                ? Character.isDigit(text.charAt(0))
                        && (text.endsWith("XX")
                                || (Character.isDigit(text.charAt(1)) && Character.isDigit(text.charAt(2))))
                : text.equals("DEFAULT");
    }

    /** @param message null where it is in another document */
    private ApiOperation.Message message(@Nullable DocumentNode message) {
        if (message == null) {
            return new ApiOperation.Message(null, SchemaCase.NO_PROPERTIES);
        }
        SchemaCase headers = message.has("headers") ? SchemaCase.emptyObject(message) : SchemaCase.NO_PROPERTIES;
        Map<String, WireSchema> bodies = new LinkedHashMap<>();
        for (DocumentNode content : message.at("content").entries()) {
            String mediaType = content.key().split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
            bodies.putIfAbsent(
                    mediaType, schemas.read(content.at(content.has("itemSchema") ? "itemSchema" : "schema")));
        }
        for (DocumentNode listed : message.at("headers").entries()) {
            String name = listed.key().toLowerCase(Locale.ROOT);
            DocumentNode header = references.resolve(listed);
            if (header != null) {
                requireNonNull(headers.properties).put(name, schemaOf(header, message.label() + " header." + name));
                headers.required.addAll(header.at("required").flag(false) ? Set.of(name) : Set.of());
            }
        }
        return new ApiOperation.Message(bodies, headers);
    }
}
