package dev.schematic.processor.compare.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads schemas as lists of cases, which does away with references, unions and {@code allOf}. What is inside an object or
 * an array waits in a queue, so that neither a cycle nor a long chain of types takes any stack.
 */
final class WireSchemaReader {
    private static final int DEEPEST_COMBINATION = 200;
    private static final int MOST_MEMBERS = 100_000;

    private final DocumentContext context;
    private final SchemaKeywords keywords;
    private final DiscriminatedTypes families;
    private final Deque<WireSchema> unread = new ArrayDeque<>();
    private final AllOfMerger conjunctions = new AllOfMerger(unread);
    private final Map<String, WireSchema> byReference = new HashMap<>();
    private final Set<WireSchema> beingRead = new HashSet<>();

    WireSchemaReader(DocumentContext context) {
        this.context = context;
        keywords = new SchemaKeywords(context, this::later);
        families = new DiscriminatedTypes(context, conjunctions);
    }

    /** The schema, with all that it leads to. One that is missing allows anything. */
    WireSchema read(DocumentNode node) {
        WireSchema schema = later(node);
        while (!unread.isEmpty()) {
            casesOf(unread.poll());
        }
        return schema;
    }

    private WireSchema later(DocumentNode node) {
        WireSchema schema = new WireSchema(node);
        unread.add(schema);
        return schema;
    }

    private List<SchemaCase> casesOf(WireSchema schema) {
        if (schema.cases != null) {
            return schema.cases;
        } else if (!beingRead.add(schema)) {
            throw schema.node.malformed(
                    "is defined by itself alone. Let it refer to itself only in a property or an item.");
        } else if (beingRead.size() > DEEPEST_COMBINATION) {
            throw schema.node.malformed("is too deep in references and unions to be compared. Flatten them.");
        }
        List<SchemaCase> cases = schema.parts.isEmpty() ? readCases(schema, true) : combineParts(schema);
        schema.cases = cases;
        beingRead.remove(schema);
        return cases;
    }

    private List<SchemaCase> combineParts(WireSchema schema) {
        List<SchemaCase> cases = null;
        for (WireSchema part : schema.parts) {
            cases = and(cases, casesOf(part), schema.node);
            takeAnnotations(part, schema);
        }
        return requireNonNull(cases);
    }

    private List<SchemaCase> readCases(WireSchema schema, boolean withUnions) {
        DocumentNode node = schema.node;
        if (node.value() instanceof Boolean allows) {
            return allows ? WireSchema.ANY.cases() : List.of();
        }
        schema.readOnly = node.isOn("readOnly");
        schema.byDefault =
                node.has("default") ? OpaqueKeyword.spell(node.at("default").value()) : null;
        if (node.has("x-aliases")) {
            schema.aliases = node.at("x-aliases").items().stream()
                    .map(DocumentNode::text)
                    .toList();
        }
        schema.writeOnly = node.isOn("writeOnly");
        List<SchemaCase> cases = keywords.casesOf(node);
        if (node.has("$ref")) {
            cases = addPart(schema, cases, referredTo(node.at("$ref")));
        }
        for (DocumentNode part : node.has("allOf") ? node.at("allOf").items() : List.<DocumentNode>of()) {
            cases = addPart(schema, cases, families.isParentOf(part, node) ? parentAt(part) : new WireSchema(part));
        }
        for (String keyword : withUnions ? List.of("anyOf", "oneOf") : List.<String>of()) {
            cases = node.has(keyword) ? addUnion(schema, cases, node.at(keyword)) : cases;
        }
        if (withUnions && node.has("discriminator") && !node.has("oneOf") && !node.has("anyOf")) {
            context.passOver("discriminator without oneOf", node.at("discriminator"));
        }
        if (node.has("not")) {
            schema.target = null;
            cases = without(node.at("not"), cases == null ? SchemaCase.ofEveryKind(node) : cases, node);
        }
        if (cases != null && node.isOn("nullable")) {
            cases = new ArrayList<>(cases);
            cases.add(new SchemaCase(JsonKind.NULL, node));
        }
        return cases == null ? WireSchema.ANY.cases() : cases;
    }

