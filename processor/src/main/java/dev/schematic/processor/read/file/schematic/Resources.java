package dev.schematic.processor.read.file.schematic;

import static java.util.Objects.requireNonNullElse;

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
import dev.schematic.processor.read.file.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a file's {@code Schema} object is made from: its metadata, and the relations among its attributes. */
record Resources(SchematicFile file, Options options, Diagnostics diagnostics) {
    static Map<String, Relation.Kind> kindsByName() {
        Map<String, Relation.Kind> kinds = new LinkedHashMap<>();
        for (Relation.Kind kind : Relation.Kind.values()) {
            kinds.put(kind.text(), kind);
        }
        return kinds;
    }

    static String keySuffix(Node polymorph) {
        return setting(polymorph, "keySuffix").textOr("_id");
    }

    static String typeSuffix(Node polymorph) {
        return setting(polymorph, "typeSuffix").textOr("_type");
    }

    /** It may stand on the polymorph or on one of its members. */
    private static Node setting(Node polymorph, String key) {
        Node setting = polymorph.get(key);
        for (Node member : polymorph.get("valueTypes").items()) {
            setting = setting.or(member.get(key));
        }
        return setting;
    }

    /**
     * Shapeshifter makes a single primary key a {@code key}, whatever type it states, unless that is in shorthand. The
     * command line follows it, but not for GraphQL, which has no shorthand.
     */
    boolean isTakenAsKey(Node attribute) {
        Node key = file.section("meta").byKey().get("primaryKey");
        return attribute.key().equals(key == null ? "id" : key.data())
                && attribute.data() instanceof Map
                && options.entryPoint() == EntryPoint.CLI
                && !Documents.isGraphql(file.path);
    }

    /** Null where the file has no resource name. */
    @Nullable
    Resource read(Type.Shape attributes) {
        Node meta = file.section("meta");
        Node key = meta.get("primaryKey");
        for (Node part : key.itemsOrSelf()) {
            checkIsAttribute(part, attributes);
        }
        String name = meta.get("resourceName").text();
        if (name.isEmpty()) {
            return null;
        }
        Map<String, Value> metadata = new LinkedHashMap<>();
        for (Node entry : meta.entries()) {
            if (!entry.key().equals("resourceName") && !entry.key().equals("primaryKey")) {
                metadata.put(entry.key(), Values.of(entry, diagnostics));
            }
        }
        boolean hasKey = key.data() instanceof List || !key.text().isEmpty();
        return new Resource(name, hasKey ? Values.of(key, diagnostics) : null, metadata, relations());
    }

    private void checkIsAttribute(Node key, Type.Shape attributes) {
        if (key.text().isEmpty() || attributes.property(key.text()) != null) {
            return;
        }
        List<String> names =
                attributes.properties().stream().map(Property::name).toList();
        String message =
                "The primary key \"" + key.text() + "\" is not an attribute. " + Hints.choose(key.text(), names);
        // Shapeshifter takes such a file, so the command that replaces it must too.
        if (options.entryPoint() == EntryPoint.CLI) {
            diagnostics.warning(Tag.UNKNOWN_ATTRIBUTE, key.origin(), message);
        } else {
            diagnostics.error(Tag.UNKNOWN_ATTRIBUTE, key.origin(), message);
        }
    }

    private List<Relation> relations() {
        List<Relation> relations = new ArrayList<>();
        for (Node attribute : file.section("attributes").entries()) {
            String name = attribute.key();
            Relation relation = switch (requireNonNullElse(Kind.of(attribute.data()), Kind.UNKNOWN)) {
                case POLYMORPH -> isExported(attribute) ? morph(attribute) : null;
                case ARRAY -> association(name, attribute.get("valueType"), Relation.Kind.HAS_MANY);
                case OBJECT -> association(name + "_value", attribute.get("valueType"), Relation.Kind.HAS_MANY);
                default -> association(name, attribute, Relation.Kind.HAS_ONE);
            };
            if (relation != null && !isTakenAsKey(attribute)) {
                relations.add(relation);
            }
        }
        return relations;
    }

    private @Nullable Relation association(String attribute, Node definition, Relation.Kind usual) {
        String target = Kind.of(definition.data()) == Kind.REFERENCE ? targetOf(definition) : null;
        if (target == null) {
            return null;
        }
        Relation.Kind kind =
                kindsByName().getOrDefault(definition.get("relation").text(), usual);
        return new Relation.Association(attribute, kind, target, definition.origin());
    }

    private Relation morph(Node polymorph) {
        Map<String, String> targets = new LinkedHashMap<>();
        for (Node member : polymorph.get("valueTypes").items()) {
            String target = targetOf(member);
            if (target != null && member.get("name").isPresent()) {
                targets.put(member.get("name").text(), target);
            } else if (target != null && options.isOn(Option.SCHEMAS)) {
                String fix = "Give it the text that " + polymorph.key() + typeSuffix(polymorph) + " holds for it.";
                diagnostics.error(
                        Tag.INVALID_SCHEMATIC, member.origin(), "This member of a polymorph has no \"name\". " + fix);
            }
        }
        return new Relation.Morph(
                polymorph.key(), targets, keySuffix(polymorph), typeSuffix(polymorph), polymorph.origin());
    }

    /** The id of the unit that the definition relates to; null for a local shape, or where it is not exported. */
    private @Nullable String targetOf(Node definition) {
        SchematicFile target = file.targetOf(definition);
        return target != null && isExported(definition) ? target.id : null;
    }

    private static boolean isExported(Node definition) {
        return definition.get("export").flagOr(true);
    }
}
