package dev.schematic.processor.render.jsonschema;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.render.checks.Checks;
import dev.schematic.processor.render.checks.ScalarForms;
import dev.schematic.processor.render.checks.UnionMembers;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.types.ConstraintDocs;
import dev.schematic.processor.render.types.Enums;
import dev.schematic.processor.render.types.MapKeys;
import dev.schematic.processor.render.types.Nullability;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Spells types, which have no generics, as JSON Schemas. */
final class JsonSchemaSyntax implements Type.Visitor<JsonObject> {
    private final Model model;
    private final JsonSchemaRenderer definitions;
    private final Nullability nullability;
    private Checks checks = Checks.NONE;

    JsonSchemaSyntax(Model model, JsonSchemaRenderer definitions, Nullability nullability) {
        this.model = model;
        this.definitions = definitions;
        this.nullability = nullability;
    }

    JsonObject declare(Declaration declaration) {
        JsonObject schema = declaration instanceof Declaration.OfType typed
                ? write(typed.type(), Checks.NONE)
                : oneOf(Enums.values((Declaration.OfEnum) declaration));
        return documented(declaration.doc(), schema);
    }

    private static JsonObject documented(Doc doc, JsonObject schema) {
        JsonObject annotations = new JsonObject();
        if (!doc.text().isEmpty()) {
            annotations.put("description", doc.text());
        }
        if (doc.deprecation() != null) {
            annotations.put("deprecated", true);
        }
        return annotations.putAll(schema);
    }

    private JsonObject write(Type declared, Checks applying) {
        boolean notNull = applying.has(Rule.Plain.NOT_NULL);
        if (applying.has(Rule.Plain.NULL)) {
            return notNull ? oneOf(List.of()) : ofType("null");
        }
        Type opened = applying.open(declared, definitions::declaration);
        Type type = notNull ? opened.nonNull() : opened;
        Checks outer = checks;
        checks = applying;
        JsonObject schema = type.accept(this);
        checks = outer;
        if (notNull && (nullability.acceptsNull(type) || schema.isEmpty())) {
            JsonSchemaRules.add(schema, new JsonObject().put("not", ofType("null")));
        }
        return schema;
    }

    @Override
    public JsonObject scalar(Scalar type) {
        Double maximum = ScalarForms.maximumOf(type);
        JsonObject schema = switch (type.json()) {
            case STRING -> ofType("string");
            case NUMBER -> ofType(type == Scalar.NUMBER ? "number" : "integer");
            case BOOLEAN -> ofType("boolean");
            case STRING_OR_NUMBER -> new JsonObject().put("anyOf", List.of(ofType("string"), ofType("number")));
            case NULL -> ofType("null");
            case ANY -> new JsonObject();
        };
        if (maximum != null) {
            schema.put("minimum", -maximum - 1).put("maximum", maximum);
        }
        ScalarForms.Form form = ScalarForms.of(type);
        if (form != null) {
            schema.put("pattern", form.regex());
        }
        return JsonSchemaRules.apply(checks, schema);
    }

    @Override
    public JsonObject literal(Type.Literal type) {
        return oneOf(List.of(type.value()));
    }

    @Override
    public JsonObject inlineEnum(Type.InlineEnum type) {
        return oneOf(type.values());
    }

    private static JsonObject oneOf(List<Value> values) {
        Map<String, Value> distinct = new LinkedHashMap<>();
        for (Value value : values) {
            if (!(value instanceof Value.Numeric number) || Double.isFinite(number.value())) {
                distinct.put(CodeWriter.literal(value), value);
            }
        }
        List<Value> possible = List.copyOf(distinct.values());
        return switch (possible.size()) {
            case 0 -> new JsonObject().put("not", new JsonObject());
            case 1 -> new JsonObject().put("const", possible.get(0));
            default -> new JsonObject().put("enum", possible);
        };
    }

    @Override
    public JsonObject orNull(Type.OrNull type) {
        return new JsonObject().put("anyOf", List.of(type.type().accept(this), ofType("null")));
    }

