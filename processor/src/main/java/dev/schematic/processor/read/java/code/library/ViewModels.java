package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.CollectionView;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Collections that show another container, and pass their changes on to it. */
final class ViewModels {
    private ViewModels() {}

    /** Ties a new view to the receiver, and gives the view. */
    static ValueSet ofReceiver(ModelCall call, CollectionView kind, ValueSet view) {
        Execution execution = call.execution();
        List<ValueSet> behind = new ArrayList<>(List.of(call.self()));
        call.self().instances().forEach(self -> behind.add(kind.backingOf(execution.heap(), self)));
        execution.store(view, kind.backing, ValueSet.anyOf(behind));
        execution.store(view, CollectionView.SEEN, kind.anyIn(call.items()));
        return view;
    }

    /** A list that has the very places of an array. */
    static ValueSet asList(ModelCall call) {
        ValueSet array = call.required(0);
        ValueSet list = call.make(call.itemsOf(0));
        if (!array.isEmpty() && array.instances().size() == array.alternatives().size()) {
            ObjectState view = new ObjectState(Map.of(), List.of(), array.alternatives(), false);
            call.execution().heap().put((Instance) list.only(), view);
        }
        return list;
    }

    /** Has the containers behind a view that has been changed follow it. */
    static void writeBack(ModelCall call, ValueSet changed) {
        Execution execution = call.execution();
        for (Instance view : execution.current(changed).instances()) {
            for (CollectionView kind : CollectionView.values()) {
                ValueSet backing = kind.backingOf(execution.heap(), view);
                if (!backing.isEmpty()) {
                    List<Item> shown = execution.access().itemsOf(view);
                    MapModels.forgetFound(call, backing);
                    execution.changeItems(
                            backing,
                            items -> kind == CollectionView.ELEMENTS
                                    ? withAny(items, shown)
                                    : remaining(kind, items, shown));
                    execution.access().write(view, CollectionView.SEEN, kind.anyIn(execution.itemsOf(backing)), true);
                    execution.access().changeItems(view, items -> shown, true);
                }
            }
        }
    }

    /** Where a sublist starts is not kept, so its elements may be anywhere. */
    private static List<Item> withAny(List<Item> elements, List<Item> shown) {
        elements.addAll(shown);
        return Items.collapse(elements);
    }

    /** A map's views can only remove. An entry is sure to stay if the view is sure to have all that look like it. */
    private static List<Item> remaining(CollectionView kind, List<Item> entries, List<Item> shown) {
        boolean dropsNull =
                kind == CollectionView.VALUES && !Items.anyValue(shown).mayBeNull();
        List<Item> kept = new ArrayList<>();
        for (Item entry : entries) {
            long id = kind.partOf(entry).id();
            long before = entries.stream()
                    .filter(other -> kind.partOf(other).id() == id)
                    .count();
            long after = shown.stream()
                    .filter(item -> item.isCertain() && item.value().id() == id)
                    .count();
            Item left = after == before ? entry : entry.atLeast(Item.Presence.OPTIONAL);
            if (!dropsNull || !entry.value().isOnlyNull()) {
                kept.add(dropsNull ? left.withValue(entry.value().withoutNull()) : left);
            }
        }
        return kept;
    }
}
