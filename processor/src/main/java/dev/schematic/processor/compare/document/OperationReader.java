package dev.schematic.processor.compare.document;

import dev.schematic.processor.diagnostic.Hints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one operation. The parameters in one place become one object, so that they are compared as properties are. */
final class OperationReader {
    private static final List<String> PLACES = List.of("query", "header", "cookie", "path", "querystring");

    private final DocumentContext context;
    private final WireSchemaReader schemas;
    private final DocumentNode operation;
    private final Map<String, DocumentNode> declared = new LinkedHashMap<>();
    private final Map<String, SchemaCase> parameters = new LinkedHashMap<>();
    private final Map<String, ParameterConvention> conventions = new LinkedHashMap<>();

    /** @param operation labelled with its method and path */
    OperationReader(DocumentContext context, WireSchemaReader schemas, DocumentNode operation) {
        this.context = context;
        this.schemas = schemas;
        this.operation = operation;
    }

    /** @param item the path item, whose parameters hold for all its operations */
    ApiOperation read(DocumentNode item) {
        context.passOver(operation, "callbacks", "servers");
        declareParameters(item);
        declareParameters(operation);
        List<WireSchema> variables = new ArrayList<>();
        String route = readRoute(variables);
        declared.forEach(this::addParameter);
        Credential.of(operation, context).forEach(this::addCredential);
        DocumentNode body = context.resolve(operation.at("requestBody").labelled(" body"));
        if (body != null) {
            addEncodings(body);
        }
        List<DocumentNode> tags = operation.at("tags").items();
        return new ApiOperation(
                operation.label(),
                route,
                operation.at("operationId").text(""),
                tags.isEmpty() ? "" : tags.get(0).text(),
                operation,
                variables,
                parameters,
                conventions,
                message(body),
                body != null && body.isOn("required"),
                responses());
    }

    /** The method and path without the names of the variables, whose schemas it adds. */
    private String readRoute(List<WireSchema> variables) {
        String name = operation.label();
        StringBuilder route = new StringBuilder();
        int copied = 0;
        for (int open = name.indexOf('{'); open >= 0 && name.indexOf('}', open) > 0; open = name.indexOf('{', copied)) {
            route.append(name, copied, open).append("{}");
            copied = name.indexOf('}', open) + 1;
            String key = "path." + name.substring(open + 1, copied - 1);
            DocumentNode parameter = declared.get(key);
            variables.add(parameter == null ? WireSchema.ANY : schemaOf(parameter, titleOf(key)));
        }
        return route + name.substring(copied);
    }

    private String titleOf(String part) {
        return operation.label() + " " + part;
    }

    private SchemaCase objectIn(String place) {
        return parameters.computeIfAbsent(
                place,
                absent -> SchemaCase.emptyObject(operation.at("parameters").titled(titleOf(place))));
    }

    private void declareParameters(DocumentNode holder) {
        for (DocumentNode listed : holder.at("parameters").items()) {
            DocumentNode parameter = context.resolve(listed);
            if (parameter == null) {
                continue;
            }
            String place = parameter.at("in").text();
            if (!PLACES.contains(place)) {
                String problem = "is \"" + place + "\", which is no place for a parameter. ";
                throw parameter.at("in").malformed(problem + Hints.choose(place, PLACES));
            } else if (place.equals("querystring")) {
                context.passOver("in: querystring", parameter);
            }
            String name = parameter.at("name").text();
            declared.put(place + "." + (place.equals("header") ? name.toLowerCase(Locale.ROOT) : name), parameter);
        }
    }

    private void addCredential(Credential credential, boolean required) {
        DocumentNode node = operation.at("security").titled(titleOf(credential.key()));
        SchemaCase object = objectIn(credential.place());
        WireSchema anything = WireSchema.of(node, WireSchema.ANY.cases());
        object.add(credential.name(), object.properties().getOrDefault(credential.name(), anything), required);
        if (!credential.scheme().isEmpty()) {
            conventions.put(
                    credential.key() + " scheme",
                    new ParameterConvention(node, "scheme", "sent as", credential.scheme()));
        }
    }

