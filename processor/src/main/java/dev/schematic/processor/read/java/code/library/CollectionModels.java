package dev.schematic.processor.read.java.code.library;

import static dev.schematic.processor.read.java.code.library.Containers.absent;
import static dev.schematic.processor.read.java.code.library.Containers.append;
import static dev.schematic.processor.read.java.code.library.Containers.apply;
import static dev.schematic.processor.read.java.code.library.Containers.filter;
import static dev.schematic.processor.read.java.code.library.Containers.flatMap;
import static dev.schematic.processor.read.java.code.library.Containers.isEmpty;
import static dev.schematic.processor.read.java.code.library.Containers.items;
import static dev.schematic.processor.read.java.code.library.Containers.itemsOf;
import static dev.schematic.processor.read.java.code.library.Containers.listed;
import static dev.schematic.processor.read.java.code.library.Containers.make;
import static dev.schematic.processor.read.java.code.library.Containers.orElse;
import static dev.schematic.processor.read.java.code.library.Containers.refusingNull;
import static dev.schematic.processor.read.java.code.library.Containers.shuffled;
import static dev.schematic.processor.read.java.code.library.Containers.someOf;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Arrays, lists, sets and queues, and the factories that libraries have for them. */
public final class CollectionModels {
    private static final FieldRef READ_ONLY = FieldRef.ofModel("readOnly");
    private static final FieldRef NEXT = FieldRef.ofModel("next");
    private static final FieldRef ITERATED = FieldRef.ofModel("iterated");
    private static final FieldRef VISITED = FieldRef.ofModel("visited");
    private static final FieldRef CURRENT = FieldRef.ofModel("current");
    private static final String GUAVA = "com.google.common.collect.";
    private static final String HUTOOL = "cn.hutool.core.collection.";

    private CollectionModels() {}

    /** Whether it is neither null nor anything that could hold one. */
    private static boolean isPlainValue(ValueSet value) {
        return value.alternatives().stream()
                .allMatch(one -> ValueSet.isScalar(one)
                        || (one instanceof Instance object
                                && object.type().isClass()
                                && object.type().arguments().isEmpty()
                                && object.type().javaClass().isPlatform()
                                && object.type().javaClass().is(Modifier.FINAL)));
    }