    private List<SchemaCase> addPart(WireSchema schema, @Nullable List<SchemaCase> cases, WireSchema part) {
        List<SchemaCase> added = casesOf(part);
        schema.combinesOthers = true;
        takeAnnotations(part, schema);
        schema.target = cases != null ? null : part.node.componentName() != null ? part : part.target;
        return and(cases, added, schema.node);
    }

    private List<SchemaCase> addUnion(WireSchema schema, @Nullable List<SchemaCase> cases, DocumentNode union) {
        schema.combinesOthers = true;
        Set<SchemaCase> members = new LinkedHashSet<>();
        List<WireSchema> notNull = new ArrayList<>();
        for (DocumentNode item : union.items()) {
            WireSchema member = new WireSchema(item);
            members.addAll(families.withId(casesOf(member), item, schema.node.at("discriminator")));
            if (member.casesOf(JsonKind.NULL).size() < member.cases().size()) {
                notNull.add(member);
            }
        }
        if (members.size() > MOST_MEMBERS) {
            throw union.malformed("has too many members to be compared. Nest fewer unions in it.");
        }
        boolean discriminated = schema.node.has("discriminator");
        if (union.key().equals("oneOf") && !discriminated && haveAKindInCommon(notNull)) {
            context.passOver("oneOf, which is taken as anyOf", union);
        }
        schema.target = cases == null && notNull.size() == 1 && !discriminated ? notNull.get(0).target : null;
        return and(cases, List.copyOf(members), schema.node);
    }

    private static boolean haveAKindInCommon(List<WireSchema> members) {
        return Stream.of(JsonKind.values())
                .anyMatch(kind ->
                        members.stream().filter(member -> member.allows(kind)).count() > 1);
    }

    /** The parent without its list of subtypes. */
    private WireSchema parentAt(DocumentNode part) {
        String key = "parent " + part.at("$ref").text();
        WireSchema parent = byReference.get(key);
        if (parent == null) {
            parent = new WireSchema(requireNonNull(context.follow(part.at("$ref"))));
            byReference.put(key, parent);
            beingRead.add(parent);
            parent.cases = readCases(parent, false);
            beingRead.remove(parent);
        }
        return parent;
    }

    private WireSchema referredTo(DocumentNode reference) {
        return byReference.computeIfAbsent(reference.text(), text -> {
            DocumentNode target = context.follow(reference);
            return target != null ? new WireSchema(target) : WireSchema.of(reference, demanding(reference, reference));
        });
    }

    private List<SchemaCase> without(DocumentNode not, List<SchemaCase> cases, DocumentNode schema) {
        if (Objects.equals(not.value(), Map.of()) || Objects.equals(not.value(), true)) {
            return List.of();
        } else if (Objects.equals(not.value(), Map.of("type", "null"))) {
            return cases.stream().filter(each -> each.kind != JsonKind.NULL).toList();
        }
        for (boolean excluded : List.of(true, false)) {
            if (Objects.equals(not.value(), Map.of("const", excluded))) {
                List<SchemaCase> others = SchemaCase.ofEveryKind(schema);
                others.forEach(each -> each.values = each.kind == JsonKind.BOOLEAN ? Set.of(!excluded) : null);
                return and(cases, others, schema);
            }
        }
        context.passOver("not", not);
        return and(cases, demanding(not, schema), schema);
    }

    private static List<SchemaCase> demanding(DocumentNode keyword, DocumentNode schema) {
        List<SchemaCase> cases = SchemaCase.ofEveryKind(schema);
        OpaqueKeyword demand = OpaqueKeyword.of(keyword);
        cases.forEach(each -> each.demand(demand));
        return cases;
    }

    private List<SchemaCase> and(@Nullable List<SchemaCase> cases, List<SchemaCase> more, DocumentNode node) {
        return cases == null ? more : conjunctions.of(cases, more, node);
    }

    private static void takeAnnotations(WireSchema part, WireSchema whole) {
        whole.readOnly |= part.readOnly;
        whole.writeOnly |= part.writeOnly;
        whole.byDefault = whole.byDefault != null ? whole.byDefault : part.byDefault;
        whole.aliases = whole.aliases.isEmpty() ? part.aliases : whole.aliases;
    }
}
