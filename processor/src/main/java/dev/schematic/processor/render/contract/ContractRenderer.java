package dev.schematic.processor.render.contract;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.HandlerMethod;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.render.checks.ScalarForms;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.jsonschema.SchemaDefinitions;
import dev.schematic.processor.render.jsonschema.SchemaDialect;
import dev.schematic.processor.render.module.Context;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes what each endpoint answers and each class looks like, as JSON Schemas whose objects are closed and whose parts
 * say, under {@code x-java}, where they were declared.
 */
public final class ContractRenderer {
    /** To be raised for any change that a reader of the last version would get wrong. */
    private static final int VERSION = 1;

    private static final String PLACE = "x-java";

    private final Model model;
    private final JavaPlaces places;
    private final SchemaDefinitions definitions;

    /** Static types promise a string, but a format with a validator also promises its form. */
    private final boolean exactScalars;

    public ContractRenderer(Model model, Options options, JavaPlaces places) {
        this.model = model;
        this.places = places;
        exactScalars = options.has(Format.ZOD) || options.has(Format.JSON_SCHEMA) || options.has(Format.OPENAPI);
        // Using the contract must not bring new warnings to a build.
        Context context = Context.of(model, options, new Diagnostics(), false);
        definitions = new SchemaDefinitions(context, SchemaDialect.SHAPES, this::adjust);
    }

    public JsonObject render() {
        List<JsonObject> endpoints = new ArrayList<>();
        JsonObject exported = new JsonObject();
        for (Unit unit : model.units()) {
            unit.endpoints().forEach(endpoint -> endpoints.add(describe(endpoint)));
            JavaPlaces.Place place = places.of(unit.origin());
            DeclarationId own = ownDeclarationOf(unit);
            if (place != null && own != null) {
                exported.put(place.className(), definitions.schemaOf(new Type.Named(own)));
            }
        }
        JsonObject schemas = new JsonObject();
        definitions.reached().forEach((id, schema) -> {
            JsonObject place = describe(definitions.declaration(id).origin());
            schemas.put(definitions.nameOf(id), schema.put(PLACE, place));
        });
        return JsonObject.of("$comment", GeneratedFile.NOTICE)
                .put("schematicContract", VERSION)
                .put("endpoints", endpoints)
                .put("exported", exported)
                .put("$defs", schemas);
    }

    private JsonObject describe(Endpoint endpoint) {
        HandlerMethod handler = endpoint.handler();

        JsonObject described = JsonObject.of("route", endpoint.route())
                .put("controller", handler.controller())
                .put("method", handler.name())
                .put("parameterTypes", handler.parameterTypes())
                .put(PLACE, describe(endpoint.origin()));
        ResponseBody responseBody = endpoint.responseBody();
        if (responseBody.kind().mayBeJson()) {
            described.put("answer", definitions.schemaOf(responseBody.type()));
        }
        return described.put("failures", failuresOf(endpoint));
    }

    /** By status. A body whose status is chosen at run time can come with any. */
    private JsonObject failuresOf(Endpoint endpoint) {
        JsonObject byStatus = new JsonObject();
        for (Failure failure : endpoint.failures()) {
            List<Type> bodies = endpoint.failures().stream()
                    .filter(other -> other.status() == failure.status() || other.status() == Failure.ANY_STATUS)
                    .map(Failure::body)
                    .filter(body -> body.kind().mayBeJson())
                    .map(ResponseBody::type)
                    .distinct()
                    .toList();
            if (!bodies.isEmpty()) {
                byStatus.put(
                        failure.status() == Failure.ANY_STATUS ? "default" : String.valueOf(failure.status()),
                        definitions.schemaOf(bodies.size() == 1 ? bodies.get(0) : new Type.Union(bodies)));
            }
        }
        return byStatus;
    }

    private JsonObject describe(Origin origin) {
        JavaPlaces.Place place = places.of(origin);
        return place == null
                ? JsonObject.of("file", origin.describe())
                : JsonObject.of("class", place.className()).putUnlessEmpty("member", place.member());
    }

    /** What is written for exactly this class. One that has subclasses is a union, of which that is a member. */
    private @Nullable DeclarationId ownDeclarationOf(Unit unit) {
        Declaration own = unit.main();
        if (own instanceof Declaration.OfType typed && typed.type() instanceof Type.Union union) {
            for (Type member : union.members()) {
                if (member instanceof Type.Named named && named.id().unit().equals(unit.id())) {
                    own = model.declaration(named.id());
                    break;
                }
            }
        }
        return own == null || own.isAlias() ? null : own.id();
    }

    private JsonObject adjust(Type type, JsonObject schema) {
        if (type instanceof Type.Shape shape) {
            return closed(shape, schema);
        }
        return type instanceof Scalar scalar ? asPromised(scalar, schema) : schema;
    }

    private JsonObject asPromised(Scalar scalar, JsonObject exact) {
        ScalarForms.Form form = ScalarForms.of(scalar);
        if (exactScalars) {
            return form == null ? exact : exact.put("x-form", form.noun());
        }
        return switch (scalar.json()) {
            case STRING -> JsonObject.of("type", "string");
            case NUMBER -> JsonObject.of("type", "number");
            default -> exact;
        };
    }

    private JsonObject closed(Type.Shape shape, JsonObject schema) {
        JsonObject properties = (JsonObject) requireNonNull(schema.get("properties"));
        for (Property property : shape.properties()) {
            String javaName = property.javaName();
            JsonObject place = describe(property.origin())
                    .putIf(!javaName.isEmpty(), "property", javaName.substring(javaName.lastIndexOf('.') + 1))
                    .putIf(isVouchedFor(property), "neverEmpty", true);
            ((JsonObject) requireNonNull(properties.get(property.name()))).put(PLACE, place);
        }
        return schema.putIf(shape.rest() == null, "additionalProperties", false);
    }

    /** Whether the code says that a mapper which leaves out empty values will find none here. */
    private boolean isVouchedFor(Property property) {
        for (Constraint constraint : property.constraints()) {
            Rule rule = constraint.rule();
            if (rule instanceof Rule.Match || (rule instanceof Rule.Size size && size.min() > 0)) {
                return true;
            }
        }
        JavaPlaces.Place place = places.of(property.origin());
        return place != null && place.statesPresence();
    }
}