    @Override
    public JsonObject array(Type.ArrayOf type) {
        JsonObject items = write(type.element(), checks.inside(Constraint.Step.ITEM));
        return JsonSchemaRules.apply(checks, ofType("array").put("items", items));
    }

    @Override
    public JsonObject tuple(Type.Tuple type) {
        List<JsonObject> elements = new ArrayList<>();
        for (Type element : type.elements()) {
            elements.add(write(element, Checks.of(type, elements.size())));
        }
        JsonObject schema = ofType("array");
        if (!elements.isEmpty()) {
            schema.put("prefixItems", elements).put("minItems", elements.size());
        }
        return schema.put("items", false);
    }

    @Override
    public JsonObject map(Type.MapOf type) {
        JsonObject schema = ofType("object");
        JsonObject keys = keysOf(type.key().nonNull());
        if (!keys.keys().equals(Set.of("type"))) {
            schema.put("propertyNames", keys);
        }
        schema.put("additionalProperties", write(type.value(), checks.inside(Constraint.Step.VALUE)));
        return JsonSchemaRules.apply(checks, schema);
    }

    private JsonObject keysOf(Type key) {
        // A copy of a generic type may have anything in the place of a variable.
        boolean copy =
                key instanceof Type.Named named && definitions.declaration(named.id()) instanceof Declaration.OfType;
        List<Value> keys = copy ? null : MapKeys.of(key, model);
        if (keys != null) {
            List<Value> spelt = MapKeys.spell(keys);
            return key instanceof Type.Named named && spelt.equals(keys) ? named(named) : oneOf(spelt);
        }
        return key instanceof Scalar scalar && scalar.json() == Scalar.Json.NUMBER
                ? ofType("string").put("pattern", ScalarForms.NUMERIC_KEY)
                : JsonSchemaRules.apply(checks.inside(Constraint.Step.KEY), ofType("string"));
    }

    @Override
    public JsonObject shape(Type.Shape type) {
        JsonObject properties = new JsonObject();
        List<String> required = new ArrayList<>();
        for (Property property : type.properties()) {
            Checks applying = Checks.of(property);
            properties.put(property.name(), documented(ConstraintDocs.of(property), write(property.type(), applying)));
            if (!property.optional() || applying.has(Rule.Plain.PRESENT)) {
                required.add(property.name());
            }
        }
        JsonObject schema = ofType("object").put("properties", properties);
        if (!required.isEmpty()) {
            schema.put("required", required);
        }
        return type.rest() == null ? schema : schema.put("additionalProperties", write(type.rest(), Checks.NONE));
    }

    @Override
    public JsonObject union(Type.Union type) {
        UnionMembers members = new UnionMembers(type, definitions::declaration);
        boolean exclusive = members.discriminator() != null;
        List<JsonObject> schemas = new ArrayList<>();
        for (Type member : type.members()) {
            JsonObject schema = write(member, Checks.NONE);
            JsonObject forbidden = new JsonObject();
            for (String key : exclusive ? Set.<String>of() : members.keysOfLarger(schemas.size())) {
                forbidden.put(key, false);
            }
            schemas.add(
                    forbidden.isEmpty()
                            ? schema
                            : ofType("object").put("allOf", List.of(schema)).put("properties", forbidden));
        }
        return new JsonObject().put(exclusive ? "oneOf" : "anyOf", schemas);
    }

    @Override
    public JsonObject named(Type.Named type) {
        return new JsonObject().put("$ref", definitions.referenceTo(type.id()));
    }

    @Override
    public JsonObject variable(Type.Variable type) {
        return new JsonObject();
    }

    @Override
    public JsonObject instance(Type.Instance type) {
        return new JsonObject();
    }

    @Override
    public JsonObject external(Type.External type) {
        return new JsonObject();
    }

    private static JsonObject ofType(String name) {
        return new JsonObject().put("type", name);
    }
}
