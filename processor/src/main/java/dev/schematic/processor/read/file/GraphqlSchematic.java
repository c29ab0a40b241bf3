package dev.schematic.processor.read.file;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import graphql.language.EnumTypeDefinition;
import graphql.language.EnumValueDefinition;
import graphql.language.FieldDefinition;
import graphql.language.ListType;
import graphql.language.NonNullType;
import graphql.language.ObjectTypeDefinition;
import graphql.language.ScalarTypeDefinition;
import graphql.language.Type;
import graphql.language.TypeDefinition;
import graphql.language.TypeName;
import graphql.language.UnionTypeDefinition;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what a GraphQL file means as the tree that the same schematic would have in JSON. */
final class GraphqlSchematic {
    private static final Map<String, String> SCALARS = Map.of(
            "ID", "key", "Int", "number", "Float", "number", "Number", "number", "String", "string", "Boolean",
            "boolean");

    private final Source source;
    private final GraphqlDefinitions definitions;
    private final List<ObjectTypeDefinition> objects;
    private final ObjectTypeDefinition schematic;
    private final Map<String, Node> references = new LinkedHashMap<>();
    private final Set<String> openUnions = new HashSet<>();

    GraphqlSchematic(Source source, GraphqlDefinitions definitions) {
        this.source = source;
        this.definitions = definitions;
        this.objects = definitions.objects();
        if (objects.isEmpty()) {
            throw new UnreadableFileException(
                    Tag.SYNTAX,
                    source.whole(),
                    "The file has no \"type\", so it holds no schematic. Move its definitions to the files that use them.");
        }
        this.schematic = objects.get(objects.size() - 1);
    }

    Node tree() {
        Map<String, Node> shapes = new LinkedHashMap<>();
        for (ObjectTypeDefinition shape : objects.subList(0, objects.size() - 1)) {
            source.put(shapes, attributes(shape).under(shape.getName(), originOf(shape)));
        }
        Node attributes = attributes(schematic);
        Origin origin = originOf(schematic);
        Entries root = new Entries(origin).with("name", schematic.getName());
        String primaryKey = primaryKey();
        if (primaryKey != null) {
            root.with("meta", new Entries(origin).with("primaryKey", primaryKey).node());
        }
        return root.with("references", Node.map(references, origin))
                .with("shapes", Node.map(shapes, origin))
                .with("attributes", attributes)
                .node();
    }

    /** Of several fields of the type ID, the one called "id" or else the first: the others are foreign keys. */
    private @Nullable String primaryKey() {
        String found = null;
        for (FieldDefinition field : fields(schematic)) {
            Type<?> type = field.getType() instanceof NonNullType required ? required.getType() : field.getType();
            boolean isId = type instanceof TypeName name && "ID".equals(name.getName());
            if (isId && (found == null || field.getName().equals("id"))) {
                found = field.getName();
            }
        }
        return found;
    }

    private List<FieldDefinition> fields(ObjectTypeDefinition object) {
        return definitions.members(object, ObjectTypeDefinition.class, ObjectTypeDefinition::getFieldDefinitions);
    }

    private Node attributes(ObjectTypeDefinition object) {
        Map<String, Node> attributes = new LinkedHashMap<>();
        for (FieldDefinition field : fields(object)) {
            source.put(attributes, definition(field.getType(), true, 0).under(field.getName(), originOf(field)));
        }
        return Node.map(attributes, originOf(object));
    }

    private Node definition(Type<?> type, boolean nullable, int depth) {
        if (type instanceof NonNullType required) {
            return definition(required.getType(), false, depth);
        }
        Entries entries = new Entries(originOf(type));
        source.admitValue(depth, entries.origin);
        if (type instanceof ListType list) {
            entries.with("type", "array").with("valueType", definition(list.getType(), true, depth + 1));
        } else {
            describe(requireNonNull(((TypeName) type).getName()), entries, depth);
        }
        return entries.with("nullable", nullable).node();
    }

    private void describe(String name, Entries entries, int depth) {
        TypeDefinition<?> definition = definitions.named(name);
        if (name.equals(schematic.getName())) {
            entries.with("type", "reference").with("self", true);
        } else if (definition instanceof ObjectTypeDefinition) {
            entries.with("type", "shape").with("reference", name);
        } else if (definition instanceof EnumTypeDefinition values) {
            entries.with("type", "enum").with("valueType", "string").with("values", enumValues(values));
        } else if (definition instanceof UnionTypeDefinition union) {
            entries.with("type", "union").with("valueTypes", unionMembers(union, entries.origin, depth));
        } else if (SCALARS.containsKey(name)) {
            entries.with("type", SCALARS.get(name));
        } else if (definition instanceof ScalarTypeDefinition) {
            entries.with("type", "unknown");
        } else {
            referToFile(name, definition != null, entries);
        }
    }

    private void referToFile(String name, boolean passedOver, Entries entries) {
        String file = name + Syntax.extensionOf(source.file);
        if (passedOver && !Files.exists(source.file.resolveSibling(file))) {
            source.diagnostics.warning(
                    Tag.GRAPHQL_INTERFACE,
                    entries.origin,
                    name + " is an interface or an input, which is passed over, so this is typed as unknown. "
                            + "Use a union of its types, or describe it in " + file + ".");
            entries.with("type", "unknown");
            return;
        }
        references.putIfAbsent(name, Node.scalar("./" + file, entries.origin).under(name, entries.origin));
        entries.with("type", "reference").with("reference", name);
    }

    private Node enumValues(EnumTypeDefinition definition) {
        List<Node> values = new ArrayList<>();
        for (EnumValueDefinition value : definitions.members(
                definition, EnumTypeDefinition.class, EnumTypeDefinition::getEnumValueDefinitions)) {
            source.admitValue(0, originOf(value));
            values.add(Node.scalar(value.getName(), originOf(value)));
        }
        return Node.list(values, originOf(definition));
    }

    private Node unionMembers(UnionTypeDefinition union, Origin use, int depth) {
        if (!openUnions.add(union.getName())) {
            throw new UnreadableFileException(
                    Tag.SYNTAX, use, "The union " + union.getName() + " is a member of itself. Remove it here.");
        }
        List<Node> members = new ArrayList<>();
        for (Type<?> member :
                definitions.members(union, UnionTypeDefinition.class, UnionTypeDefinition::getMemberTypes)) {
            members.add(definition(member, false, depth + 1));
        }
        openUnions.remove(union.getName());
        return Node.list(members, originOf(union));
    }

    private Origin originOf(graphql.language.Node<?> node) {
        return GraphqlSyntax.originOf(node.getSourceLocation(), source);
    }

    /** A map whose keys are ours, and so all stand at one place in the file. */
    private record Entries(Origin origin, Map<String, Node> entries) {
        Entries(Origin origin) {
            this(origin, new LinkedHashMap<>());
        }

        Entries with(String key, Object value) {
            entries.put(key, (value instanceof Node node ? node : Node.scalar(value, origin)).under(key, origin));
            return this;
        }

        Node node() {
            return Node.map(entries, origin);
        }
    }
}
