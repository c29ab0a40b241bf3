package dev.schematic.processor.render.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.jsonschema.HintValues;
import dev.schematic.processor.render.jsonschema.SchemaDefinitions;
import dev.schematic.processor.render.types.ConstraintDocs;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The parameters and the body of an operation. */
final class RequestParts {
    private static final String MULTIPART = "multipart/form-data";
    private static final String INCOMPLETE =
            "Objects that are nested further are not listed. Their fields are sent the same way, with a dot for each level.";

    private final Endpoint endpoint;
    private final SchemaDefinitions definitions;
    private final BoundFields bound;

    RequestParts(Endpoint endpoint, SchemaDefinitions definitions) {
        this.endpoint = endpoint;
        this.definitions = definitions;
        List<Parameter> all = new ArrayList<>(endpoint.parameters());
        all.addAll(endpoint.operation().cookies());
        all.removeIf(Security::isAuthorization);
        bound = BoundFields.of(all);
    }

    /**
     * @param variables those of the path, as the endpoint names them
     * @param listedAs the same, as the document names them
     */
    void addTo(JsonObject operation, List<String> variables, List<String> listedAs) {
        for (int i = 0; i < variables.size(); i++) {
            operation.append("parameters", parameter(listedAs.get(i), variable(variables.get(i))));
        }
        if (!bound.isComplete()) {
            Object text = requireNonNullElse(operation.get("description"), "");
            operation.put("description", (text + "\n\n" + INCOMPLETE).strip());
        }
        List<Parameter> form = new ArrayList<>();
        Parameter body = null;
        for (Parameter field : bound.fields()) {
            if (field.place() == Place.BODY) {
                body = field;
            } else if (field.place() == Place.FORM) {
                form.add(field);
            } else if (field.place() == Place.QUERY || (field.place() != Place.PATH && !hasFreeNames(field))) {
                addOnce(parameter(field.key(), field), operation);
            }
        }
        if (body != null || !form.isEmpty()) {
            operation.put("requestBody", body != null ? body(body) : form(form));
        }
    }

    private Parameter variable(String name) {
        for (Parameter field : bound.fields()) {
            if (field.place() == Place.PATH && field.key().equals(name)) {
                return field.withOptional(false);
            }
        }
        return Parameter.of(name, Place.PATH, Style.VALUE, Payload.TEXT);
    }

    /** A handler may take one parameter twice, as by itself and as a field of an object. */
    private static void addOnce(JsonObject parameter, JsonObject operation) {
        for (JsonObject earlier : PlainJson.objectsIn(operation, "parameters")) {
            if (Overloads.identityOf(earlier).equals(Overloads.identityOf(parameter))) {
                if (parameter.get("required") != null) {
                    earlier.putAll(parameter);
                }
                return;
            }
        }
        operation.append("parameters", parameter);
    }

    private JsonObject parameter(String name, Parameter field) {
        JsonObject parameter = JsonObject.of("name", name)
                .put("in", field.place().name().toLowerCase(Locale.ROOT))
                .putAll(definitions.documented(ConstraintDocs.of(propertyOf(field)), new JsonObject()))
                .putIf(!field.optional(), "required", true);
        if (field.style() == Style.JSON) {
            return parameter.put("content", ResponseParts.content("application/json", schemaOf(field)));
        }
        JsonObject schema = schemaOf(field);
        String version = endpoint.operation().routing().versionParameter();
        String shown = field.hints().example().isEmpty()
                ? field.doc().example()
                : field.hints().example();
        return parameter
                .putAll(styleOf(field))
                .putIf(field.style() == Style.FIXED && name.equals(version), "x-api-version", true)
                .putUnlessEmpty("x-first-page", field.doc().wire().firstPage())
                .put("schema", schema)
                .putUnlessEmpty("example", HintValues.of(shown, schema));
    }

    private static JsonObject styleOf(Parameter field) {
        boolean repeats = field.place() == Place.QUERY || field.place() == Place.FORM;
        return switch (field.style()) {
            case LIST, REPEATED, ENTRIES, REPEATED_ENTRIES ->
                JsonObject.of("style", repeats ? "form" : "simple").put("explode", repeats);
            case MAP -> JsonObject.of("style", "deepObject").put("explode", true);
            default -> new JsonObject();
        };
    }

    private JsonObject body(Parameter body) {
        String usual = body.style() == Style.JSON
                ? "application/json"
                : body.style() == Style.TEXT ? "text/plain" : "application/octet-stream";
        String mediaType = endpoint.contentType().isEmpty() ? usual : endpoint.contentType();
        return new JsonObject()
                .putUnlessEmpty("description", body.doc().text())
                .put("required", !body.optional())
                .put("content", ResponseParts.content(mediaType, schemaOf(body)));
    }

    private JsonObject form(List<Parameter> form) {
        String mediaType = endpoint.contentType().equals(MULTIPART) ? MULTIPART : "application/x-www-form-urlencoded";
        JsonObject properties = new JsonObject();
        JsonObject schema = JsonObject.of("type", "object").put("properties", properties);
        JsonObject encoding = new JsonObject();
        Set<String> required = new LinkedHashSet<>();
        for (Parameter field : form) {
            if (hasFreeNames(field)) {
                schema.put(
                        "additionalProperties", requireNonNull(schemaOf(field).get("additionalProperties")));
                continue;
            }
            properties.put(field.key(), definitions.documented(ConstraintDocs.of(propertyOf(field)), schemaOf(field)));
            if (!field.optional()) {
                required.add(field.key());
            }
            if (field.style() == Style.JSON) {
                encoding.put(field.key(), JsonObject.of("contentType", "application/json"));
            } else if (field.style() == Style.MAP) {
                encoding.put(field.key(), styleOf(field));
            }
        }
        schema.putUnlessEmpty("required", List.copyOf(required));
        JsonObject media = JsonObject.of("schema", schema).putUnlessEmpty("encoding", encoding);
        return JsonObject.of("required", !required.isEmpty()).put("content", JsonObject.of(mediaType, media));
    }

    private JsonObject schemaOf(Parameter field) {
        JsonObject schema = definitions.schemaOf(propertyOf(field));
        return schema.putUnlessEmpty("default", HintValues.of(field.hints().defaultValue(), schema));
    }

    /** The whole value with its constraints. Only a document can be null: text is left out instead. */
    private Property propertyOf(Parameter field) {
        Type item = field.type();
        Type type = switch (field.style()) {
            case JSON -> item;
            case LIST, REPEATED -> new Type.ArrayOf(item.nonNull());
            case ENTRIES, MAP -> new Type.MapOf(Scalar.STRING, item.nonNull());
            case REPEATED_ENTRIES -> new Type.MapOf(Scalar.STRING, new Type.ArrayOf(item.nonNull()));
            default -> item.nonNull();
        };
        return Property.of(field.key(), type, endpoint.origin())
                .withConstraints(field.constraints())
                .withDoc(field.doc());
    }

    private static boolean hasFreeNames(Parameter field) {
        return field.style() == Style.ENTRIES || field.style() == Style.REPEATED_ENTRIES;
    }
}
