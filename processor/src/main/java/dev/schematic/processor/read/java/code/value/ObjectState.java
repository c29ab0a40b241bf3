package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.FieldRef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * What one object holds on one path.
 *
 * @param fields those that have been read or written; any other has its initial value
 * @param sources what gives the initial values: {@link Initial#DEFAULTS}, a {@link Provenance}, or the objects that this one is
 *     a view of
 * @param many whether it stands for any number of objects, so that a write adds to what a field may hold
 */
public record ObjectState(Map<FieldRef, ValueSet> fields, List<Item> items, List<Object> sources, boolean many) {
    /** A new object: its fields are null or zero. */
    public static final ObjectState NEW = new ObjectState(Map.of(), List.of(), List.of(Initial.DEFAULTS), false);

    static final ValueSet INITIAL = ValueSet.of(Initial.VALUE);
    static final List<Item> INITIAL_ITEMS = List.of(Item.repeated(INITIAL));

    /** The marks for what has not been looked at yet. */
    enum Initial {
        /** An alternative: whatever the sources give. */
        VALUE,
        /** A source. */
        DEFAULTS
    }

    public static ObjectState from(Provenance provenance) {
        return new ObjectState(Map.of(), INITIAL_ITEMS, List.of(provenance), false);
    }

    public ObjectState with(FieldRef field, ValueSet value) {
        Map<FieldRef, ValueSet> changed = new LinkedHashMap<>(fields);
        changed.put(field, value);
        return new ObjectState(changed, items, sources, many);
    }

    public ObjectState withItems(List<Item> others) {
        return new ObjectState(fields, List.copyOf(others), sources, many);
    }

    public ObjectState withSource(Provenance source) {
        List<Object> all = new ArrayList<>(sources);
        all.add(source);
        return new ObjectState(fields, items, ValueSet.distinct(all), many);
    }

    /** What has made the object, if no readable code has; otherwise empty. */
    public String maker() {
        return sources.get(0) instanceof Provenance provenance ? provenance.maker() : "";
    }

    ObjectState asMany() {
        return many ? this : new ObjectState(fields, items, sources, true);
    }

    ValueSet get(FieldRef field) {
        return fields.getOrDefault(field, INITIAL);
    }

    /** Its values, and the objects that it is a view of. */
    public List<ValueSet> values() {
        List<ValueSet> values = new ArrayList<>(fields.values());
        for (Item item : items) {
            values.add(item.value());
            if (item.key() != null) {
                values.add(item.key());
            }
        }
        for (Object source : sources) {
            if (source instanceof Instance) {
                values.add(ValueSet.of(source));
            }
        }
        return values;
    }

    ObjectState map(UnaryOperator<ValueSet> change) {
        Map<FieldRef, ValueSet> changed = new LinkedHashMap<>(fields);
        changed.replaceAll((field, value) -> change.apply(value));
        List<Item> changedItems = new ArrayList<>(items.size());
        for (Item item : items) {
            changedItems.add(item.map(change));
        }
        List<Object> changedSources = new ArrayList<>(1);
        for (Object source : sources) {
            ValueSet viewed = source instanceof Instance ? change.apply(ValueSet.of(source)) : null;
            changedSources.addAll(viewed != null ? viewed.alternatives() : List.of(source));
        }
        return new ObjectState(changed, changedItems, ValueSet.distinct(changedSources), many);
    }

    ObjectState join(ObjectState other, BinaryOperator<ValueSet> join, boolean widens) {
        Map<FieldRef, ValueSet> joined = new LinkedHashMap<>(fields);
        joined.putAll(other.fields);
        joined.replaceAll((field, either) -> join.apply(get(field), other.get(field)));
        List<Object> allSources = new ArrayList<>(sources);
        allSources.addAll(other.sources);
        List<Item> both =
                items.isEmpty() && other.items.isEmpty() ? items : Items.join(items, other.items, join, widens);
        return new ObjectState(joined, both, ValueSet.distinct(allSources), many || other.many);
    }

    boolean matches(ObjectState other, BiPredicate<ValueSet, ValueSet> same) {
        if (many != other.many
                || !fields.keySet().equals(other.fields.keySet())
                || !Set.copyOf(sources).equals(Set.copyOf(other.sources))
                || items.size() != other.items.size()) {
            return false;
        }
        for (int i = 0; i < items.size(); i++) {
            Item a = items.get(i);
            Item b = other.items.get(i);
            if (a.presence() != b.presence()
                    || !a.value().hasSameAlternatives(b.value())
                    || !a.keyOrNone().hasSameAlternatives(b.keyOrNone())) {
                return false;
            }
        }
        return fields.keySet().stream().allMatch(field -> same.test(get(field), other.get(field)));
    }
}