    private void addEncodings(DocumentNode body) {
        for (DocumentNode content : body.at("content").entries()) {
            for (DocumentNode part : content.at("encoding").entries()) {
                if (part.has("contentType")) {
                    String type =
                            part.labelled("." + part.key()).at("contentType").text();
                    conventions.put(
                            "body." + part.key() + " type",
                            new ParameterConvention(part, "part-type", "read as", type));
                }
            }
        }
    }

    private void addParameter(String key, DocumentNode parameter) {
        String place = parameter.at("in").text();
        boolean sinceVersion2 = place.equals("cookie") || parameter.has("x-api-version");
        if (PLACES.indexOf(place) >= PLACES.indexOf("path")
                || (sinceVersion2 && context.vocabulary() == DocumentDetail.VERSION_1)) {
            return;
        }
        WireSchema schema = schemaOf(parameter, titleOf(key));
        SchemaCase object = objectIn(place);
        String style = parameter.at("style").text(place.equals("header") ? "simple" : "form");
        boolean exploded = parameter.at("explode").flag(style.equals("form"));
        boolean required = parameter.isOn("required");
        List<SchemaCase> objects = schema.casesOf(JsonKind.OBJECT);
        boolean isObject = objects.size() == 1 && !schema.allows(JsonKind.STRING);
        if (isObject && style.equals("form") && exploded && !parameter.has("content")) {
            // Its own name is not sent, only those of its properties.
            SchemaCase spread = objects.get(0);
            spread.properties()
                    .forEach((name, property) -> object.add(name, property, required && spread.requires(name)));
            object.rest = spread.sendsUnlisted() ? spread.rest() : object.rest;
            return;
        }
        object.add(key.substring(key.indexOf('.') + 1), schema, required);
        if (isObject || schema.allows(JsonKind.ARRAY)) {
            String written = parameter.has("content") ? "content" : style + (exploded ? ", exploded" : "");
            conventions.put(key + " style", new ParameterConvention(schema.node, "style", "written as", written));
        }
        if (context.vocabulary() == DocumentDetail.VERSION_2 && parameter.has("x-first-page")) {
            String first = OpaqueKeyword.spell(parameter.at("x-first-page").number());
            conventions.put(key + " first", new ParameterConvention(schema.node, "first-page", "counted from", first));
        }
        schema.allowsEmpty = parameter.isOn("allowEmptyValue");
    }

    private WireSchema schemaOf(DocumentNode parameter, String title) {
        List<DocumentNode> content = parameter.at("content").entries();
        DocumentNode schema = (content.isEmpty() ? parameter : content.get(0)).at("schema");
        // A shared parameter is reported once, under its own name.
        boolean shared = parameter.path().get(0).equals("components");
        return schemas.read(shared ? schema : schema.titled(title));
    }

    private Map<String, ApiOperation.Message> responses() {
        Map<String, ApiOperation.Message> responses = new LinkedHashMap<>();
        for (DocumentNode response : operation.at("responses").entries()) {
            String status = response.key().toUpperCase(Locale.ROOT);
            if (status.startsWith("X-")) {
                continue;
            } else if (!isStatus(status)) {
                throw response.malformed("is not a status. Write one such as 200, 4XX or default.");
            }
            DocumentNode described = context.resolve(response.labelled(" response." + response.key()));
            responses.put(described != null && described.has("x-any-success") ? "2XX" : status, message(described));
        }
        return responses;
    }

    private static boolean isStatus(String text) {
        if (text.length() != 3 || !Character.isDigit(text.charAt(0))) {
            return text.equals("DEFAULT");
        }
        return text.endsWith("XX") || (Character.isDigit(text.charAt(1)) && Character.isDigit(text.charAt(2)));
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
            DocumentNode header = context.resolve(listed);
            if (header != null) {
                headers.add(name, schemaOf(header, message.label() + " header." + name), header.isOn("required"));
            }
        }
        return new ApiOperation.Message(bodies, headers);
    }
}
