package dev.schematic.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A schema for lists in which each position has its own schema. Items that the input lacks get their defaults. */
public final class TupleSchema extends FluentSchema<List<Object>, TupleSchema> {
    private final List<Schema<?>> positions;

    TupleSchema(Rules rules, List<Schema<?>> positions) {
        super(rules);
        this.positions = positions;
    }

    @Override
    TupleSchema with(Rules changed) {
        return new TupleSchema(changed, positions);
    }

    @Override
    Object read(Object value, Context context) {
        if (!Data.isList(value)) {
            return context.failType(value, "a list");
        }
        Object[] items = Data.items(value).toArray();
        boolean tooLong = items.length > positions.size();
        if (tooLong) {
            String reason =
                    "Must have at most " + Wording.count(positions.size(), "item") + ", but has " + items.length + ".";
            context.fail(Failure.Kind.INVALID_VALUE, value, reason);
        }
        List<Object> results = new ArrayList<>();
        for (int i = 0; i < positions.size(); i++) {
            results.add(positions.get(i).evaluate(i < items.length ? items[i] : Marker.ABSENT, context.item(i)));
        }
        return tooLong || results.contains(Marker.INVALID) ? Marker.INVALID : withoutAbsent(results);
    }

    /** A list has no holes: absent items at its end are left out, and those before another item become null. */
    private static List<Object> withoutAbsent(List<Object> results) {
        while (!results.isEmpty() && results.get(results.size() - 1) == Marker.ABSENT) {
            results.remove(results.size() - 1);
        }
        Collections.replaceAll(results, Marker.ABSENT, null);
        return Collections.unmodifiableList(results);
    }
}
