package dev.schematic.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A field's {@code and}, {@code or} or {@code xor}. The shape around the field checks it. */
final class Relation {
    enum Operator {
        AND,
        OR,
        XOR
    }

    private final Operator operator;
    private final SortedSet<String> fields;
    private final @Nullable String message;

    Relation(Operator operator, Collection<String> fields, @Nullable String message) {
        if (fields.isEmpty()) {
            throw new IllegalArgumentException("and, or and xor need the name of at least one other field.");
        }
        this.operator = operator;
        this.fields = new TreeSet<>(fields);
        this.message = message;
    }

    /** The relations of a shape's usable fields. One that several fields declare is there once, so that it fails once. */
    static List<Relation> among(Map<String, Schema<?>> blueprint) {
        Map<List<Object>, Relation> distinct = new LinkedHashMap<>();
        for (Map.Entry<String, Schema<?>> field : blueprint.entrySet()) {
            Rules rules = field.getValue().rules;
            if (rules.neverReason != null) {
                continue;
            }
            for (Relation declared : rules.relations) {
                Set<String> fields = new TreeSet<>(declared.fields);
                fields.add(field.getKey());
                String message = rules.message != null ? rules.message : declared.message;
                List<Object> identity = List.of(declared.operator, fields);
                if (message != null || !distinct.containsKey(identity)) {
                    distinct.put(identity, new Relation(declared.operator, fields, message));
                }
            }
        }
        return List.copyOf(distinct.values());
    }

    /** Whether the relation holds. A field that is null counts as not given. */
    boolean check(Map<String, Object> input, Context context) {
        List<String> given = new ArrayList<>();
        for (String field : fields) {
            if (input.get(field) != null) {
                given.add(field);
            }
        }
        boolean holds = switch (operator) {
            case AND -> given.isEmpty() || given.size() == fields.size();
            case OR -> !given.isEmpty();
            case XOR -> given.size() == 1;
        };
        if (!holds) {
            context.fail(Failure.Kind.FIELD_COMBINATION, input, message != null ? message : reason(given));
        }
        return holds;
    }

    private String reason(List<String> given) {
        String amount = switch (operator) {
            case AND -> "all or none";
            case OR -> "at least one";
            case XOR -> "exactly one";
        };
        return "Must have " + amount + " of " + list(fields) + ", but has " + (given.isEmpty() ? "none" : list(given))
                + ".";
    }

    private static String list(Collection<String> names) {
        return Wording.join(Wording.describeEach(names), "and");
    }
}
