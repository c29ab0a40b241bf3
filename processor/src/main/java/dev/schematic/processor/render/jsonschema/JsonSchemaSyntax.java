package dev.schematic.processor.render.jsonschema;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Payload;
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
import org.jspecify.annotations.Nullable;

/** Spells types, which have no generics, as JSON Schemas. */
final class JsonSchemaSyntax implements Type.Visitor<JsonObject> {
    private final Model model;
    private final SchemaDefinitions definitions;
    private final Nullability nullability;
    private final boolean openApi;
    private final boolean constrained;
    private final JsonSchemaRules rules;
    private Checks checks = Checks.NONE;

    JsonSchemaSyntax(Model model, SchemaDefinitions definitions, Nullability nullability, SchemaDialect dialect) {
        this.model = model;
        this.definitions = definitions;
        this.nullability = nullability;
        openApi = dialect == SchemaDialect.OPENAPI;
        constrained = dialect != SchemaDialect.SHAPES;
        rules = new JsonSchemaRules(dialect);
    }

    JsonObject declare(Declaration declaration) {
        JsonObject schema = declaration instanceof Declaration.OfType typed
                ? write(typed.type(), Checks.NONE)
                : oneOf(Enums.values((Declaration.OfEnum) declaration));
        if (openApi && declaration instanceof Declaration.OfEnum declared) {
            OpenApiKeywords.describeMembers(declared, schema);
        }
        return definitions.documented(declaration.doc(), detailed(declaration.doc(), schema));
    }

    JsonObject detailed(Doc doc, JsonObject schema) {
        return openApi ? OpenApiKeywords.addDetails(doc.wire(), schema) : schema;
    }

    Checks applying(Checks declared) {
        return constrained ? declared : Checks.NONE;
    }

    JsonObject write(Type declared, Checks applying) {
        boolean notNull = applying.has(Rule.Plain.NOT_NULL);
        if (applying.has(Rule.Plain.NULL)) {
            return notNull ? oneOf(List.of()) : ofType("null");
        }
        Type opened = applying.open(declared, definitions::declaration);
        Type type = notNull ? opened.nonNull() : opened;
        Checks outer = checks;
        checks = applying;
        JsonObject schema = definitions.adjust(type, type.accept(this));
        checks = outer;
        if (notNull && (nullability.acceptsNull(type) || schema.isEmpty())) {
            JsonSchemaRules.add(schema, new JsonObject().put("not", ofType("null")));
        }
        return schema;
    }

    @Override
    public JsonObject scalar(Scalar meant) {
        Scalar type = meant.plain();
        Double maximum = ScalarForms.maximumOf(type);
        JsonObject schema = switch (type.json()) {
            case STRING -> ofType("string");
            case NUMBER -> ofType(type == Scalar.NUMBER ? "number" : "integer");
            case BOOLEAN -> ofType("boolean");
            case STRING_OR_NUMBER -> new JsonObject().put("anyOf", List.of(ofType("string"), ofType("number")));
            case NULL -> ofType("null");
            case ANY -> new JsonObject();
        };
        JsonObject brief = openApi ? OpenApiKeywords.formOf(type) : null;
        if (brief != null) {
            return rules.apply(checks, schema.putAll(brief));
        }
        if (maximum != null) {
            schema.put("minimum", -maximum - 1).put("maximum", maximum);
        }
        ScalarForms.Form form = ScalarForms.of(type);
        if (form != null) {
            schema.put("pattern", form.regex());
        }
        return rules.apply(checks, schema);
    }

    @Override
    public JsonObject literal(Type.Literal type) {
        return oneOf(List.of(type.value()));
    }

    @Override
    public JsonObject inlineEnum(Type.InlineEnum type) {
        return oneOf(type.values());
    }

