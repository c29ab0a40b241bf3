package dev.schematic.processor.compare.document;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How other tools write subtypes: each extends its parent with allOf, and only the discriminator says its id. */
record DiscriminatedTypes(DocumentContext context, AllOfMerger conjunctions) {
    /** The cases of a union's member, limited to the ids that the discriminator gives it, or else to its name. */
    List<SchemaCase> withId(List<SchemaCase> cases, DocumentNode member, DocumentNode discriminator) {
        if (!discriminator.exists() || cases.size() != 1 || !isLocalReference(member)) {
            return cases;
        }
        String property = discriminator.at("propertyName").text();
        if (listsItsIds(cases.get(0), property)) {
            return cases;
        }
        String reference = member.at("$ref").text();
        String name = reference.substring(reference.lastIndexOf('/') + 1);
        Set<Object> ids = new LinkedHashSet<>();
        for (DocumentNode entry : discriminator.at("mapping").entries()) {
            if (entry.text().equals(reference) || entry.text().equals(name)) {
                ids.add(entry.key());
            }
        }
        if (ids.isEmpty() && !takesAnyId(cases.get(0).properties().get(property))) {
            return cases;
        }
        DocumentNode node = cases.get(0).node;
        DocumentNode idSpot = node.at("properties").at(property).labelled("." + property);
        SchemaCase id = new SchemaCase(JsonKind.STRING, idSpot);
        id.values = ids.isEmpty() ? Set.of(name) : ids;
        SchemaCase holder = SchemaCase.emptyObject(node);
        holder.add(property, WireSchema.of(idSpot, List.of(id)), true);
        return conjunctions.of(cases, List.of(holder), node);
    }

    /** Whether this part of the child's allOf lists the child, or one that extends it, among its own subtypes. */
    boolean isParentOf(DocumentNode part, DocumentNode child) {
        DocumentNode parent = child.componentName() != null ? definitionOf(part) : null;
        if (parent == null) {
            return false;
        }

        Set<String> seen = new HashSet<>();
        Deque<DocumentNode> pending = new ArrayDeque<>(
                parent.at(parent.has("oneOf") ? "oneOf" : "anyOf").items());
        while (!pending.isEmpty()) {
            DocumentNode relative = definitionOf(pending.poll());
            if (relative != null && seen.add(relative.pointer())) {
                pending.addAll(relative.at("allOf").items());
            }
        }
        return seen.contains(child.pointer());
    }

    /** Ids that are inherited are those of the whole family. */
    private static boolean listsItsIds(SchemaCase member, String property) {
        WireSchema id = member.properties().get(property);
        return id != null
                && id.node.value() instanceof Map<?, ?> keywords
                && (keywords.containsKey("const") || keywords.containsKey("enum"))
                && Objects.equals(id.node.label(), member.node.label() + "." + property)
                && member.requires(property);
    }

    /** Where the ids are listed, a member's name need not be among them. */
    private static boolean takesAnyId(@Nullable WireSchema id) {
        return id == null
                || (id.parts.isEmpty()
                        && id.node.value() instanceof Map<?, ?> keywords
                        && Collections.disjoint(keywords.keySet(), Set.of("const", "enum", "$ref", "allOf")));
    }

    private @Nullable DocumentNode definitionOf(DocumentNode schema) {
        DocumentNode definition = isLocalReference(schema) ? context.follow(schema.at("$ref")) : null;
        return definition != null && definition.value() instanceof Map ? definition : null;
    }

    private static boolean isLocalReference(DocumentNode schema) {
        return schema.value() instanceof Map && schema.at("$ref").text("").startsWith("#/");
    }
}
