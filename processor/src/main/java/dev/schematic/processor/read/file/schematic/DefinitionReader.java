package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.file.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the type definitions of one file into types. A faulty one becomes unknown, once it has been reported. */
record DefinitionReader(SchematicFile file, Options options, Diagnostics diagnostics) {
    Type.Shape shape(Node attributes) {
        List<Property> properties = new ArrayList<>();
        for (Node attribute : attributes.entries()) {
            properties.add(property(attribute));
        }
        return new Type.Shape(properties);
    }

    Property property(Node attribute) {
        Type type = type(attribute, attribute.key());
        return Property.of(attribute.key(), type, attribute.keyOrigin()).withOptional(isOptional(attribute));
    }

    boolean isNullable(Node definition) {
        return definition.get("nullable").flagOr(definition.get("null").flagOr(options.isOn(Option.NULLABLE)));
    }

    private boolean isOptional(Node definition) {
        return definition.get("optional").flagOr(!definition.get("required").flagOr(!options.isOn(Option.OPTIONAL)));
    }

    /** @param attribute names any enum inside the type */
    private Type type(Node definition, String attribute) {
        return nonNull(definition, attribute).withNull(isNullable(definition));
    }

    private Type nonNull(Node definition, String attribute) {
        Kind kind = Kind.of(definition.data());
        if (kind == null) {
            return Scalar.UNKNOWN;
        }
        return switch (kind) {
            case STRING -> Scalar.STRING;
            case NUMBER -> Scalar.NUMBER;
            case BOOLEAN -> Scalar.BOOLEAN;
            case KEY -> Scalar.KEY;
            case UNKNOWN -> Scalar.UNKNOWN;
            case ARRAY -> {
                Node element = definition.get("valueType");
                yield new Type.ArrayOf(type(element, attribute), isOptional(element));
            }
            case OBJECT -> map(definition, attribute);
            case ENUM -> inlineEnum(definition, attribute);
            case SHAPE ->
                definition.get("reference").isPresent()
                        ? namedShape(definition.get("reference"))
                        : shape(definition.get("attributes"));
            case UNION, POLYMORPH -> union(definition, attribute, kind == Kind.POLYMORPH);
            case REFERENCE -> reference(definition);
            case INSTANCE -> new Type.Instance(definition.get("contract").text());
        };
    }

    private Type map(Node definition, String attribute) {
        Node key = definition.get("keyType");
        Node value = definition.get("valueType");
        Type keyType = key.isPresent() ? nonNull(key, attribute + "_key") : Scalar.STRING;
        return new Type.MapOf(keyType, type(value, attribute + "_value"), isOptional(value));
    }

    private Type union(Node definition, String attribute, boolean polymorph) {
        List<Type> members = new ArrayList<>();
        Set<Integer> optional = new HashSet<>();
        for (Node member : definition.get("valueTypes").items()) {
            if (isOptional(member)) {
                optional.add(members.size());
            }
            members.add(nonNull(member, attribute + "_" + members.size()));
        }
        return members.isEmpty() ? Scalar.UNKNOWN : new Type.Union(members, null, polymorph, optional);
    }

    private Type inlineEnum(Node definition, String attribute) {
        boolean ofConstants = definition.get("constant").flagOr(false);
        List<Value> values = new ArrayList<>();
        List<String> constants = new ArrayList<>();
        for (Node item : definition.get("values").items()) {
            boolean isName = ofConstants && item.data() instanceof String;
            values.add(isName ? constantNamed(item) : Values.of(item, diagnostics));
            if (ofConstants) {
                constants.add(item.text());
            }
        }
        return new Type.InlineEnum(SchematicFile.words(attribute), values, constants);
    }

    private Value constantNamed(Node name) {
        String text = name.text();
        Node constant = file.section("constants").get(text);
        for (SchematicFile other : file.references.values()) {
            constant = constant.or(other.section("constants").get(text));
        }
        Object value = constant.data();
        if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
            String problem = "No constant \"" + text + "\" holds a string, number or boolean. ";
            diagnostics.error(Tag.UNKNOWN_REFERENCE, name.origin(), problem + fix(text, "constants"));
        }
        return Values.of(constant, diagnostics);
    }

    private Type namedShape(Node name) {
        if (file.section("shapes").get(name.text()).isPresent()) {
            return new Type.Named(new DeclarationId(file.id, SchematicFile.words(name.text())));
        }
        return undeclared(name, "shapes");
    }

    private Type reference(Node definition) {
        Node name = definition.get("reference");
        boolean self = definition.get("self").flagOr(false);
        if (self == name.isPresent() && definition.data() instanceof Map) {
            diagnostics.error(
                    Tag.INVALID_SCHEMATIC,
                    definition.origin(),
                    "A reference has one target. Give either \"reference\", with a key of \"references\", or \"self\": true.");
            return Scalar.UNKNOWN;
        }
        SchematicFile target = file.targetOf(definition);
        if (target != null) {
            return new Type.Named(new DeclarationId(
                    target.id, SchematicFile.words(definition.get("subset").text())));
        }
        // A reference that is declared and leads nowhere has been reported.
        return file.section("references").get(name.text()).isPresent()
                ? Scalar.UNKNOWN
                : undeclared(name, "references");
    }

    private Type undeclared(Node name, String section) {
        if (!name.text().isEmpty()) {
            String problem = "\"" + name.text() + "\" is not a key of \"" + section + "\". ";
            diagnostics.error(Tag.UNKNOWN_REFERENCE, name.origin(), problem + fix(name.text(), section));
        }
        return Scalar.UNKNOWN;
    }

    private String fix(String name, String section) {
        List<String> others = file.section(section).entries().stream()
                .map(Node::key)
                .filter(key -> !key.equals(name))
                .toList();
        return others.isEmpty() ? "Declare it under \"" + section + "\"." : Hints.choose(name, others);
    }
}
