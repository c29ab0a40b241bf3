package dev.schematic.processor.read.java.code.library;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.UnknownValues;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** What the models of all containers are made of. */
final class Containers {
    private Containers() {}

    /** What the receiver holds. */
    static List<Item> items(Invocation call) {
        return call.execution().itemsOf(call.self());
    }

    /** What an argument holds. */
    static List<Item> itemsOf(Invocation call, int index) {
        return call.execution().itemsOf(call.execution().dereference(call.value(index)));
    }

    /** A new container of the type that the call returns. */
    static ValueSet make(Invocation call, List<Item> items) {
        JavaType declared = call.erasedResultType();
        JavaType item = call.self().single() instanceof Instance from ? UnknownValues.itemTypeOf(from.type()) : null;
        boolean same = item != null && declared.arguments().size() == 1 && items.equals(items(call));
        return make(call, same ? declared.withArguments(List.of(requireNonNull(item))) : declared, items);
    }

    static ValueSet make(Invocation call, String className, List<Item> items) {
        return make(call, call.execution().program().typeOf(className), items);
    }

    private static ValueSet make(Invocation call, JavaType type, List<Item> items) {
        return ValueSet.of(call.execution().create(type, items));
    }

    /** The items that a factory is given: one array of them, or one argument for each. */
    static List<Item> listed(Invocation call) {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < call.count(); i++) {
            boolean spread = i == call.count() - 1 && call.parameterType(i).kind() == TypeKind.ARRAY;
            items.addAll(spread ? itemsOf(call, i) : List.of(Item.once(call.boxed(i))));
        }
        return items;
    }

    /** The same items on the path on which none is null, since the container refuses that. */
    static List<Item> refusingNull(Invocation call, List<Item> items) {
        return items.stream()
                .map(item -> item.withValue(
                        item.isCertain()
                                ? call.execution().dereference(item.value())
                                : call.execution().current(item.value()).withoutNull()))
                .toList();
    }

    /** The value as the content of an optional, which is empty in place of null. */
    static List<Item> ifPresent(ValueSet value) {
        Item item = Item.once(value.withoutNull());
        return !value.mayBeNull()
                ? List.of(item)
                : item.value().isEmpty() ? List.of() : List.of(item.atLeast(Item.Presence.OPTIONAL));
    }

    static List<Item> someOf(List<Item> items) {
        return items.stream().map(item -> item.atLeast(Item.Presence.OPTIONAL)).toList();
    }

    /** In another order, which is not known. */
    static List<Item> shuffled(List<Item> items) {
        return items.size() < 2 ? items : Items.collapse(items);
    }

    /** Null where it may be either. */
    static @Nullable Boolean isEmpty(List<Item> items) {
        return items.isEmpty() ? Boolean.TRUE : items.stream().anyMatch(Item::isCertain) ? false : null;
    }

    static ValueSet not(@Nullable Boolean truth) {
        return ValueSet.ofTruth(truth == null ? null : !truth);
    }

    static ValueSet append(Invocation call, ValueSet container, List<Item> added) {
        call.execution().changeItems(container, items -> {
            added.forEach(item -> items.add(
                    new Item(item.key(), call.execution().current(item.value()), item.presence(), call.position())));
            return items;
        });
        return ValueSet.UNKNOWN;
    }

    /** Calls a function. One without code gives anything. */
    static ValueSet apply(Invocation call, ValueSet function, String method, ValueSet... arguments) {
        if (Stream.of(arguments).anyMatch(ValueSet::isEmpty)) {
            return ValueSet.NONE;
        }
        ValueSet result = call.execution().callBack(function, method, List.of(arguments));
        return result != null ? call.execution().current(result) : anything(call);
    }

    static ValueSet anything(Invocation call) {
        Execution execution = call.execution();
        return execution
                .unknowns()
                .orNull(execution.program().classes().objectType(), call.provenance(Provenance.UNKNOWN_KIND));
    }

    /** A new container with the items that the function gives for each of these. */
    static ValueSet flatMap(Invocation call, List<Item> items, Function<ValueSet, List<Item>> function) {
        ValueSet result = make(call, call.returnsNothing() ? call.owner() : call.erasedResultType(), List.of());
        Execution execution = call.execution();
        for (Item item : items) {
            execution.forItem(item, value -> {
                Heap before = execution.heap().copy();
                List<Item> given = value.isEmpty() ? List.of(Item.once(value)) : function.apply(value);
                if (given.size() == 1 && given.get(0).value().isEmpty()) {
                    // The function throws. The container then fails, which is not the same as being empty.
                    execution.resume(before);
                }
                return append(call, result, given);
            });
        }
        return result;
    }

    /** What the container that a function has given holds. */
    static List<Item> inside(Invocation call, ValueSet container) {
        return container.isEmpty()
                ? List.of(Item.once(container))
                : call.execution().itemsOf(container);
    }

    /** A new container with the items for which the predicate may have this outcome, and with what that shows of them. */
    static ValueSet filter(Invocation call, List<Item> items, ValueSet predicate, boolean outcome) {
        ValueSet result = call.erasedResultType().isClass() ? make(call, items) : make(call, call.className(), items);
        Execution execution = call.execution();
        execution.changeItems(result, all -> List.of());
        for (Item item : items) {
            execution.forItem(item, value -> {
                Heap before = execution.heap().copy();
                ValueSet verdict = apply(call, predicate, "test", value);
                if (!verdict.mayBe(outcome)) {
                    return ValueSet.UNKNOWN;
                }
                execution.heap().assume(verdict, outcome);
                append(call, result, List.of(Item.once(value)));
                if (verdict.mayBe(!outcome)) {
                    execution.resume(before.join(execution.heap(), false));
                }
                return ValueSet.UNKNOWN;
            });
        }
        return result;
    }

    /** Hands each item to the call's first argument. */
    static ValueSet forEach(Invocation call) {
        for (Item item : items(call)) {
            call.execution().forItem(item, value -> apply(call, call.value(0), "accept", value));
        }
        return call.self();
    }

    /** The same, giving a container of the items as the action has left them. */
    static ValueSet peek(Invocation call) {
        return flatMap(
                call,
                items(call),
                value -> List.of(
                        Item.once(apply(call, call.value(0), "accept", value).isEmpty() ? ValueSet.NONE : value)));
    }

    /** The one item of an optional, or else what the other way gives. */
    static ValueSet orElse(Invocation call, List<Item> items, Supplier<ValueSet> otherwise) {
        List<Supplier<ValueSet>> ways = new ArrayList<>();
        if (!items.isEmpty()) {
            ways.add(() -> Items.anyValue(items));
        }
        if (!Boolean.FALSE.equals(isEmpty(items))) {
            ways.add(otherwise);
        }
        return call.execution().either(ways);
    }

    static ValueSet absent(Invocation call, String when) {
        return ValueSet.of(
                new NullValue(NullValue.Kind.SHOWN, call.position(), () -> call.describe() + " gives null " + when));
    }
}
