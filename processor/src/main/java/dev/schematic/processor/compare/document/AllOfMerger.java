package dev.schematic.processor.compare.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out what several schemas allow together, as {@code allOf} asks. */
final class AllOfMerger {
    private static final int MOST_CASES = 100_000;
    private static final int MOST_STEPS = 2_000_000;

    private final Map<Set<WireSchema>, WireSchema> made = new HashMap<>();
    private final Deque<WireSchema> unread;
    private int steps;

    /** @param unread takes each new schema, whose cases are still to be worked out */
    AllOfMerger(Deque<WireSchema> unread) {
        this.unread = unread;
    }

    /** @param node where they are combined */
    List<SchemaCase> of(List<SchemaCase> first, List<SchemaCase> second, DocumentNode node) {
        long pairs = (long) first.size() * second.size();
        if (pairs > MOST_CASES || (steps += (int) pairs) > MOST_STEPS) {
            throw node.malformed("combines too many alternatives to be compared. Nest fewer unions in allOf.");
        }
        List<SchemaCase> cases = new ArrayList<>();
        for (SchemaCase a : first) {
            for (SchemaCase b : second) {
                // The member of a union keeps its name.
                boolean member = b.node.componentName() != null && second.size() > 1;
                SchemaCase both = a.kind == b.kind ? both(a, b, member ? b.node : node) : null;
                if (both != null && (both.values == null || !both.values.isEmpty())) {
                    cases.add(both);
                }
            }
        }
        return cases;
    }

    private SchemaCase both(SchemaCase a, SchemaCase b, DocumentNode node) {
        SchemaCase both = new SchemaCase(a.kind, node);
        both.values = a.values == null ? b.values : new LinkedHashSet<>(a.values);
        if (a.values != null && b.values != null) {
            requireNonNull(both.values).retainAll(b.values);
        }
        both.integer = a.integer || b.integer;
        both.floatBits = Math.max(a.floatBits, b.floatBits);
        both.ignored = a.ignored != null ? a.ignored : b.ignored;
        both.range = a.range.and(b.range);
        a.demands.forEach(both::demand);
        b.demands.forEach(both::demand);
        both.keys = both(a.keys, b.keys);
        both.rest = both(a.rest, b.rest);
        both.prefix = new ArrayList<>();
        for (int i = 0; i < Math.max(a.prefix.size(), b.prefix.size()); i++) {
            both.prefix.add(requireNonNull(both(a.item(i), b.item(i))));
        }
        both.required = new LinkedHashSet<>(a.required);
        both.required.addAll(b.required);
        if (a.properties != null || b.properties != null) {
            Map<String, WireSchema> properties = new LinkedHashMap<>(a.properties());
            properties.putAll(b.properties());
            properties.replaceAll((name, schema) -> requireNonNull(both(
                    a.properties().getOrDefault(name, a.rest()), b.properties().getOrDefault(name, b.rest()))));
            both.properties = properties;
        }
        return both;
    }

    /** The same parts give the same object, so that schemas that lead back to themselves come to an end. */
    private @Nullable WireSchema both(@Nullable WireSchema a, @Nullable WireSchema b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        } else if (a.equals(b) || a.equals(WireSchema.ANY) || b.equals(WireSchema.ANY)) {
            return a.equals(WireSchema.ANY) ? b : a;
        }
        Set<WireSchema> parts = new LinkedHashSet<>(a.parts.isEmpty() ? List.of(a) : a.parts);
        parts.addAll(b.parts.isEmpty() ? List.of(b) : b.parts);
        WireSchema schema = made.get(parts);
        if (schema == null) {
            // The later part is the more specific, as a subtype is.
            schema = new WireSchema(b.node);
            schema.parts = List.copyOf(parts);
            schema.combinesOthers = true;
            made.put(parts, schema);
            unread.add(schema);
        }
        return schema;
    }
}
