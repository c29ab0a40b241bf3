package dev.schematic.processor.read.file.schematic;

import static dev.schematic.validation.Schemas.any;
import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.choose;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.union;
import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.validation.GeneralSchema;
import dev.schematic.validation.ObjectSchema;
import dev.schematic.validation.Schema;
import dev.schematic.validation.ShapeSchema;
import dev.schematic.validation.StringSchema;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The structure of a type definition. The schema of each kind is built when a file first uses it. */
final class DefinitionSchemas {
    static final List<String> MODIFIERS = List.of("nullable", "optional", "null", "required");
    private static final List<Kind> ENUM_VALUES = List.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN, Kind.KEY);
    private static final List<Kind> MAP_KEYS = List.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN, Kind.KEY, Kind.ENUM);
    private static final List<Kind> POLYMORPH_MEMBERS = List.of(Kind.REFERENCE, Kind.SHAPE);

    private final GeneralSchema<Object> definition = choose(this::schemaOf);
    private final Map<Kind, ShapeSchema> byKind = new EnumMap<>(Kind.class);
    private final Map<List<?>, ShapeSchema> enums = new HashMap<>();
    private final Schema<Object> anything = any();

    /** A map from names to definitions. */
    ObjectSchema<Object> attributes() {
        return object(definition);
    }

    private Schema<?> schemaOf(Object value) {
        Kind kind = Kind.of(value);
        if (!(value instanceof Map<?, ?> map)) {
            return kind != null && kind.isPrimitive() ? anything : typeName();
        }
        if (kind == null) {
            return shape().field("type", typeName().required());
        }
        ShapeSchema schema = byKind.computeIfAbsent(kind, this::expanded);
        return kind == Kind.ENUM ? withValues(schema, map) : schema;
    }

    /** Refuses a name that is no type, or that cannot stand alone. */
    private static StringSchema typeName() {
        return string().custom(name -> {
            if (Kind.of(name) == null) {
                throw new TaggedCheckException(
                        Tag.UNKNOWN_TYPE, "\"" + name + "\" is not a type. " + Hints.choose(name, Kind.spellings()));
            }
            throw new TaggedCheckException(
                    Tag.INVALID_SCHEMATIC,
                    "The type \"" + name + "\" needs more than its name. Write it as { \"type\": \"" + name
                            + "\", ... }.");
        });
    }

    private ShapeSchema expanded(Kind kind) {
        ShapeSchema common = shape().exact().field("type", anything);
        for (String modifier : MODIFIERS) {
            common = common.field(modifier, bool());
        }
        return switch (kind) {
            case STRING, NUMBER, BOOLEAN, KEY, UNKNOWN -> common;
            case ARRAY -> common.field("valueType", definition.required());
            case OBJECT ->
                common.field("keyType", limitedTo(MAP_KEYS, "A key", this::schemaOf))
                        .field("valueType", definition.required());
            case ENUM -> {
                Schema<?> valueType = limitedTo(ENUM_VALUES, "An enum's value", this::schemaOf)
                        .required();
                yield common.field("valueType", valueType).field("constant", bool());
            }
            case SHAPE ->
                common.field("attributes", attributes().notEmpty().undefinable().xor("reference"))
                        .field("reference", name());
            case UNION -> common.field("valueTypes", nonEmptyList(definition));
            case REFERENCE ->
                common.field("reference", name())
                        .field("self", bool())
                        .field("subset", string())
                        .field("export", bool())
                        .field("relation", relation());
            case POLYMORPH -> {
                Schema<?> member = limitedTo(POLYMORPH_MEMBERS, "A polymorph's member", this::polymorphMember);
                yield withMorphFields(common).field("valueTypes", nonEmptyList(member));
            }
            case INSTANCE -> common.field("contract", contract().required());
        };
    }

    private ShapeSchema withValues(ShapeSchema schema, Map<?, ?> enumeration) {
        Kind kind = requireNonNullElse(Kind.of(enumeration.get("valueType")), Kind.UNKNOWN);
        boolean ofConstants = Boolean.TRUE.equals(enumeration.get("constant"));
        return enums.computeIfAbsent(
                List.of(kind, ofConstants), key -> schema.field("values", nonEmptyList(enumValue(kind, ofConstants))));
    }

    private Schema<?> enumValue(Kind kind, boolean ofConstants) {
        Schema<?> plain = switch (kind) {
            case STRING -> string();
            case NUMBER -> number();
            case BOOLEAN -> bool();
            case KEY -> union(string(), number());
            default -> anything;
        };
        return ofConstants ? choose(item -> item instanceof String ? anything : plain) : plain;
    }

    private static Schema<?> nonEmptyList(Schema<?> item) {
        return array(item).notEmpty().required();
    }

    private Schema<?> polymorphMember(Object value) {
        Schema<?> schema = schemaOf(value);
        return schema instanceof ShapeSchema fields ? withMorphFields(fields).field("name", name()) : schema;
    }

    private static ShapeSchema withMorphFields(ShapeSchema schema) {
        return schema.field("keySuffix", name()).field("typeSuffix", name()).field("export", bool());
    }

    private static GeneralSchema<Object> limitedTo(
            List<Kind> kinds, String subject, Function<Object, Schema<?>> schemaOf) {
        return choose(value -> {
            Kind kind = Kind.of(value);
            if (kind == null || kinds.contains(kind)) {
                return schemaOf.apply(value);
            }
            String allowed = kinds.stream().map(Kind::text).collect(Collectors.joining(", "));
            throw new TaggedCheckException(
                    Tag.INVALID_SCHEMATIC,
                    subject + " cannot be of the type " + kind.text() + ". Use one of: " + allowed + ".");
        });
    }

    /** Empty text means the usual kind, as it does for {@code subset}. */
    private Schema<Object> relation() {
        StringSchema kinds = string().oneOf(Resources.kindsByName().keySet());
        return choose(value -> "".equals(value) ? anything : kinds);
    }

    private static StringSchema name() {
        return string().notEmpty().undefinable();
    }

    private static StringSchema contract() {
        return string().custom(contract -> {
            int open = contract.indexOf('<');
            boolean valid = open < 0
                    ? Identifiers.isPath(contract)
                    : Identifiers.isPath(contract.substring(0, open))
                            && contract.substring(open).matches("<[\\w$.,<>\\[\\]| ]+>");
            if (!valid) {
                throw new TaggedCheckException(
                        Tag.INVALID_NAME,
                        "\"" + contract + "\" is not the name of a class. Write one such as Date or models.User.");
            }
        });
    }
}
