package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.CollectionView;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Maps and their entries. */
final class MapModels {
    private static final FieldRef FOUND = FieldRef.ofModel("found");
    private static final String MISSING = "for a key that it does not have";

    private MapModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.Map")
                .add("clear keySet values entrySet", call -> {
                    // Each of these may remove keys, also in code that cannot be read. A later row gives its result.
                    forgetFound(call, call.self());
                    return null;
                })
                .add("<init>", MapModels::construct)
                .make("of entry", call -> call.isStatic() ? call.refusingNull(pairs(call)) : null)
                .add("ofEntries", MapModels::ofEntries)
                .make("copyOf", call -> call.refusingNull(call.itemsOf(0)))
                .add("get", call -> get(call, () -> wasFound(call) ? ValueSet.NONE : call.absent(MISSING)))
                .add("getOrDefault", call -> get(call, () -> call.value(1)))
                .add("containsKey", MapModels::containsKey)
                .add("containsValue", call -> ValueSet.UNKNOWN)
                .add("put", call -> exchange(call, earlier -> call.value(1)))
                .add("putAll", call -> putAll(call, call.self(), call.itemsOf(0)))
                .add("putIfAbsent", call -> exchange(call, ifAbsent(() -> call.value(1))))
                .add("computeIfAbsent", call -> compute(call, ifAbsent(() -> call.apply(1, "apply", call.value(0)))))
                .add("compute", call -> compute(call, earlier -> call.apply(1, "apply", call.value(0), earlier)))
                .add("computeIfPresent", MapModels::computeIfPresent)
                .add("replace", MapModels::replace)
                .add("replaceAll", MapModels::replaceAll)
                .add("merge", call -> compute(call, earlier -> merged(call, earlier)))
                .add("remove", call -> {
                    ValueSet earlier = get(call, () -> call.absent(MISSING));
                    remove(call, call.count() == 1);
                    return earlier;
                })
                .add("keySet", call -> view(call, CollectionView.KEYS, entry -> keyOf(call, entry)))
                .add("values", call -> view(call, CollectionView.VALUES, Item::value))
                .add("entrySet", MapModels::entrySet)
                .add("forEach", call -> {
                    forEach(call, (key, value) -> call.apply(0, "accept", key.fresh(), value));
                    return ValueSet.UNKNOWN;
                });
        table.of("java.util.SortedMap").add("firstKey lastKey", call -> CollectionView.KEYS.anyIn(call.items()));
        table.of("io.vavr.collection.Map").make("of empty", call -> call.count() % 2 == 0 ? pairs(call) : null);
        table.of("java.util.Collections").make("singletonMap", MapModels::pairs);
        table.of("com.google.common.collect.Maps")
                .make(
                        "newHashMap newLinkedHashMap newHashMapWithExpectedSize newConcurrentMap",
                        call -> call.count() == 1 && call.parameterType(0).isClass() ? call.itemsOf(0) : List.of());
        table.of("java.util.Map.Entry")
                .add("getKey", call -> anyPart(call, entry -> keyOf(call, entry)))
                .add("getValue", call -> anyPart(call, Item::value))
                .add("setValue", MapModels::setValue);
    }

    private static @Nullable ValueSet construct(ModelCall call) {
        boolean copies = call.count() == 1 && call.takes("java.util.Map");
        return Program.isPlatform(call.className())
                ? putAll(call, call.self(), copies ? call.itemsOf(0) : List.of())
                : null;
    }

    private static List<Item> pairs(ModelCall call) {
        List<Item> entries = new ArrayList<>();
        for (int i = 0; i + 1 < call.count(); i += 2) {
            entries.addAll(Items.entry(call.value(i), call.value(i + 1), call.position()));
        }
        return entries;
    }

    private static ValueSet ofEntries(ModelCall call) {
        ValueSet map = call.make(List.of());
        call.forEach(call.itemsOf(0), one -> putAll(call, map, call.execution().itemsOf(one)));
        return map;
    }

    private static ValueSet keyOf(ModelCall call, Item entry) {
        return entry.key() != null ? entry.key() : call.anything();
    }

    /** The receiver's keys or values, as elements. */
    private static ValueSet view(ModelCall call, CollectionView kind, Function<Item, ValueSet> part) {
        List<Item> parts = call.items().stream()
                .map(entry -> new Item(null, part.apply(entry), entry.presence(), entry.place()))
                .toList();
        return ViewModels.ofReceiver(call, kind, call.make(parts));
    }

    private static ValueSet setValue(ModelCall call) {
        ValueSet earlier = Objects.requireNonNullElseGet(anyPart(call, Item::value), call::anything);
        List<Item> changed = call.items().stream()
                .map(entry -> entry.withValue(call.value(0)))
                .toList();
        call.execution().changeItems(call.self(), entries -> changed);
        for (Instance entry : call.self().instances()) {
            for (Instance real : call.execution().heap().behind(entry)) {
                call.execution()
                        .changeItems(
                                CollectionView.ENTRIES.backingOf(
                                        call.execution().heap(), real),
                                entries -> Items.set(entries, ValueSet.UNKNOWN, call.value(0)));
            }
        }
        return earlier;
    }

    private static @Nullable ValueSet anyPart(ModelCall call, Function<Item, ValueSet> part) {
        List<ValueSet> parts = call.items().stream().map(part).toList();
        return parts.isEmpty() ? null : ValueSet.anyOf(parts);
    }

    private static void forEach(ModelCall call, BinaryOperator<ValueSet> action) {
        for (Item entry : call.items()) {
            call.execution().forItem(entry, value -> action.apply(keyOf(call, entry), value));
        }
    }

    private static ValueSet entrySet(ModelCall call) {
        ValueSet set = call.make(List.of());
        forEach(call, (key, value) -> {
            ValueSet entry = call.make("java/util/Map$Entry", Items.entry(key, value, null));
            call.execution().store(entry, CollectionView.ENTRIES.backing, call.self());
            return call.append(set, Items.just(entry));
        });
        return ViewModels.ofReceiver(call, CollectionView.ENTRIES, set);
    }

    /** The entries that the call's key may find. One that it is sure to find is certain. */
    private static List<Item> matching(ModelCall call) {
        List<Item> found = new ArrayList<>();
        for (Item entry : call.items()) {
            Boolean equal = entry.key() == null ? null : LanguageModels.areEqual(call, entry.key(), call.value(0));
            if (!Boolean.FALSE.equals(equal)) {
                found.add(equal == null ? entry.atLeast(Item.Presence.REPEATED) : entry);
            }
        }
        return found;
    }

    private static ValueSet get(ModelCall call, Supplier<ValueSet> otherwise) {
        List<Item> found = matching(call);
        ValueSet value = Items.anyValue(found);
        return Items.mayBeEmpty(found) ? value.or(otherwise.get()) : value;
    }

    private static ValueSet containsKey(ModelCall call) {
        ValueSet verdict = Items.isEmpty(matching(call), false);
        return call.execution().showing(verdict, true, () -> noteFound(call, call.self(), call.value(0)));
    }

    /** The map keeps the last key that a test has found in it, or no value. */
    private static void noteFound(ModelCall call, ValueSet maps, ValueSet key) {
        Heap heap = call.execution().heap();
        for (Instance map : maps.instances()) {
            ObjectState state = heap.stateOf(map);
            boolean isSure = maps.single() instanceof Instance && !state.many() && hasIdentity(key);
            if (isSure || state.fields().containsKey(FOUND)) {
                heap.put(map, state.with(FOUND, isSure ? key : ValueSet.UNKNOWN));
            }
        }
    }

    static void forgetFound(ModelCall call, ValueSet maps) {
        noteFound(call, maps, ValueSet.NONE);
    }

    /** Unknown primitives share one id, also in their boxes. */
    private static boolean hasIdentity(ValueSet key) {
        return !key.isEmpty()
                && key.alternatives().stream()
                        .allMatch(one -> !(one instanceof UnknownValue) || one.equals(UnknownValue.TEXT));
    }

    private static boolean wasFound(ModelCall call) {
        ValueSet found = call.noted(FOUND);
        if (found == null || !hasIdentity(found)) {
            return false;
        }
        return found.id() == call.value(0).id() || (found.only() instanceof String key && key.equals(call.argument(0)));
    }

    /** Puts in what the function makes of the earlier value, and gives the earlier one. */
    private static ValueSet exchange(ModelCall call, UnaryOperator<ValueSet> function) {
        ValueSet earlier = get(call, () -> call.absent("for a new key"));
        put(call, function.apply(earlier));
        return earlier;
    }

    /** Gives what the function makes of the earlier value. A result of null leaves the key out. */
    private static ValueSet compute(ModelCall call, UnaryOperator<ValueSet> function) {
        ValueSet result = function.apply(get(call, () -> call.absent("for a new key")));
        if (!result.isOnlyNull()) {
            put(call, result.withoutNull());
        }
        if (result.mayBeNull()) {
            remove(call, false);
        }
        return result;
    }

    private static ValueSet computeIfPresent(ModelCall call) {
        UnaryOperator<ValueSet> function = earlier -> call.apply(1, "apply", call.value(0), earlier.withoutNull());
        return call.either(Items.someOf(matching(call)), () -> compute(call, function), () -> call.absent(MISSING));
    }

    private static ValueSet replace(ModelCall call) {
        Supplier<ValueSet> ifPresent = () -> exchange(call, earlier -> call.lastValue());
        ValueSet earlier = call.either(Items.someOf(matching(call)), ifPresent, () -> call.absent(MISSING));
        return call.count() == 2 ? earlier : ValueSet.UNKNOWN;
    }

    private static ValueSet replaceAll(ModelCall call) {
        ValueSet replaced = call.make("java/util/Map", List.of());
        forEach(
                call,
                (key, value) -> putAll(call, replaced, Items.entry(key, call.apply(0, "apply", key, value), null)));
        return CollectionModels.replace(call, replaced);
    }

    private static UnaryOperator<ValueSet> ifAbsent(Supplier<ValueSet> value) {
        return earlier -> earlier.mayBeNull() ? earlier.withoutNull().or(value.get()) : earlier;
    }

    private static ValueSet merged(ModelCall call, ValueSet earlier) {
        return call.apply(2, "apply", earlier.withoutNull(), call.value(1)).or(call.required(1));
    }

    private static void put(ModelCall call, ValueSet value) {
        putAll(call, call.self(), Items.entry(call.value(0), value, call.position()));
    }

    static ValueSet putAll(ModelCall call, ValueSet map, List<Item> added) {
        boolean refusesNull = call.execution().current(map).instances().stream()
                .allMatch(one -> one.isOf("java.util.concurrent.ConcurrentMap"));
        return call.change(map, entries -> {
            for (Item entry : added) {
                putIn(entries, refusesNull ? entry.withValue(entry.value().withoutNull()) : entry);
            }
            return entries;
        });
    }

    private static void putIn(List<Item> entries, Item next) {
        Object key = next.constantKey();
        int index = 0;
        while (index < entries.size() && !Objects.equals(entries.get(index).constantKey(), key)) {
            index++;
        }
        if (index == entries.size()) {
            entries.add(key == null ? next.atLeast(Item.Presence.REPEATED) : next);
        } else if (key == null) {
            entries.set(index, Items.collapse(List.of(entries.get(index), next)).get(0));
        } else {
            entries.set(index, next.isCertain() ? next : entries.get(index).or(next.value()));
        }
        if (key == null) {
            // It may be any of the keys that are there.
            entries.replaceAll(other -> other.constantKey() == null ? other : other.or(next.value()));
        }
    }

    private static void remove(ModelCall call, boolean surely) {
        forgetFound(call, call.self());
        call.change(call.self(), entries -> {
            List<Item> kept = new ArrayList<>();
            for (Item entry : entries) {
                Boolean equal = LanguageModels.areEqual(call, keyOf(call, entry), call.value(0));
                boolean decides = surely || Boolean.FALSE.equals(equal);
                kept.addAll(entry.unless(decides ? equal : null));
            }
            return kept;
        });
    }
}
