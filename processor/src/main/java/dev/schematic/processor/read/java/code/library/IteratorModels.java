package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.List;

/** Iterators, and with them the loops over a collection. */
final class IteratorModels {
    private static final FieldRef NEXT = FieldRef.ofModel("next");
    private static final FieldRef ITERATED = FieldRef.ofModel("iterated");
    private static final FieldRef VISITED = FieldRef.ofModel("visited");
    private static final FieldRef CURRENT = FieldRef.ofModel("current");

    private IteratorModels() {}

    static void addTo(ModelTable table) {
        table.of("java.lang.Iterable").add("iterator listIterator", IteratorModels::iterator);
        table.of("java.util.Iterator")
                .add("hasNext", IteratorModels::hasNext)
                .add("next", IteratorModels::next)
                .add("remove", call -> call.change(call.get(ITERATED), Items::someOf))
                .add("set", call -> CollectionModels.setAnywhere(call, call.get(ITERATED), () -> call.value(0)))
                .add(
                        "add",
                        call -> call.change(call.get(ITERATED), items -> {
                            items.add(Item.once(call.value(0)));
                            return Items.collapse(items);
                        }));
    }

    /** It goes through a copy of the items. */
    private static ValueSet iterator(ModelCall call) {
        ValueSet iterator = call.make(call.count() == 0 ? call.items() : Items.someOf(call.items()));
        call.execution().store(iterator, NEXT, ValueSet.of(0));
        call.execution().store(iterator, ITERATED, call.self());
        if (call.method().equals("iterator") && !call.computes() && areBeans(call.items())) {
            // The field itself stands for no item, as null would be one.
            call.execution().store(iterator, VISITED, ValueSet.of(VISITED));
            call.execution().store(iterator, CURRENT, ValueSet.of(VISITED));
        }
        return iterator;
    }

    private static boolean areBeans(List<Item> items) {
        return Items.mayBeEmpty(items)
                && Items.anyValue(items).instances().stream().anyMatch(one -> !Program.isPlatform(one.className()));
    }

    private static ValueSet hasNext(ModelCall call) {
        List<Item> items = call.items();
        if (Items.areCertain(items) && call.get(NEXT).single() instanceof Integer next) {
            return ValueSet.ofTruth(next < items.size());
        }
        return items.isEmpty()
                ? ValueSet.ofTruth(false)
                : call.execution().showing(ValueSet.UNKNOWN, false, () -> finish(call));
    }

    private static ValueSet next(ModelCall call) {
        List<Item> items = call.items();
        if (Items.areCertain(items) && call.get(NEXT).single() instanceof Integer next) {
            call.set(NEXT, ValueSet.of(next + 1));
            return Items.at(items, ValueSet.of(next));
        }
        ValueSet item = Items.pick(items);
        if (call.noted(VISITED) != null) {
            call.set(VISITED, visited(call));
            call.set(CURRENT, item);
        }
        return item;
    }

    /** Every item has then been through the loop, which a write to one of them would not show. */
    private static void finish(ModelCall call) {
        if (call.noted(VISITED) != null) {
            ValueSet all = visited(call);
            List<Item> after = all.isEmpty() ? List.of() : List.of(Item.repeated(all));
            List<Object> atStart = Items.anyValue(call.items()).alternatives();
            // The loop may have put other items in their places.
            call.execution()
                    .changeItems(
                            call.get(ITERATED),
                            items -> atStart.containsAll(Items.anyValue(items).alternatives()) ? after : items);
        }
    }

    private static ValueSet visited(ModelCall call) {
        return call.get(VISITED).or(call.get(CURRENT)).where(one -> !one.equals(VISITED));
    }
}
