package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.CollectionView;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Arrays, lists, sets and queues, and the factories that libraries have for them. */
public final class CollectionModels {
    private static final FieldRef READ_ONLY = FieldRef.ofModel("readOnly");
    private static final int END = -1;
    private static final String GUAVA = "com.google.common.collect.";
    private static final String HUTOOL = "cn.hutool.core.collection.";

    private CollectionModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.List", "java.util.Set", GUAVA + "ImmutableCollection", "java.util.EnumSet")
                .make("of", call -> call.refusingNull(call.listed()))
                .make("copyOf", call -> call.refusingNull(call.itemsOf(0)));
        table.of("io.vavr.collection.Seq", "io.vavr.collection.Set")
                .make("of empty", ModelCall::listed)
                .make("ofAll", call -> call.itemsOf(0));
        table.of("io.vavr.Tuple", "io.vavr.control.Either")
                .add("of left right", call -> call.isStatic() ? call.someResult(hasPlainArguments(call)) : null);
        table.of("io.vavr.Lazy", GUAVA + "Multimap", GUAVA + "Table", GUAVA + "Range")
                .add(
                        "of create closed open closedOpen openClosed atLeast atMost",
                        call -> call.isStatic() ? call.someResult(false) : null);
        table.of("java.util.Arrays")
                .add("asList", ViewModels::asList)
                .make("stream", call -> call.count() == 1 ? call.itemsOf(0) : Items.someOf(call.itemsOf(0)))
                .add("sort parallelSort", call -> call.change(call.value(0), Items::shuffled))
                .add("fill", call -> fill(call, call.boxed(call.count() - 1), call.count() == 2))
                .add("setAll parallelSetAll", call -> setAll(call));
        table.of("java.util.Collections")
                .make("emptyList emptySet emptyMap emptyIterator", call -> List.of())
                .make("singleton singletonList", ModelCall::listed)
                .make("nCopies", call -> List.of(Item.repeated(call.value(1))))
                .add("unmodifiableList unmodifiableSet unmodifiableMap", CollectionModels::readOnly)
                .add("unmodifiableCollection unmodifiableSortedSet unmodifiableSortedMap", CollectionModels::readOnly)
                .add(
                        "synchronizedCollection synchronizedList synchronizedSet synchronizedMap",
                        call -> call.required(0))
                .add(
                        "synchronizedSortedSet synchronizedSortedMap synchronizedNavigableSet synchronizedNavigableMap",
                        call -> call.required(0))
                .add("checkedCollection checkedList checkedSet checkedMap checkedQueue", call -> call.required(0))
                .add("fill", call -> fill(call, call.value(1), true))
                .add("replaceAll", call -> fill(call, call.value(2), false))
                .add("copy", call -> fill(call, Items.anyValue(call.itemsOf(1)), false))
                .add("addAll", call -> call.append(call.value(0), call.itemsOf(1)))
                .add("sort reverse rotate shuffle swap", call -> call.change(call.value(0), Items::shuffled))
                .add("min max", call -> Items.pick(call.itemsOf(0)));
        table.of(GUAVA + "Lists", GUAVA + "Sets", HUTOOL + "CollUtil", HUTOOL + "ListUtil")
                .make("newArrayList newHashSet newLinkedHashSet newLinkedList", ModelCall::spread);
        table.of("java.lang.Iterable")
                .add("forEach", call -> computesItems(call, call.self()) ? null : forEach(call))
                .make("spliterator", call -> computesItems(call, call.self()) ? null : call.items());
        table.of("java.util.stream.StreamSupport")
                .make("stream", call -> computesItems(call, call.value(0)) ? null : call.itemsOf(0));
        table.of("java.util.concurrent.ConcurrentHashMap").make("newKeySet", call -> List.of());

