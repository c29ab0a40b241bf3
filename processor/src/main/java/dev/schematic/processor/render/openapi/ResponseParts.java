package dev.schematic.processor.render.openapi;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.jsonschema.SchemaDefinitions;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The responses of an operation. The schema of a stream is that of one line, or of one event's data. */
record ResponseParts(SchemaDefinitions definitions) {
    private static final int NO_CONTENT = 204;

    JsonObject of(Endpoint endpoint) {
        JsonObject responses = new JsonObject();
        boolean anyBody = Lists.any(endpoint.successes(), Success::hasBody);
        for (Success success : endpoint.successes()) {
            // A handler that is still a stub may return only null. The client has its declared type all the same.
            boolean stub = !anyBody
                    && success.status() != NO_CONTENT
                    && !endpoint.method().equals("HEAD");
            ResponseBody body = success.hasBody() || stub ? endpoint.responseBody() : ResponseBody.NONE;
            String status = keyOf(success.status());
            JsonObject response = response(status, success.description(), body, endpoint.accept());
            // Some generators cannot read the range 2XX. It comes first, and keeps its body if 200 is shown too.
            if (responses.get(status) instanceof JsonObject earlier) {
                earlier.putAll(response);
            } else {
                responses.put(status, response.putIf(success.status() == Success.ANY_STATUS, "x-any-success", true));
            }
        }
        Map<String, JsonObject> failures = new TreeMap<>();
        for (Failure failure : endpoint.failures()) {
            String status = failure.status() == Failure.ANY_STATUS ? "default" : String.valueOf(failure.status());
            failures.put(status, response(status, failure.description(), failure.body(), failure.mediaType()));
        }
        // As a second media type of the success, other generators would take it for the result.
        failures.remove(String.valueOf(Failure.DISGUISED));
        failures.forEach(responses::put);
        new TreeMap<>(endpoint.operation().responseHeaders()).forEach((status, names) -> {
            if (responses.get(keyOf(status)) instanceof JsonObject response) {
                addHeaders(names, response);
            }
        });
        return responses;
    }

    /** A status that is chosen at run time is listed as a success. */
    private static String keyOf(int status) {
        return status == Success.ANY_STATUS ? "200" : String.valueOf(status);
    }

    /** OpenAPI ignores a header named {@code Content-Type}. */
    private static void addHeaders(Set<String> names, JsonObject response) {
        JsonObject headers = response.get("headers") instanceof JsonObject earlier ? earlier : new JsonObject();
        for (String name : names) {
            JsonObject header = JsonObject.of("schema", JsonObject.of("type", "string"));
            headers.putIf(!name.equalsIgnoreCase("Content-Type"), name, header);
        }
        response.putUnlessEmpty("headers", headers);
    }

    static JsonObject content(String mediaType, JsonObject schema) {
        return JsonObject.of(mediaType, JsonObject.of("schema", schema));
    }

    private JsonObject response(String status, String description, ResponseBody body, String mediaType) {
        JsonObject response = JsonObject.of("description", description.isEmpty() ? meaningOf(status) : description);
        if (body.kind() == ResponseBody.Kind.NONE) {
            return response;
        }
        JsonObject schema = definitions.schemaOf(body.type());
        return response.put("content", content(mediaType.isEmpty() ? usualMediaType(body.kind()) : mediaType, schema));
    }

    private static String usualMediaType(ResponseBody.Kind kind) {
        return switch (kind) {
            case JSON -> "application/json";
            case TEXT -> "text/plain";
            case BINARY -> "application/octet-stream";
            case JSON_LINES -> "application/x-ndjson";
            case JSON_EVENTS, TEXT_EVENTS -> "text/event-stream";
            case ANY, NONE -> "*/*";
        };
    }

    /** Every response needs a description. */
    private static String meaningOf(String status) {
        return switch (status) {
            case "200" -> "OK";
            case "201" -> "Created";
            case "202" -> "Accepted";
            case "204" -> "No Content";
            case "400" -> "Bad Request";
            case "401" -> "Unauthorized";
            case "403" -> "Forbidden";
            case "404" -> "Not Found";
            case "409" -> "Conflict";
            case "422" -> "Unprocessable Content";
            case "500" -> "Internal Server Error";
            default -> status.startsWith("2") ? "Success" : status.startsWith("3") ? "Redirection" : "Failure";
        };
    }
}
