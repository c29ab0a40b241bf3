package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.Located;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists of items: what they may hold, and what is left of two where their paths meet. */
public final class Items {
    private static final int MOST_UNCERTAIN = 32;

    private Items() {}

    /** One element, with this value or alternative. */
    public static List<Item> just(Object value) {
        return List.of(Item.once(ValueSet.of(value)));
    }

    /** One entry. */
    public static List<Item> entry(ValueSet key, ValueSet value, @Nullable Located place) {
        return List.of(new Item(key, value, Item.Presence.ONCE, place));
    }

    /** The value as the content of an optional, which is empty in place of null. */
    public static List<Item> ifPresent(ValueSet value) {
        List<Item> present = just(value.withoutNull());
        if (!value.mayBeNull()) {
            return present;
        }
        return value.isOnlyNull() ? List.of() : someOf(present);
    }

    /** The first of the items, as the content of an optional. */
    public static List<Item> firstOf(List<Item> items) {
        if (items.isEmpty() || items.get(0).isCertain()) {
            return items.subList(0, Math.min(1, items.size()));
        }
        return mayBeEmpty(items) ? someOf(just(pick(items))) : just(pick(items));
    }

    public static List<Item> someOf(List<Item> items) {
        return items.stream().map(item -> item.atLeast(Item.Presence.OPTIONAL)).toList();
    }

    /** In another order, which is not known. */
    public static List<Item> shuffled(List<Item> items) {
        return items.size() < 2 ? items : collapse(items);
    }

    /** Any one of the values. */
    public static ValueSet anyValue(List<Item> items) {
        return items.size() == 1 && items.get(0).presence() != Item.Presence.REPEATED
                ? items.get(0).value()
                : ValueSet.anyOf(items.stream().map(Item::value).toList());
    }

    /** The same as a new value, of which no earlier test tells. */
    public static ValueSet pick(List<Item> items) {
        return anyValue(items).fresh();
    }

    /** The value at an index; none where that is out of bounds. */
    public static ValueSet at(List<Item> items, ValueSet index) {
        if (index.single() instanceof Integer at
                && at >= 0
                && areCertain(items.subList(0, Math.min(at + 1, items.size())))) {
            return at < items.size() ? items.get(at).value() : ValueSet.NONE;
        }
        return pick(items);
    }

    /** The items with the value at an index. It may change the list that it is given. */
    public static List<Item> set(List<Item> items, ValueSet index, ValueSet value) {
        if (index.single() instanceof Integer at && at >= 0 && at < items.size() && areCertain(items)) {
            items.set(at, items.get(at).withValue(value));
        } else {
            items.replaceAll(item -> item.or(value));
        }
        return items;
    }

    public static boolean areCertain(List<Item> items) {
        return items.stream().allMatch(Item::isCertain);
    }

    public static boolean mayBeEmpty(List<Item> items) {
        return items.stream().noneMatch(Item::isCertain);
    }

    /** A boolean that has the outcome where there are no items, and the other where there are some. */
    public static ValueSet isEmpty(List<Item> items, boolean outcome) {
        return !items.isEmpty() && mayBeEmpty(items) ? ValueSet.UNKNOWN : ValueSet.ofTruth(items.isEmpty() == outcome);
    }

    /** The same with nothing known of their number and order. Entries whose keys are constants stay apart. */
    public static List<Item> collapse(List<Item> items) {
        List<Item> kept = new ArrayList<>();
        Item rest = null;
        for (Item item : items) {
            if (item.constantKey() != null) {
                kept.add(item);
            } else {
                rest = (rest == null ? item : either(rest, item, ValueSet::or)).atLeast(Item.Presence.REPEATED);
            }
        }
        if (rest != null) {
            kept.add(rest);
        }
        return kept;
    }

    /**
     * What a container holds where two paths meet.
     *
     * @param widens whether lists that differ in length are collapsed, so that a loop comes to an end
     */
    public static List<Item> join(List<Item> a, List<Item> b, BinaryOperator<ValueSet> join, boolean widens) {
        if (Stream.concat(a.stream(), b.stream()).anyMatch(item -> item.key() != null)) {
            return joinEntries(a, b, join);
        }
        List<Item> joined = new ArrayList<>();
        if (a.size() == b.size()) {
            for (int i = 0; i < a.size(); i++) {
                joined.add(either(a.get(i), b.get(i), join));
            }
            return joined;
        }
        Set<Long> inA = idsOf(a);
        Set<Long> inB = idsOf(b);
        int i = 0;
        int j = 0;
        while (i < a.size() || j < b.size()) {
            Long first = i < a.size() ? a.get(i).value().id() : null;
            Long second = j < b.size() ? b.get(j).value().id() : null;
            if (Objects.equals(first, second)) {
                joined.add(either(a.get(i++), b.get(j++), join));
            } else if (first != null && (second == null || !inB.contains(first) || inA.contains(second))) {
                joined.add(only(a.get(i++), true, join));
            } else {
                joined.add(only(b.get(j++), false, join));
            }
        }
        return widens || joined.size() > MOST_UNCERTAIN ? collapse(joined) : joined;
    }

    /** What a container holds that is any one of several. */
    public static <T> List<Item> ofAny(List<T> containers, Function<T, List<Item>> itemsOf) {
        List<Item> all = null;
        for (T container : containers) {
            List<Item> own = itemsOf.apply(container);
            all = all == null ? own : join(all, own, ValueSet::or, false);
        }
        return all == null ? List.of() : all;
    }

    private static List<Item> joinEntries(List<Item> a, List<Item> b, BinaryOperator<ValueSet> join) {
        Map<Object, Item> ofB = byKey(b);
        List<Item> joined = new ArrayList<>();
        byKey(a).forEach((key, item) -> {
            Item other = ofB.remove(key);
            joined.add(other == null ? only(item, true, join) : either(item, other, join));
        });
        ofB.values().forEach(item -> joined.add(only(item, false, join)));
        return joined;
    }

    private static Map<Object, Item> byKey(List<Item> entries) {
        Map<Object, Item> byKey = new LinkedHashMap<>();
        for (Item entry : collapse(entries)) {
            Object key = Objects.requireNonNullElse(entry.constantKey(), UnknownValue.ANY);
            byKey.merge(key, entry, (first, second) -> either(first, second, ValueSet::or));
        }
        return byKey;
    }

    private static Set<Long> idsOf(List<Item> items) {
        return items.stream().map(item -> item.value().id()).collect(Collectors.toSet());
    }

    private static Item only(Item item, boolean first, BinaryOperator<ValueSet> join) {
        return item.map(value -> first ? join.apply(value, ValueSet.NONE) : join.apply(ValueSet.NONE, value))
                .atLeast(Item.Presence.OPTIONAL);
    }

    private static Item either(Item a, Item b, BinaryOperator<ValueSet> join) {
        ValueSet first = a.key();
        ValueSet second = b.key();
        return new Item(
                first == null ? second : second == null ? first : join.apply(first, second),
                join.apply(a.value(), b.value()),
                a.presence().or(b.presence()),
                a.place() != null ? a.place() : b.place());
    }
}
