package dev.schematic.processor.render.jsonschema;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Lists;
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
        rules = new JsonSchemaRules(!openApi);
    }

    JsonObject declare(Declaration declaration) {
        JsonObject schema = write(declaration.type(), Checks.NONE);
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
            JsonSchemaRules.add(schema, JsonObject.of("not", ofType("null")));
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
            case STRING_OR_NUMBER -> JsonObject.of("anyOf", List.of(ofType("string"), ofType("number")));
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
        return rules.apply(checks, form == null ? schema : schema.put("pattern", form.regex()));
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
        Lists.filter(values, Enums::isFinite).forEach(value -> distinct.put(CodeWriter.literal(value), value));
        List<Value> possible = List.copyOf(distinct.values());
        JsonObject schema = switch (possible.size()) {
            case 0 -> JsonObject.of("not", new JsonObject());
            case 1 -> JsonObject.of("const", possible.get(0));
            default -> JsonObject.of("enum", possible);
        };
        return openApi ? OpenApiKeywords.typed(possible, schema) : schema;
    }

    @Override
    public JsonObject orNull(Type.OrNull type) {
        JsonObject schema = definitions.adjust(type.type(), type.type().accept(this));
        return openApi && OpenApiKeywords.canListNull(schema)
                ? schema.put("type", List.of(String.valueOf(schema.get("type")), "null"))
                : JsonObject.of("anyOf", List.of(schema, ofType("null")));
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
        return ofType("array")
                .putUnlessEmpty("prefixItems", elements)
                .putIf(!elements.isEmpty(), "minItems", elements.size())
                .put("items", false);
    }

    @Override
    public JsonObject map(Type.MapOf type) {
        JsonObject keys = keysOf(type.key().nonNull());
        JsonObject schema = ofType("object").putIf(!keys.keys().equals(Set.of("type")), "propertyNames", keys);
        JsonObject value = write(type.value(), checks.inside(Constraint.Step.VALUE));
        List<Value> listed = openApi ? listedKeys(type.key().nonNull()) : null;
        if (listed == null) {
            return rules.apply(checks, schema.put("additionalProperties", value));
        }
        // Generators pass over propertyNames.
        JsonObject properties = new JsonObject();
        MapKeys.spell(listed).forEach(key -> properties.put(((Value.Text) key).value(), value));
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
        return key.isNumber()
                ? ofType("string").put("pattern", ScalarForms.NUMERIC_KEY)
                : rules.apply(checks.inside(Constraint.Step.KEY), ofType("string"));
    }

    @Override
    public JsonObject shape(Type.Shape type) {
        JsonObject properties = new JsonObject();
        List<String> required = new ArrayList<>();
        for (Property property : type.properties()) {
            Checks applying = applying(Checks.of(property));
            JsonObject value = detailed(property.doc(), write(property.type(), applying));
            JsonObject schema = definitions.documented(ConstraintDocs.of(property), value);
            Object example = openApi ? HintValues.of(property.doc().example(), schema) : null;
            if (example != null) {
                schema.put("examples", List.of(example));
            }
            properties.put(property.name(), definitions.from(property.origin(), schema));
            if (!property.optional() || applying.has(Rule.Plain.PRESENT)) {
                required.add(property.name());
            }
        }
        JsonObject schema = ofType("object").put("properties", properties).putUnlessEmpty("required", required);
        return type.rest() == null ? schema : schema.put("additionalProperties", write(type.rest(), Checks.NONE));
    }

    @Override
    public JsonObject union(Type.Union type) {
        List<JsonObject> schemas = Lists.map(type.members(), member -> write(member, Checks.NONE));
        UnionMembers members = new UnionMembers(type, definitions::declaration);
        String property = members.discriminator();
        if (openApi) {
            JsonObject mapping = property == null ? null : OpenApiKeywords.discriminator(type, property, definitions);
            return JsonObject.of(mapping == null ? "anyOf" : "oneOf", schemas).putUnlessEmpty("discriminator", mapping);
        } else if (!constrained) {
            // The contract closes its objects, so that they cannot pass for one another.
            return JsonObject.of("anyOf", schemas);
        }
        for (int i = 0; i < schemas.size() && property == null; i++) {
            JsonObject forbidden = new JsonObject();
            members.keysOfLarger(i).forEach(key -> forbidden.put(key, false));
            JsonObject guarded = ofType("object").put("allOf", List.of(schemas.get(i)));
            schemas.set(i, forbidden.isEmpty() ? schemas.get(i) : guarded.put("properties", forbidden));
        }
        return JsonObject.of(property == null ? "anyOf" : "oneOf", schemas);
    }

    @Override
    public JsonObject named(Type.Named type) {
        return JsonObject.of("$ref", definitions.referenceTo(type.id()));
    }

    @Override
    public JsonObject variable(Type.Variable type) {
        return new JsonObject();
    }

    @Override
    public JsonObject instance(Type.Instance type) {
        boolean isFile = openApi && type.equals(Payload.BINARY.type());
        return isFile ? ofType("string").put("format", "binary") : new JsonObject();
    }

    @Override
    public JsonObject external(Type.External type) {
        return new JsonObject();
    }

    private static JsonObject ofType(String name) {
        return JsonObject.of("type", name);
    }
}
