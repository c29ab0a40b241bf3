package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Relation;
import dev.schematic.processor.model.Resource;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.file.Documents;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a file's {@code Schema} object is made from: its metadata, and the relations among its attributes. */
final class Resources {

    private final SchematicFile file;
    private final Entry root;
    private final Options options;
    private final Diagnostics diagnostics;

    Resources(SchematicFile file, Entry root, Options options, Diagnostics diagnostics) {
        this.file = file;
        this.root = root;
        this.options = options;
        this.diagnostics = diagnostics;
    }

    static Map<String, Relation.Kind> kindsByName() {
        Map<String, Relation.Kind> kinds = new LinkedHashMap<>();
        for (Relation.Kind kind : Relation.Kind.values()) {
            kinds.put(kind.text(), kind);
        }
        return kinds;
    }

    /**
     * Shapeshifter makes a single primary key a {@code key}, whatever type it states, unless that is in shorthand. The
     * command line follows it, but not for GraphQL, which has no shorthand.
     */
    boolean isTakenAsKey(String attribute) {
        Entry key = root.get("meta").entries().get("primaryKey");
        return attribute.equals(key == null ? "id" : key.value())
                && root.get("attributes").get(attribute).value() instanceof Map
                && options.entryPoint() == EntryPoint.CLI
                && !Documents.isGraphql(file.path());
    }

    /** Null where the file has no resource name. */
    @Nullable
    Resource read(Type.Shape attributes) {
        Entry meta = root.get("meta");
        Entry key = meta.get("primaryKey");
        for (Entry part : key.value() instanceof List ? key.items() : List.of(key)) {
            checkIsAttribute(part, attributes);
        }
        String name = meta.get("resourceName").text();
        if (name.isEmpty()) {
            return null;
        }
        Map<String, Value> metadata = new LinkedHashMap<>();
        for (Map.Entry<String, Entry> entry : meta.entries().entrySet()) {
            if (!entry.getKey().equals("resourceName") && !entry.getKey().equals("primaryKey")) {
                metadata.put(entry.getKey(), Values.of(entry.getValue(), diagnostics));
            }
        }
        boolean hasKey = key.value() instanceof List || !key.text().isEmpty();
        return new Resource(name, hasKey ? Values.of(key, diagnostics) : null, metadata, relations());
    }

    private void checkIsAttribute(Entry key, Type.Shape attributes) {
        if (key.text().isEmpty() || attributes.property(key.text()) != null) {
            return;
        }
        String message = "The primary key \"" + key.text() + "\" is not an attribute. "
                + Hints.choose(
                        key.text(),
                        attributes.properties().stream().map(Property::name).toList());
        // Shapeshifter takes such a file, so the command that replaces it must too.
        if (options.entryPoint() == EntryPoint.CLI) {
            diagnostics.warning(Tag.UNKNOWN_ATTRIBUTE, key.origin(), message);
        } else {
            diagnostics.error(Tag.UNKNOWN_ATTRIBUTE, key.origin(), message);
        }
    }

    private List<Relation> relations() {
        List<Relation> relations = new ArrayList<>();
        for (Map.Entry<String, Entry> attribute :
                root.get("attributes").entries().entrySet()) {
            Relation relation = relationOf(attribute.getKey(), attribute.getValue());
            if (relation != null && !isTakenAsKey(attribute.getKey())) {
                relations.add(relation);
            }
        }
        return relations;
    }

    private @Nullable Relation relationOf(String attribute, Entry definition) {
        Kind kind = Kind.of(definition.value());
        if (kind == Kind.POLYMORPH) {
            return isExported(definition) ? morph(new Polymorph(attribute, definition)) : null;
        } else if (kind == Kind.ARRAY) {
            return association(attribute, definition.get("valueType"), Relation.Kind.HAS_MANY);
        } else if (kind == Kind.OBJECT) {
            return association(attribute + "_value", definition.get("valueType"), Relation.Kind.HAS_MANY);
        }
        return association(attribute, definition, Relation.Kind.HAS_ONE);
    }

    private @Nullable Relation association(String attribute, Entry definition, Relation.Kind usual) {
        String target = Kind.of(definition.value()) == Kind.REFERENCE ? targetOf(definition) : null;
        if (target == null) {
            return null;
        }
        Relation.Kind kind =
                kindsByName().getOrDefault(definition.get("relation").text(), usual);
        return new Relation.Association(attribute, kind, target, definition.origin());
    }

    private Relation morph(Polymorph polymorph) {
        Map<String, String> targets = new LinkedHashMap<>();
        for (Entry member : polymorph.members()) {
            String target = targetOf(member);
            if (target != null && member.get("name").isPresent()) {
                targets.put(member.get("name").text(), target);
            } else if (target != null && options.isOn(Option.SCHEMAS)) {
                diagnostics.error(
                        Tag.INVALID_SCHEMATIC,
                        member.origin(),
                        "This member of a polymorph has no \"name\". Give it the text that " + polymorph.attribute()
                                + polymorph.typeSuffix() + " holds for it.");
            }
        }
        return new Relation.Morph(
                polymorph.attribute(),
                targets,
                polymorph.keySuffix(),
                polymorph.typeSuffix(),
                polymorph.definition().origin());
    }

    /** The id of the unit that the definition relates to; null for a local shape, or where it is not exported. */
    private @Nullable String targetOf(Entry definition) {
        SchematicFile target = definition.get("self").flagOr(false)
                ? file
                : file.references().get(definition.get("reference").text());
        return target != null && isExported(definition) ? target.id() : null;
    }

    private static boolean isExported(Entry definition) {
        return definition.get("export").flagOr(true);
    }
}