    static void addTo(ModelTable table) {
        table.of("java.util.List", "java.util.Set", GUAVA + "ImmutableCollection", "java.util.EnumSet")
                .add("of", call -> make(call, refusingNull(call, listed(call))))
                .add("copyOf", call -> make(call, refusingNull(call, itemsOf(call, 0))));
        table.of("io.vavr.collection.Seq", "io.vavr.collection.Set")
                .add("of empty", call -> make(call, listed(call)))
                .add("ofAll", call -> make(call, itemsOf(call, 0)));
        table.of("io.vavr.Tuple", "io.vavr.control.Either")
                .add(
                        "of left right",
                        call -> call.isStatic()
                                ? call.unknownResult(call.provenance(
                                                call.values().stream().allMatch(CollectionModels::isPlainValue)
                                                        ? Provenance.NO_NULLS
                                                        : Provenance.UNKNOWN_KIND))
                                        .withoutNull()
                                : null);
        table.of("io.vavr.Lazy", GUAVA + "Multimap", GUAVA + "Table", GUAVA + "Range")
                .add(
                        "of create closed open closedOpen openClosed atLeast atMost",
                        call -> call.isStatic()
                                ? call.unknownResult(call.provenance(Provenance.UNKNOWN_KIND))
                                        .withoutNull()
                                : null);
        table.of("java.util.Arrays")
                .add("asList", call -> make(call, itemsOf(call, 0)))
                .add("stream", call -> make(call, call.count() == 1 ? itemsOf(call, 0) : someOf(itemsOf(call, 0))))
                .add("sort", call -> change(call, call.value(0), Containers::shuffled));
        table.of("java.util.Collections")
                .add("emptyList emptySet emptyMap emptyIterator", call -> make(call, List.of()))
                .add("singleton singletonList", call -> make(call, listed(call)))
                .add("nCopies", call -> make(call, List.of(Item.repeated(call.value(1)))))
                .add(
                        "unmodifiableList unmodifiableSet unmodifiableMap unmodifiableCollection unmodifiableSortedSet unmodifiableSortedMap",
                        CollectionModels::wrapReadOnly)
                .add(
                        "synchronizedList synchronizedSet synchronizedMap",
                        call -> call.execution().dereference(call.value(0)))
                .add("addAll", call -> append(call, call.value(0), itemsOf(call, 1)))
                .add("sort reverse shuffle swap", call -> change(call, call.value(0), Containers::shuffled))
                .add("min max", call -> Items.anyValue(itemsOf(call, 0)).fresh());
        table.of(GUAVA + "Lists", GUAVA + "Sets", HUTOOL + "CollUtil", HUTOOL + "ListUtil")
                .add("newArrayList newHashSet newLinkedHashSet newLinkedList", call -> make(call, call.spread()));
        table.of("java.lang.Iterable")
                .add("iterator listIterator", CollectionModels::iterator)
                .add("forEach", call -> {
                    // Every item has then been through the action, which a write to one of them would not show.
                    boolean holdsObjects = items(call).stream()
                            .anyMatch(item -> !item.isCertain()
                                    && !item.value().instances().isEmpty());
                    return holdsObjects ? replace(call, Containers.peek(call)) : Containers.forEach(call);
                });
        table.of("java.util.Iterator")
                .add("hasNext", call -> step(call, false))
                .add("next", call -> step(call, true))
                .add("remove", call -> change(call, call.execution().load(call.self(), ITERATED), Containers::someOf))
                .add(
                        "set add",
                        call -> change(
                                call,
                                call.execution().load(call.self(), ITERATED),
                                items -> Items.set(items, ValueSet.UNKNOWN, call.value(0))));
        table.of("java.util.Collection")
                .add("<init>", CollectionModels::construct)
                .add(
                        "add addLast offer offerLast put addElement",
                        call -> insert(call, List.of(Item.once(call.lastValue())), -1))
                .add("addFirst offerFirst push", call -> insert(call, List.of(Item.once(call.lastValue())), 0))
                .add("addAll", call -> insert(call, itemsOf(call, call.count() - 1), -1))
                .add("get", call -> Items.at(items(call), call.value(0)))
                .add("getFirst first element", call -> Items.at(items(call), ValueSet.of(0)))
                .add("getLast last", call -> Items.anyValue(items(call)).fresh())
                .add(
                        "peek peekFirst peekLast",
                        call -> orElse(call, someOf(items(call)), () -> absent(call, "where it is empty")))
                .add(
                        "poll pollFirst pollLast",
                        call -> orElse(call, take(call), () -> absent(call, "where it is empty")))
                .add(
                        "pop removeFirst removeLast",
                        call -> Items.anyValue(take(call)).fresh())
                .add("remove", CollectionModels::remove)
                .add("removeAll retainAll", call -> change(call, call.self(), Containers::someOf))
                .add("removeIf", call -> replace(call, filter(call, items(call), call.value(0), false)))
                .add(
                        "replaceAll",
                        call -> replace(
                                call,
                                flatMap(
                                        call,
                                        items(call),
                                        value -> List.of(Item.once(apply(call, call.value(0), "apply", value))))))
                .add("set", call -> {
                    ValueSet earlier = Items.at(items(call), call.value(0));
                    change(call, call.self(), items -> Items.set(items, call.value(0), call.value(1)));
                    return earlier;
                })
                .add("sort", call -> change(call, call.self(), Containers::shuffled))
                .add("subList reversed", call -> make(call, shuffled(someOf(items(call)))))
                .add("stream parallelStream toArray clone", call -> make(call, items(call)))
                .add("contains", CollectionModels::contains)
                .add("containsAll indexOf lastIndexOf ensureCapacity trimToSize", call -> ValueSet.UNKNOWN);
        table.of("java.util.Collection", "java.util.Map")
                .add("clear", call -> change(call, call.self(), items -> List.of()))
                .add("isEmpty", call -> ValueSet.ofTruth(isEmpty(items(call))))
                .add(
                        "size",
                        call -> Items.areCertain(items(call))
                                ? (Object) items(call).size()
                                : ValueSet.UNKNOWN);
        table.of("java.lang.Object")
                .add(
                        "clone",
                        call -> call.className().startsWith("[") ? make(call, call.className(), items(call)) : null);
        table.of("java.lang.System")
                .add(
                        "arraycopy",
                        call -> change(
                                call,
                                call.value(2),
                                items -> Items.set(items, ValueSet.UNKNOWN, Items.anyValue(itemsOf(call, 0)))));
    }

