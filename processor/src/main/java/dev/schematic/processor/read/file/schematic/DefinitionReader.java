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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the type definitions of one file into types. A faulty one becomes unknown, once it has been reported. */
final class DefinitionReader {
    private final SchematicFile file;
    private final Entry root;
    private final Diagnostics diagnostics;
    private final boolean nullableByDefault;
    private final boolean optionalByDefault;

    DefinitionReader(SchematicFile file, Entry root, Options options, Diagnostics diagnostics) {
        this.file = file;
        this.root = root;
        this.diagnostics = diagnostics;
        nullableByDefault = options.isOn(Option.NULLABLE);
        optionalByDefault = options.isOn(Option.OPTIONAL);
    }

    Type.Shape shape(Entry attributes) {
        List<Property> properties = new ArrayList<>();
        for (Map.Entry<String, Entry> attribute : attributes.entries().entrySet()) {
            properties.add(property(attribute.getKey(), attribute.getValue()));
        }
        return new Type.Shape(properties);
    }

    Property property(String name, Entry definition) {
        return Property.of(name, type(definition, name), definition.keyOrigin()).withOptional(isOptional(definition));
    }

    boolean isNullable(Entry definition) {
        return definition.get("nullable").flagOr(definition.get("null").flagOr(nullableByDefault));
    }

    private boolean isOptional(Entry definition) {
        return definition.get("optional").flagOr(!definition.get("required").flagOr(!optionalByDefault));
    }

    /** @param attribute names any enum inside the type */
    private Type type(Entry definition, String attribute) {
        return nonNull(definition, attribute).withNull(isNullable(definition));
    }

    private Type nonNull(Entry definition, String attribute) {
        Kind kind = Kind.of(definition.value());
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
                Entry element = definition.get("valueType");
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

    private Type map(Entry definition, String attribute) {
        Entry key = definition.get("keyType");
        Entry value = definition.get("valueType");
        Type keyType = key.isPresent() ? nonNull(key, attribute + "_key") : Scalar.STRING;
        return new Type.MapOf(keyType, type(value, attribute + "_value"), isOptional(value));
    }

    private Type union(Entry definition, String attribute, boolean polymorph) {
        List<Type> members = new ArrayList<>();
        Set<Integer> optional = new HashSet<>();
        for (Entry member : definition.get("valueTypes").items()) {
            if (isOptional(member)) {
                optional.add(members.size());
            }
            members.add(nonNull(member, attribute + "_" + members.size()));
        }
        return members.isEmpty() ? Scalar.UNKNOWN : new Type.Union(members, null, polymorph, optional);
    }

    private Type inlineEnum(Entry definition, String attribute) {
        boolean ofConstants = definition.get("constant").flagOr(false);
        List<Value> values = new ArrayList<>();
        List<String> constants = new ArrayList<>();
        for (Entry item : definition.get("values").items()) {
            boolean isName = ofConstants && item.value() instanceof String;
            values.add(isName ? constantNamed(item) : Values.of(item, diagnostics));
            if (ofConstants) {
                constants.add(item.text());
            }
        }
        return new Type.InlineEnum(NameCasing.words(attribute), values, constants);
    }

    private Value constantNamed(Entry name) {
        String text = name.text();
        Entry constant = root.get("constants").get(text);
        for (SchematicFile other : file.references().values()) {
            Entry otherRoot = other.root();
            constant = otherRoot == null
                    ? constant
                    : constant.or(otherRoot.get("constants").get(text));
        }
        Object value = constant.value();
        if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
            diagnostics.error(
                    Tag.UNKNOWN_REFERENCE,
                    name.origin(),
                    "No constant \"" + text + "\" holds a string, number or boolean. " + fix(text, "constants"));
        }
        return Values.of(constant, diagnostics);
    }

    private Type namedShape(Entry name) {
        if (root.get("shapes").get(name.text()).isPresent()) {
            return new Type.Named(new DeclarationId(file.id(), NameCasing.words(name.text())));
        }
        return undeclared(name, "shapes");
    }

    private Type reference(Entry definition) {
        Entry name = definition.get("reference");
        boolean self = definition.get("self").flagOr(false);
        if (self == name.isPresent() && definition.value() instanceof Map) {
            diagnostics.error(
                    Tag.INVALID_SCHEMATIC,
                    definition.origin(),
                    "A reference has one target. Give either \"reference\", with a key of \"references\", or \"self\": true.");
            return Scalar.UNKNOWN;
        }
        SchematicFile target = self ? file : file.references().get(name.text());
        if (target != null) {
            return new Type.Named(new DeclarationId(
                    target.id(), NameCasing.words(definition.get("subset").text())));
        }
        // A reference that is declared and leads nowhere has been reported.
        return root.get("references").get(name.text()).isPresent() ? Scalar.UNKNOWN : undeclared(name, "references");
    }

    private Type undeclared(Entry name, String section) {
        if (!name.text().isEmpty()) {
            diagnostics.error(
                    Tag.UNKNOWN_REFERENCE,
                    name.origin(),
                    "\"" + name.text() + "\" is not a key of \"" + section + "\". " + fix(name.text(), section));
        }
        return Scalar.UNKNOWN;
    }

    private String fix(String name, String section) {
        Set<String> others = new LinkedHashSet<>(root.get(section).entries().keySet());
        others.remove(name);
        return others.isEmpty() ? "Declare it under \"" + section + "\"." : Hints.choose(name, others);
    }
}