        table.of("java.util.Collection")
                .add("<init>", CollectionModels::construct)
                .add("add addLast offer offerLast put addElement addIfAbsent", call -> insertArgument(call, END))
                .add("addFirst offerFirst push", call -> insertArgument(call, 0))
                .add("addAll", call -> insert(call, call.itemsOf(call.count() - 1), END))
                .add("get", call -> Items.at(call.items(), call.value(0)))
                .add("getFirst first element", call -> Items.at(call.items(), ValueSet.of(0)))
                .add("getLast last", call -> Items.pick(call.items()))
                .add(
                        "peek peekFirst peekLast floor ceiling lower higher",
                        call -> call.orNull(Items.someOf(call.items())))
                .add("poll pollFirst pollLast", call -> call.orNull(take(call)))
                .add("pop take removeFirst removeLast", call -> Items.pick(take(call)))
                .add("remove", call -> call.count() == 0 || call.takesInt() ? removeAt(call) : removeEqual(call))
                .add("removeAll retainAll", call -> call.change(call.self(), Items::someOf))
                .add("removeIf", call -> replace(call, call.filter(call.items(), false)))
                .add("replaceAll", call -> replace(call, call.map(call.items(), Items::just)))
                .add("set", call -> {
                    ValueSet earlier = Items.at(call.items(), call.value(0));
                    call.change(call.self(), items -> Items.set(items, call.value(0), call.value(1)));
                    return earlier;
                })
                .add("sort", call -> call.change(call.self(), Items::shuffled))
                .add(
                        "subList reversed",
                        call -> ViewModels.ofReceiver(
                                call, CollectionView.ELEMENTS, call.make(Items.shuffled(Items.someOf(call.items())))))
                .add("toArray", CollectionModels::intoArray)
                .make("stream parallelStream toArray clone", ModelCall::items)
                .add("contains", call -> ValueSet.ofTruth(holds(call, call.items(), call.value(0))))
                .add("containsAll indexOf lastIndexOf ensureCapacity trimToSize", call -> ValueSet.UNKNOWN);
        table.of("java.util.Collection", "java.util.Map")
                // A range is the container or an empty one, so it may lack any item, and a write may miss any.
                .add(
                        "headMap tailMap subMap descendingMap headSet tailSet subSet descendingSet",
                        call -> call.self().or(call.make(List.of())))
                .add("clear", call -> call.change(call.self(), items -> List.of()))
                .add("isEmpty", call -> Items.isEmpty(call.items(), true))
                .add(
                        "size",
                        call -> Items.areCertain(call.items()) ? call.items().size() : ValueSet.UNKNOWN);
        table.of("java.lang.Object")
                .add(
                        "clone",
                        call -> call.className().startsWith("[") ? call.make(call.className(), call.items()) : null);
        table.of("java.lang.System")
                .add("arraycopy", call -> setAnywhere(call, call.value(2), () -> Items.anyValue(call.itemsOf(0))));
        table.of("java.lang.reflect.Array").add("set", call -> fill(call, call.value(2), false));
        table.of("java.util.Random", "java.io.InputStream", "java.io.Reader", "java.nio.Buffer", "java.lang.String")
                .add("nextBytes read readFully readNBytes get getChars", CollectionModels::overwriteArrays);
    }

    /** Whether none is null, or anything that could hold a null. */
    private static boolean hasPlainArguments(ModelCall call) {
        return call.values().stream()
                .flatMap(value -> value.alternatives().stream())
                .allMatch(one -> ValueSet.isScalar(one)
                        || (one instanceof Instance object
                                && object.type().isClass()
                                && object.type().arguments().isEmpty()
                                && object.type().javaClass().isPlatform()
                                && object.type().javaClass().is(Modifier.FINAL)));
    }

    /** The view shows later changes, so it is the container itself. */
    private static ValueSet readOnly(ModelCall call) {
        if (call.computes()) {
            call.execution().store(call.value(0), READ_ONLY, ValueSet.ofTruth(true));
        }
        return call.required(0);
    }

    /** Whether a run that computes values has put the container behind one of the JDK's unmodifiable views. */
    public static boolean isWrappedReadOnly(Execution execution, Instance container) {
        return execution.access().read(container, READ_ONLY).single().equals(1);
    }

    /** Whether it may be a lambda, or an object other than a collection, whose own code gives the items. */
    private static boolean computesItems(ModelCall call, ValueSet source) {
        return source.instances().stream()
                .anyMatch(one -> one.function() != null
                        || (one.isExact()
                                && call.execution().reads(one.className())
                                && !one.isOf("java.util.Collection")));
    }

    private static ValueSet forEach(ModelCall call) {
        // Every item has then been through the action, which a write to one of them would not show.
        boolean holdsObjects = call.items().stream()
                .anyMatch(item -> !item.isCertain() && !item.value().instances().isEmpty());
        if (!holdsObjects) {
            return call.acceptAll();
        }
        List<Item> visited = call.execution().itemsOf(call.peek());
        call.execution().changeItems(call.self(), items -> visited);
        return ValueSet.UNKNOWN;
    }

    /** Puts a value in all places of the first argument, or in some. */
    private static ValueSet fill(ModelCall call, ValueSet value, boolean all) {
        return call.change(
                call.value(0),
                items -> items.stream()
                        .map(item -> all ? item.withValue(value) : item.or(value))
                        .toList());
    }

    private static ValueSet setAll(ModelCall call) {
        List<Item> indexes = List.of(Item.repeated(ValueSet.UNKNOWN));
        ValueSet made = call.flatMap(indexes, index -> Items.just(call.apply(1, "apply", index)));
        return fill(call, Items.anyValue(call.execution().itemsOf(made)), true);
    }

    /** An array that is known to have room is filled, and a null follows the last element. Null for any other. */
    private static @Nullable ValueSet intoArray(ModelCall call) {
        List<Item> places = call.count() == 1 ? call.execution().itemsOf(call.value(0)) : List.of();
        List<Item> elements = new ArrayList<>(call.items());
        long fewest = elements.stream().filter(Item::isCertain).count();
        if (places.isEmpty() || !Items.areCertain(places) || fewest > places.size()) {
            return null;
        }
        if (fewest < places.size()) {
            elements.add(Item.repeated(Items.anyValue(places).or(call.absent("after the last element"))));
        }
        fill(call, Items.anyValue(elements), Items.areCertain(elements));
        return call.make(elements);
    }

    /** These fill the arrays of primitives that they are handed. A later row gives their result. */
    private static @Nullable ValueSet overwriteArrays(ModelCall call) {
        for (int i = 0; i < call.count(); i++) {
            if (call.parameterType(i).isArray()) {
                setAnywhere(call, call.value(i), () -> ValueSet.UNKNOWN);
            }
        }
        return null;
    }

    static ValueSet replace(ModelCall call, ValueSet by) {
        List<Item> others = call.execution().itemsOf(by);
        return call.change(call.self(), items -> others);
    }

    static ValueSet setAnywhere(ModelCall call, ValueSet container, Supplier<ValueSet> value) {
        return call.change(container, items -> Items.set(items, ValueSet.UNKNOWN, value.get()));
    }

    private static @Nullable ValueSet construct(ModelCall call) {
        boolean copies = call.count() == 1 && call.takes("java.util.Collection");
        return Program.isPlatform(call.className()) ? insert(call, copies ? call.itemsOf(0) : List.of(), END) : null;
    }

    private static ValueSet insertArgument(ModelCall call, int usual) {
        return insert(call, Items.just(call.value(call.count() == 2 ? 1 : 0)), usual);
    }

    /** At the position that the call's first argument gives, or else at the usual one. */
    private static ValueSet insert(ModelCall call, List<Item> added, int usual) {
        Object at = call.count() == 2 && call.takesInt() ? call.argument(0) : usual;
        boolean keepsOrder = call.self().instances().stream()
                .noneMatch(self -> self.isOf("java.util.SortedSet") || self.isOf("java.util.PriorityQueue"));
        boolean isSet = call.self().instances().stream().anyMatch(self -> self.isOf("java.util.Set"));
        return call.change(call.self(), items -> {
            int index = at instanceof Integer given && given >= 0 ? Math.min(given, items.size()) : items.size();
            boolean known = at instanceof Integer given && (given < 0 || Items.areCertain(items.subList(0, index)));
            for (Item item : added) {
                Item placed = new Item(null, item.value(), item.presence(), call.position());
                for (Item kept : placed.unless(isSet ? holds(call, items, item.value()) : Boolean.FALSE)) {
                    items.add(index++, kept);
                }
            }
            return keepsOrder && known ? items : Items.shuffled(items);
        });
    }

    /** What a set keeps of these. */
    static List<Item> distinct(ModelCall call, List<Item> items) {
        List<Item> kept = new ArrayList<>();
        items.forEach(item -> kept.addAll(item.unless(holds(call, kept, item.value()))));
        return kept;
    }

    private static @Nullable Boolean holds(ModelCall call, List<Item> items, ValueSet value) {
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

    private static List<Item> take(ModelCall call) {
        List<Item> items = Items.someOf(call.items());
        call.change(call.self(), Items::someOf);
        return items;
    }

    private static ValueSet removeAt(ModelCall call) {
        List<Item> before = call.items();
        if (call.argument(0) instanceof Integer at && at >= 0 && at < before.size() && Items.areCertain(before)) {
            call.change(call.self(), items -> {
                items.remove((int) at);
                return items;
            });
            return before.get(at).value();
        }
        return Items.pick(take(call));
    }

    private static ValueSet removeEqual(ModelCall call) {
        return call.change(call.self(), items -> {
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
}
