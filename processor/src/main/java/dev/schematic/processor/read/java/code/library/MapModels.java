package dev.schematic.processor.read.java.code.library;

import static dev.schematic.processor.read.java.code.library.Containers.absent;
import static dev.schematic.processor.read.java.code.library.Containers.anything;
import static dev.schematic.processor.read.java.code.library.Containers.append;
import static dev.schematic.processor.read.java.code.library.Containers.apply;
import static dev.schematic.processor.read.java.code.library.Containers.isEmpty;
import static dev.schematic.processor.read.java.code.library.Containers.items;
import static dev.schematic.processor.read.java.code.library.Containers.itemsOf;
import static dev.schematic.processor.read.java.code.library.Containers.make;
import static dev.schematic.processor.read.java.code.library.Containers.not;
import static dev.schematic.processor.read.java.code.library.Containers.refusingNull;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Invocation;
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
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps and their entries. */
final class MapModels {
    private static final String ENTRY = "java/util/Map$Entry";
    private static final FieldRef FOUND = FieldRef.ofModel("found");

    private MapModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.Map").add("clear keySet values entrySet", call -> {
            // Each of these may remove keys. The next row gives its result.
            noteFound(call, ValueSet.NONE);
            return null;
        });

        table.of("java.util.Map")
                .add(
                        "<init>",
                        call -> !Program.isPlatform(call.className())
                                ? null
                                : putAll(
                                        call,
                                        call.self(),
                                        call.count() == 1
                                                        && call.parameterType(0).isSubtypeOf("java.util.Map")
                                                ? itemsOf(call, 0)
                                                : List.of()))
                .add("of entry", call -> call.isStatic() ? make(call, refusingNull(call, pairs(call))) : null)
                .add("ofEntries", call -> {
                    ValueSet map = make(call, List.of());
                    for (Item entry : itemsOf(call, 0)) {
                        call.execution()
                                .forItem(
                                        entry,
                                        one -> putAll(
                                                call, map, call.execution().itemsOf(one)));
                    }
                    return map;
                })
                .add("copyOf", call -> make(call, refusingNull(call, itemsOf(call, 0))))
                .add(
                        "get",
                        call -> get(
                                call,
                                () -> wasFound(call) ? ValueSet.NONE : absent(call, "for a key that it does not have")))
                .add("getOrDefault", call -> get(call, () -> call.value(1)))
                .add(
                        "containsKey",
                        call -> call.execution()
                                .showing(not(isEmpty(matching(call))), true, () -> noteFound(call, call.value(0))))
                .add("containsValue", call -> ValueSet.UNKNOWN)
                .add("put", call -> {
                    ValueSet earlier = get(call, () -> absent(call, "for a new key"));
                    put(call, call.value(1));
                    return earlier;
                })
                .add("putAll", call -> putAll(call, call.self(), itemsOf(call, 0)))
                .add("putIfAbsent", call -> {
                    ValueSet earlier = get(call, () -> absent(call, "for a new key"));
                    put(call, earlier.mayBeNull() ? earlier.withoutNull().or(call.value(1)) : earlier);
                    return earlier;
                })
                .add(
                        "computeIfAbsent",
                        call -> compute(
                                call,
                                earlier -> earlier.mayBeNull()
                                        ? earlier.withoutNull().or(apply(call, call.value(1), "apply", call.value(0)))
                                        : earlier))
                .add(
                        "compute",
                        call -> compute(call, earlier -> apply(call, call.value(1), "apply", call.value(0), earlier)))
                .add(
                        "merge",
                        call -> compute(
                                call,
                                earlier -> apply(call, call.value(2), "apply", earlier.withoutNull(), call.value(1))
                                        .or(call.execution().dereference(call.value(1)))))
                .add("remove", call -> {
                    ValueSet earlier = get(call, () -> absent(call, "for a key that it does not have"));
                    remove(call, call.count() == 1);
                    return earlier;
                })
                .add(
                        "keySet",
                        call -> make(
                                call,
                                items(call).stream()
                                        .map(entry -> part(entry, keyOf(call, entry)))
                                        .toList()))
                .add(
                        "values",
                        call -> make(
                                call,
                                items(call).stream()
                                        .map(entry -> part(entry, entry.value()))
                                        .toList()))
                .add("entrySet", MapModels::entrySet)
                .add("forEach", call -> {
                    for (Item entry : items(call)) {
                        call.execution()
                                .forItem(
                                        entry,
                                        value -> apply(
                                                call,
                                                call.value(0),
                                                "accept",
                                                keyOf(call, entry).fresh(),
                                                value));
                    }
                    return ValueSet.UNKNOWN;
                });
        table.of("io.vavr.collection.Map")
                .add("of empty", call -> call.count() % 2 == 0 ? make(call, pairs(call)) : null);
        table.of("java.util.Collections").add("singletonMap", call -> make(call, pairs(call)));
        table.of("com.google.common.collect.Maps")
                .add(
                        "newHashMap newLinkedHashMap newHashMapWithExpectedSize newConcurrentMap",
                        call -> make(
                                call,
                                call.count() == 1 && call.parameterType(0).isClass() ? itemsOf(call, 0) : List.of()));
        table.of("java.util.Map.Entry")
                .add("getKey", call -> fromEntry(call, entry -> keyOf(call, entry)))
                .add("getValue", call -> fromEntry(call, Item::value));
    }

    private static List<Item> pairs(Invocation call) {
        List<Item> entries = new ArrayList<>();
        for (int i = 0; i + 1 < call.count(); i += 2) {
            entries.add(new Item(call.value(i), call.value(i + 1), Item.Presence.ONCE, call.position()));
        }
        return entries;
    }

    private static ValueSet keyOf(Invocation call, Item entry) {
        return entry.key() != null ? entry.key() : anything(call);
    }

    private static Item part(Item entry, ValueSet value) {
        return new Item(null, value, entry.presence(), entry.place());
    }

    private static @Nullable ValueSet fromEntry(Invocation call, Function<Item, ValueSet> part) {
        List<Item> entries = items(call);
        return entries.isEmpty()
                ? null
                : ValueSet.anyOf(entries.stream().map(part).toList());
    }

    private static ValueSet entrySet(Invocation call) {
        ValueSet set = make(call, List.of());
        for (Item entry : items(call)) {
            call.execution()
                    .forItem(
                            entry,
                            value -> append(
                                    call,
                                    set,
                                    List.of(Item.once(make(
                                            call,
                                            ENTRY,
                                            List.of(new Item(keyOf(call, entry), value, Item.Presence.ONCE, null)))))));
        }
        return set;
    }

    /** The entries that the call's key may find. One that it is sure to find is certain. */
    private static List<Item> matching(Invocation call) {
        List<Item> found = new ArrayList<>();
        for (Item entry : items(call)) {
            Boolean equal = entry.key() == null ? null : LanguageModels.areEqual(call, entry.key(), call.value(0));
            if (!Boolean.FALSE.equals(equal)) {
                found.add(equal == null ? entry.atLeast(Item.Presence.REPEATED) : entry);
            }
        }
        return found;
    }

    private static ValueSet get(Invocation call, Supplier<ValueSet> otherwise) {
        List<Item> found = matching(call);
        ValueSet value = Items.anyValue(found);
        return Boolean.FALSE.equals(isEmpty(found)) ? value : value.or(otherwise.get());
    }

    /** The map keeps the last key that a test has found in it, or no value. */
    private static void noteFound(Invocation call, ValueSet key) {
        Heap heap = call.execution().heap();
        for (Instance map : call.self().instances()) {
            ObjectState state = heap.stateOf(map);
            boolean isSure = call.receiver() instanceof Instance && !state.many() && hasIdentity(key);
            if (isSure || state.fields().containsKey(FOUND)) {
                heap.put(map, state.with(FOUND, isSure ? key : ValueSet.UNKNOWN));
            }
        }
    }

    /** Unknown primitives share one id, also in their boxes. */
    private static boolean hasIdentity(ValueSet key) {
        return !key.isEmpty()
                && key.alternatives().stream()
                        .allMatch(one -> !(one instanceof UnknownValue) || one.equals(UnknownValue.TEXT));
    }

    private static boolean wasFound(Invocation call) {
        ValueSet found = call.receiver() instanceof Instance map
                ? call.execution().heap().stateOf(map).fields().get(FOUND)
                : null;
        return found != null
                && hasIdentity(found)
                && (found.id() == call.value(0).id()
                        || (found.alternatives().size() == 1
                                && found.single() instanceof String key
                                && key.equals(call.argument(0))));
    }

    private static void put(Invocation call, ValueSet value) {
        putAll(call, call.self(), List.of(new Item(call.value(0), value, Item.Presence.ONCE, call.position())));
    }

    static ValueSet putAll(Invocation call, ValueSet map, List<Item> added) {
        boolean refusesNull = call.execution().current(map).instances().stream()
                .allMatch(one -> one.isOf("java.util.concurrent.ConcurrentMap"));
        call.execution().changeItems(map, entries -> {
            for (Item entry : added) {
                Item next = entry.withValue(refusesNull ? entry.value().withoutNull() : entry.value());
                Object key = next.constantKey();
                int index = 0;
                while (index < entries.size()
                        && !Objects.equals(entries.get(index).constantKey(), key)) {
                    index++;
                }
                if (index == entries.size()) {
                    entries.add(key == null ? next.atLeast(Item.Presence.REPEATED) : next);
                } else if (key == null) {
                    entries.set(
                            index,
                            Items.collapse(List.of(entries.get(index), next)).get(0));
                } else {
                    Item earlier = entries.get(index);
                    entries.set(
                            index,
                            next.isCertain()
                                    ? next
                                    : earlier.withValue(earlier.value().or(next.value())));
                }
                if (key == null) {
                    // It may be any of the keys that are there.
                    entries.replaceAll(other -> other.constantKey() == null
                            ? other
                            : other.withValue(other.value().or(next.value())));
                }
            }
            return entries;
        });
        return ValueSet.UNKNOWN;
    }

    /** A result of null leaves the key out. */
    private static ValueSet compute(Invocation call, UnaryOperator<ValueSet> function) {
        ValueSet result = function.apply(get(call, () -> absent(call, "for a new key")));
        if (!result.withoutNull().isEmpty()) {
            put(call, result.withoutNull());
        }
        if (result.mayBeNull()) {
            remove(call, false);
        }
        return result;
    }

    private static void remove(Invocation call, boolean surely) {
        noteFound(call, ValueSet.NONE);
        call.execution()
                .changeItems(
                        call.self(),
                        entries -> entries.stream()
                                .flatMap(entry -> {
                                    Boolean equal = LanguageModels.areEqual(call, keyOf(call, entry), call.value(0));
                                    return Boolean.TRUE.equals(equal) && surely
                                            ? Stream.empty()
                                            : Stream.of(
                                                    Boolean.FALSE.equals(equal)
                                                            ? entry
                                                            : entry.atLeast(Item.Presence.OPTIONAL));
                                })
                                .toList());
    }
}