    private JsonObject oneOf(List<Value> values) {
        Map<String, Value> distinct = new LinkedHashMap<>();
        for (Value value : values) {
            if (!(value instanceof Value.Numeric number) || Double.isFinite(number.value())) {
                distinct.put(CodeWriter.literal(value), value);
            }
        }
        List<Value> possible = List.copyOf(distinct.values());
        JsonObject schema = switch (possible.size()) {
            case 0 -> new JsonObject().put("not", new JsonObject());
            case 1 -> new JsonObject().put("const", possible.get(0));
            default -> new JsonObject().put("enum", possible);
        };
        return openApi ? OpenApiKeywords.typed(possible, schema) : schema;
    }

    @Override
    public JsonObject orNull(Type.OrNull type) {
        JsonObject schema = definitions.adjust(type.type(), type.type().accept(this));
        return openApi && OpenApiKeywords.canListNull(schema)
                ? schema.put("type", List.of(String.valueOf(schema.get("type")), "null"))
                : new JsonObject().put("anyOf", List.of(schema, ofType("null")));
    }

    @Override
    public JsonObject array(Type.ArrayOf type) {
        JsonObject items = write(type.element(), checks.inside(Constraint.Step.ITEM));
        return rules.apply(checks, ofType("array").put("items", items));
    }

    @Override
    public JsonObject tuple(Type.Tuple type) {
        List<JsonObject> elements = new ArrayList<>();
        for (Type element : type.elements()) {
            elements.add(write(element, applying(Checks.of(type, elements.size()))));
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
        JsonObject value = write(type.value(), checks.inside(Constraint.Step.VALUE));
        List<Value> listed = openApi ? listedKeys(type.key().nonNull()) : null;
        if (listed == null) {
            return rules.apply(checks, schema.put("additionalProperties", value));
        }
        // Generators pass over propertyNames.
        JsonObject properties = new JsonObject();
        for (Value key : MapKeys.spell(listed)) {
            properties.put(((Value.Text) key).value(), value);
        }
        return rules.apply(checks, schema.put("properties", properties));
    }

    private @Nullable List<Value> listedKeys(Type key) {
        // A copy of a generic type may have anything in the place of a variable.
        boolean copy =
                key instanceof Type.Named named && definitions.declaration(named.id()) instanceof Declaration.OfType;
        return copy ? null : MapKeys.of(key, model);
    }

    private JsonObject keysOf(Type key) {
        List<Value> keys = listedKeys(key);
        if (keys != null) {
            List<Value> spelt = MapKeys.spell(keys);
            return key instanceof Type.Named named && spelt.equals(keys) ? named(named) : oneOf(spelt);
        }
        return key instanceof Scalar scalar && scalar.json() == Scalar.Json.NUMBER
                ? ofType("string").put("pattern", ScalarForms.NUMERIC_KEY)
                : rules.apply(checks.inside(Constraint.Step.KEY), ofType("string"));
    }

    @Override
    public JsonObject shape(Type.Shape type) {
        JsonObject properties = new JsonObject();
        List<String> required = new ArrayList<>();
        for (Property property : type.properties()) {
            Checks applying = applying(Checks.of(property));
            JsonObject schema = definitions.documented(
                    ConstraintDocs.of(property), detailed(property.doc(), write(property.type(), applying)));
            Object example = openApi ? HintValues.of(property.doc().example(), schema) : null;
            if (example != null) {
                schema.put("examples", List.of(example));
            }
            properties.put(property.name(), definitions.from(property.origin(), schema));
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
        if (openApi) {
            return openApiUnion(type, members.discriminator());
        }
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

    private JsonObject openApiUnion(Type.Union type, @Nullable String property) {
        List<JsonObject> schemas = new ArrayList<>();
        for (Type member : type.members()) {
            schemas.add(write(member, Checks.NONE));
        }
        JsonObject discriminator = property == null ? null : OpenApiKeywords.discriminator(type, property, definitions);
        return discriminator == null
                ? new JsonObject().put("anyOf", schemas)
                : new JsonObject().put("oneOf", schemas).put("discriminator", discriminator);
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
        return openApi && type.equals(Payload.BINARY.type())
                ? ofType("string").put("format", "binary")
                : new JsonObject();
    }

    @Override
    public JsonObject external(Type.External type) {
        return new JsonObject();
    }

    private static JsonObject ofType(String name) {
        return new JsonObject().put("type", name);
    }
}
