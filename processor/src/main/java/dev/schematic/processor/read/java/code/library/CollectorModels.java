package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.PlatformAliases;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** {@code Collectors}. A collector holds the name of its factory, and then that factory's arguments. */
final class CollectorModels {
    private static final String FACTORIES = """
            toList toUnmodifiableList toSet toUnmodifiableSet toCollection toMap toUnmodifiableMap toConcurrentMap
            groupingBy partitioningBy mapping collectingAndThen joining counting summingInt summingLong summingDouble
            averagingInt averagingLong averagingDouble minBy maxBy reducing flatMapping""";

    private CollectorModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.stream.Collectors").make(FACTORIES, call -> {
            List<Item> parts = new ArrayList<>(Items.just(call.method()));
            call.values().forEach(argument -> parts.add(Item.once(argument)));
            return parts;
        });
    }

    static ValueSet collect(ModelCall call, List<Item> items, ValueSet collector) {
        Execution execution = call.execution();
        List<ValueSet> parts =
                execution.itemsOf(collector).stream().map(Item::value).toList();
        String factory = !parts.isEmpty() && parts.get(0).single() instanceof String name ? name : "";
        if (factory.equals("partitioningBy") || factory.startsWith("summing") || factory.startsWith("averaging")) {
            // Their results do not matter, but what they do may.
            PlatformAliases aliases = PlatformAliases.of(call);
            parts.get(1).instances().forEach(aliases::callFunction);
        }
        return switch (factory) {
            case "toList", "toUnmodifiableList" -> call.make("java/util/List", items);
            case "toSet", "toUnmodifiableSet" -> call.make("java/util/Set", Items.shuffled(Items.someOf(items)));
            case "toCollection" -> {
                ValueSet target = call.apply(parts.get(1), "get").withoutNull();
                call.append(target, Items.shuffled(Items.someOf(items)));
                yield target;
            }
            case "toMap", "toUnmodifiableMap", "toConcurrentMap" -> toMap(call, items, parts);
            case "groupingBy", "partitioningBy" -> group(call, items, parts, factory.equals("groupingBy"));
            case "mapping" -> collect(call, mapped(call, items, parts.get(1), Items::just), parts.get(2));
            case "flatMapping" -> collect(call, mapped(call, items, parts.get(1), call::inside), parts.get(2));
            case "reducing" ->
                parts.size() < 4
                        ? StreamModels.reduce(call, items, parts.subList(1, parts.size()))
                        : StreamModels.reduce(
                                call,
                                mapped(call, items, parts.get(2), Items::just),
                                List.of(parts.get(1), parts.get(3)));
            case "collectingAndThen" -> call.apply(parts.get(2), "apply", collect(call, items, parts.get(1)));
            case "minBy", "maxBy" -> call.make("java/util/Optional", Items.someOf(Items.ifPresent(Items.pick(items))));
            case "joining" -> ValueSet.of(UnknownValue.TEXT);
            case "summingInt" -> ValueSet.some(Integer.class);
            case "counting", "summingLong" -> ValueSet.some(Long.class);
            case "" -> call.anything();
            default -> ValueSet.some(Double.class);
        };
    }

    private static List<Item> mapped(
            ModelCall call, List<Item> items, ValueSet function, Function<ValueSet, List<Item>> asItems) {
        return call.execution()
                .itemsOf(call.flatMap(items, value -> asItems.apply(call.apply(function, "apply", value))));
    }

    /** It refuses a value that is null. */
    private static ValueSet toMap(ModelCall call, List<Item> items, List<ValueSet> parts) {
        ValueSet map = call.make("java/util/Map", List.of());
        call.forEach(items, one -> {
            ValueSet key = call.apply(parts.get(1), "apply", one);
            ValueSet value = (key.isEmpty() ? key : call.apply(parts.get(2), "apply", one)).withoutNull();
            if (parts.size() > 3 && !value.isEmpty()) {
                ValueSet merged = call.apply(parts.get(3), "apply", value.fresh(), value.fresh());
                value = value.or(merged.withoutNull());
            }
            return value.isEmpty() ? value : MapModels.putAll(call, map, Items.entry(key, value, null));
        });
        return map;
    }

    private static ValueSet group(ModelCall call, List<Item> items, List<ValueSet> parts, boolean byFunction) {
        ValueSet map = call.make("java/util/Map", List.of());
        List<Item> some = Items.collapse(items);
        call.execution().repeat(() -> {
            ValueSet key = byFunction
                    ? call.apply(parts.get(1), "apply", Items.pick(some)).withoutNull()
                    : ValueSet.some(Boolean.class);
            if (key.isEmpty()) {
                return key;
            }
            ValueSet last = parts.get(parts.size() - 1);
            ValueSet group = parts.size() > 2 ? collect(call, some, last) : call.make("java/util/List", some);
            return group.isEmpty() ? group : MapModels.putAll(call, map, Items.entry(key, group, null));
        });
        return map;
    }
}