    /** The view shows later changes, so it is the container itself. */
    private static ValueSet wrapReadOnly(Invocation call) {
        if (call.execution().environment().computes()) {
            call.execution().store(call.value(0), READ_ONLY, ValueSet.ofTruth(true));
        }
        return call.execution().dereference(call.value(0));
    }

    /** Whether a run that computes values has put the container behind one of the JDK's unmodifiable views. */
    public static boolean isWrappedReadOnly(Execution execution, Instance container) {
        return execution.access().read(container, READ_ONLY).single().equals(1);
    }

    private static ValueSet change(Invocation call, ValueSet container, UnaryOperator<List<Item>> change) {
        call.execution().changeItems(container, change);
        return ValueSet.UNKNOWN;
    }

    private static ValueSet replace(Invocation call, ValueSet by) {
        List<Item> others = call.execution().itemsOf(by);
        return change(call, call.self(), items -> others);
    }

    private static @Nullable ValueSet construct(Invocation call) {
        if (!Program.isPlatform(call.className())) {
            return null;
        }
        boolean copies = call.count() == 1 && call.parameterType(0).isSubtypeOf("java.util.Collection");
        return insert(call, copies ? itemsOf(call, 0) : List.of(), -1);
    }

    /** At the position that the call's first argument gives, or else at this one, which is -1 for the end. */
    private static ValueSet insert(Invocation call, List<Item> added, int usual) {
        Object at = call.count() == 2 && call.parameterType(0).kind() == TypeKind.INT ? call.argument(0) : usual;
        boolean keepsOrder = call.self().instances().stream()
                .noneMatch(self -> self.isOf("java.util.SortedSet") || self.isOf("java.util.PriorityQueue"));
        boolean isSet = call.self().instances().stream().anyMatch(self -> self.isOf("java.util.Set"));
        return change(call, call.self(), items -> {
            int index = at instanceof Integer given && given >= 0 ? Math.min(given, items.size()) : items.size();
            boolean known = at instanceof Integer given && (given < 0 || Items.areCertain(items.subList(0, index)));
            for (Item item : added) {
                Boolean repeats = isSet ? holds(call, items, item.value()) : Boolean.FALSE;
                if (!Boolean.TRUE.equals(repeats)) {
                    Item placed = new Item(null, item.value(), item.presence(), call.position());
                    items.add(index++, repeats == null ? placed.atLeast(Item.Presence.OPTIONAL) : placed);
                }
            }
            return keepsOrder && known ? items : shuffled(items);
        });
    }

    /** What a set keeps of these. */
    static List<Item> distinct(Invocation call, List<Item> items) {
        List<Item> kept = new ArrayList<>();
        for (Item item : items) {
            Boolean repeats = holds(call, kept, item.value());
            if (!Boolean.TRUE.equals(repeats)) {
                kept.add(repeats == null ? item.atLeast(Item.Presence.OPTIONAL) : item);
            }
        }
        return kept;
    }

    private static @Nullable Boolean holds(Invocation call, List<Item> items, ValueSet value) {
        Boolean found = false;
        for (Item item : items) {
            Boolean equal = LanguageModels.areEqual(call, item.value(), value);
            if (Boolean.TRUE.equals(equal) && item.isCertain()) {
                return true;
            }
            found = Boolean.FALSE.equals(equal) ? found : null;
        }
        return found;
    }

