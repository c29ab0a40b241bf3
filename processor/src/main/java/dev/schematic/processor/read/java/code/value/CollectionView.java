package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.FieldRef;
import java.util.ArrayList;
import java.util.List;

/**
 * The ways in which a collection shows a container behind it, as a sublist or a map's keys do. Such a view starts with a copy
 * of the items, and two fields by which it can tell that the container has since changed.
 */
public enum CollectionView {
    ELEMENTS,
    KEYS,
    VALUES,
    ENTRIES;

    /** All that the container had to show when the view was made. */
    public static final FieldRef SEEN = FieldRef.ofModel("seen");

    /** The field that holds the container. */
    @SuppressWarnings("ImmutableEnumChecker")
    public final FieldRef backing = FieldRef.ofModel(name());

    /** The containers that an object shows in this way; none if it is no such view. */
    public ValueSet backingOf(Heap heap, Instance view) {
        return heap.stateOf(view).fields().getOrDefault(backing, ValueSet.NONE).where(Instance.class::isInstance);
    }

    /** What it shows of one of the container's items. */
    public ValueSet partOf(Item item) {
        return this == KEYS ? item.keyOrNone() : item.value();
    }

    /** Any one of the parts. */
    public ValueSet anyIn(List<Item> items) {
        return ValueSet.anyOf(items.stream().map(this::partOf).toList());
    }

    /** Its own items, with those that the container has gained. */
    List<Item> refreshed(List<Item> own, ValueSet seen, List<Item> container) {
        ValueSet now = anyIn(container);
        if (this == ENTRIES || now.hasSameAlternatives(seen)) {
            return own;
        }
        List<Item> all = new ArrayList<>(Items.someOf(own));
        all.add(Item.repeated(now));
        return Items.collapse(all);
    }
}
