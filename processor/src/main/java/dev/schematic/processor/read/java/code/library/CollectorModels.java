package dev.schematic.processor.read.java.code.library;

import static dev.schematic.processor.read.java.code.library.Containers.anything;
import static dev.schematic.processor.read.java.code.library.Containers.append;
import static dev.schematic.processor.read.java.code.library.Containers.apply;
import static dev.schematic.processor.read.java.code.library.Containers.flatMap;
import static dev.schematic.processor.read.java.code.library.Containers.make;
import static dev.schematic.processor.read.java.code.library.Containers.shuffled;
import static dev.schematic.processor.read.java.code.library.Containers.someOf;

import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.List;
import java.util.stream.Stream;

/** {@code Collectors}. A collector holds the name of its factory, and then that factory's arguments. */
final class CollectorModels {
    private CollectorModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.stream.Collectors")
                .add(
                        "toList toUnmodifiableList toSet toUnmodifiableSet toCollection toMap toUnmodifiableMap toConcurrentMap groupingBy partitioningBy mapping collectingAndThen joining counting summingInt summingLong summingDouble averagingInt averagingLong averagingDouble",
                        call -> make(
                                call,
                                Stream.concat(Stream.of(ValueSet.of(call.method())), call.values().stream())
                                        .map(Item::once)
                                        .toList()));
    }

    static ValueSet collect(Invocation call, List<Item> items, ValueSet collector) {
        Execution execution = call.execution();
        List<ValueSet> parts =
                execution.itemsOf(collector).stream().map(Item::value).toList();
        String factory = !parts.isEmpty() && parts.get(0).single() instanceof String name ? name : "";
        return switch (factory) {
            case "toList", "toUnmodifiableList" -> make(call, "java/util/List", items);
            case "toSet", "toUnmodifiableSet" -> make(call, "java/util/Set", shuffled(someOf(items)));
            case "toCollection" -> {
                ValueSet target = apply(call, parts.get(1), "get").withoutNull();
                append(call, target, shuffled(someOf(items)));
                yield target;
            }
            case "toMap", "toUnmodifiableMap", "toConcurrentMap" -> toMap(call, items, parts);
            case "groupingBy", "partitioningBy" -> group(call, items, parts, factory.equals("groupingBy"));
            case "mapping" ->
                collect(
                        call,
                        execution.itemsOf(flatMap(
                                call, items, value -> List.of(Item.once(apply(call, parts.get(1), "apply", value))))),
                        parts.get(2));
            case "collectingAndThen" -> apply(call, parts.get(2), "apply", collect(call, items, parts.get(1)));
            case "joining" -> ValueSet.of(UnknownValue.TEXT);
            case "summingInt" -> ValueSet.of(new UnknownValue("java.lang.Integer"));
            case "counting", "summingLong" -> ValueSet.of(new UnknownValue("java.lang.Long"));
            case "" -> anything(call);
            default -> ValueSet.of(new UnknownValue("java.lang.Double"));
        };
    }

    /** It refuses a value that is null. */
    private static ValueSet toMap(Invocation call, List<Item> items, List<ValueSet> parts) {
        ValueSet map = make(call, "java/util/Map", List.of());
        for (Item item : items) {
            call.execution().forItem(item, one -> {
                ValueSet key = apply(call, parts.get(1), "apply", one);
                ValueSet value = key.isEmpty()
                        ? key
                        : apply(call, parts.get(2), "apply", one).withoutNull();
                value = parts.size() > 3 && !value.isEmpty()
                        ? value.or(apply(call, parts.get(3), "apply", value.fresh(), value.fresh())
                                .withoutNull())
                        : value;
                return value.isEmpty()
                        ? value
                        : MapModels.putAll(call, map, List.of(new Item(key, value, Item.Presence.ONCE, null)));
            });
        }
        return map;
    }

    private static ValueSet group(Invocation call, List<Item> items, List<ValueSet> parts, boolean byFunction) {
        ValueSet map = make(call, "java/util/Map", List.of());
        List<Item> some = Items.collapse(items);
        call.execution().repeat(() -> {
            ValueSet key = byFunction
                    ? apply(call, parts.get(1), "apply", Items.anyValue(some).fresh())
                            .withoutNull()
                    : ValueSet.of(new UnknownValue("java.lang.Boolean"));
            ValueSet group = key.isEmpty()
                    ? key
                    : parts.size() > 2
                            ? collect(call, some, parts.get(parts.size() - 1))
                            : make(call, "java/util/List", some);
            return group.isEmpty()
                    ? group
                    : MapModels.putAll(call, map, List.of(new Item(key, group, Item.Presence.ONCE, null)));
        });
        return map;
    }
}