    private static ValueSet contains(Invocation call) {
        return ValueSet.ofTruth(holds(call, items(call), call.value(0)));
    }

    private static List<Item> take(Invocation call) {
        List<Item> items = someOf(items(call));
        change(call, call.self(), Containers::someOf);
        return items;
    }

    private static ValueSet remove(Invocation call) {
        if (call.count() == 0 || call.parameterType(0).kind() == TypeKind.INT) {
            List<Item> before = items(call);
            if (!(call.argument(0) instanceof Integer index
                    && index >= 0
                    && index < before.size()
                    && Items.areCertain(before))) {
                return Items.anyValue(take(call)).fresh();
            }
            change(call, call.self(), items -> {
                items.remove((int) index);
                return items;
            });
            return before.get(index).value();
        }
        return change(call, call.self(), items -> {
            for (int i = 0; i < items.size(); i++) {
                Boolean equal = LanguageModels.areEqual(call, items.get(i).value(), call.value(0));
                if (Boolean.TRUE.equals(equal) && items.get(i).isCertain()) {
                    items.remove(i);
                    break;
                } else if (!Boolean.FALSE.equals(equal)) {
                    items.set(i, items.get(i).atLeast(Item.Presence.OPTIONAL));
                }
            }
            return items;
        });
    }

    /** It goes through a copy of the items. */
    private static ValueSet iterator(Invocation call) {
        ValueSet iterator = make(call, call.count() == 0 ? items(call) : someOf(items(call)));
        call.execution().store(iterator, NEXT, ValueSet.of(0));
        call.execution().store(iterator, ITERATED, call.self());
        if (call.method().equals("iterator") && !call.execution().environment().computes() && holdsBeans(call)) {
            // The field itself stands for no item, as null would be one.
            call.execution().store(iterator, VISITED, ValueSet.of(VISITED));
            call.execution().store(iterator, CURRENT, ValueSet.of(VISITED));
        }
        return iterator;
    }

    private static boolean holdsBeans(Invocation call) {
        List<Item> items = items(call);
        return items.stream().noneMatch(Item::isCertain)
                && items.stream()
                        .flatMap(item -> item.value().instances().stream())
                        .anyMatch(one -> !Program.isPlatform(one.className()));
    }

    /** Whether there is a next item, or else that item. */
    private static ValueSet step(Invocation call, boolean advances) {
        List<Item> items = items(call);
        if (Items.areCertain(items) && call.execution().load(call.self(), NEXT).single() instanceof Integer next) {
            if (advances) {
                call.execution().store(call.self(), NEXT, ValueSet.of(next + 1));
            }
            return advances ? Items.at(items, ValueSet.of(next)) : ValueSet.ofTruth(next < items.size());
        }
        Execution execution = call.execution();
        if (!advances) {
            return items.isEmpty()
                    ? ValueSet.ofTruth(false)
                    : execution.showing(ValueSet.UNKNOWN, false, () -> finish(call));
        }
        ValueSet item = Items.anyValue(items).fresh();
        if (isTracked(call)) {
            execution.store(call.self(), VISITED, visited(call));
            execution.store(call.self(), CURRENT, item);
        }
        return item;
    }

    /** Every item has then been through the loop, which a write to one of them would not show. */
    private static void finish(Invocation call) {
        if (isTracked(call)) {
            ValueSet all = visited(call);
            List<Object> atStart = Items.anyValue(items(call)).alternatives();
            // The loop may have put other items in their places.
            change(
                    call,
                    call.execution().load(call.self(), ITERATED),
                    items -> !atStart.containsAll(Items.anyValue(items).alternatives())
                            ? items
                            : all.isEmpty() ? List.of() : List.of(Item.repeated(all)));
        }
    }

    private static ValueSet visited(Invocation call) {
        return call.execution()
                .load(call.self(), VISITED)
                .or(call.execution().load(call.self(), CURRENT))
                .where(one -> !one.equals(VISITED));
    }

    private static boolean isTracked(Invocation call) {
        return call.receiver() instanceof Instance iterator
                && call.execution().heap().stateOf(iterator).fields().containsKey(VISITED);
    }
}
