package dev.schematic.processor.read.java.code.library;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.UnknownValues;
import dev.schematic.processor.read.java.code.value.FailedSteps;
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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** A call that a model answers, with the steps that the models are made of. */
final class ModelCall extends Invocation {
    ModelCall(Invocation call) {
        super(call);
    }

    boolean computes() {
        return execution().environment().computes();
    }

    /** Whether the first parameter is of this type or a subtype. */
    boolean takes(String className) {
        return parameterType(0).isSubtypeOf(className);
    }

    /** Whether the first parameter is an {@code int}, as an index or a status is. */
    boolean takesInt() {
        return parameterType(0).kind() == TypeKind.INT;
    }

    /** An argument, on the path on which it is not null. */
    ValueSet required(int index) {
        return execution().dereference(value(index));
    }

    /** The first argument, which the method tests for null, as the content of an optional. */
    List<Item> optionalArgument() {
        return Items.ifPresent(execution().test(value(0)));
    }

    /** A field of the receiver. */
    ValueSet get(FieldRef field) {
        return execution().load(self(), field);
    }

    void set(FieldRef field, ValueSet value) {
        execution().store(self(), field, value);
    }

    /** What a model has put in a field of the receiver, if that is one object; otherwise null. */
    @Nullable
    ValueSet noted(FieldRef field) {
        return receiver() instanceof Instance one
                ? execution().heap().stateOf(one).fields().get(field)
                : null;
    }

    /** What the receiver holds. */
    List<Item> items() {
        return execution().itemsOf(self());
    }

    /** What an argument holds. */
    List<Item> itemsOf(int index) {
        return execution().itemsOf(required(index));
    }

    /** The items that a factory is given: one array of them, or one argument for each. */
    List<Item> listed() {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < count(); i++) {
            boolean spread = i == count() - 1 && parameterType(i).isArray();
            items.addAll(spread ? itemsOf(i) : Items.just(boxed(i)));
        }
        return items;
    }

    /** The same items on the path on which none is null, since the container refuses that. */
    List<Item> refusingNull(List<Item> items) {
        List<Item> present = new ArrayList<>();
        for (Item item : items) {
            ValueSet value = execution().current(item.value());
            present.add(item.withValue(item.isCertain() ? execution().dereference(item.value()) : value.withoutNull()));
        }
        return present;
    }

    /** A new container of the type that the call returns. */
    ValueSet make(List<Item> items) {
        JavaType declared = erasedResultType();
        JavaType item = receiver() instanceof Instance from ? UnknownValues.itemTypeOf(from.type()) : null;
        boolean same = item != null && declared.arguments().size() == 1 && items.equals(items());
        return make(same ? declared.withArguments(List.of(requireNonNull(item))) : declared, items);
    }

    ValueSet make(String className, List<Item> items) {
        return make(execution().program().typeOf(className), items);
    }

    private ValueSet make(JavaType type, List<Item> items) {
        return ValueSet.of(execution().create(type, items));
    }

    /** Gives what a method without a result does. The change is handed a list that it may modify. */
    ValueSet change(ValueSet container, UnaryOperator<List<Item>> change) {
        execution().changeItems(container, change);
        ViewModels.writeBack(this, container);
        return ValueSet.UNKNOWN;
    }

    ValueSet append(ValueSet container, List<Item> added) {
        return change(container, items -> {
            for (Item item : added) {
                items.add(new Item(item.key(), execution().current(item.value()), item.presence(), position()));
            }
            return items;
        });
    }

    /** Has the receiver hold anything beside what it holds. */
    ValueSet forgetItems() {
        for (Instance container : self().instances()) {
            execution().access().forgetItems(container, provenance());
        }
        ViewModels.writeBack(this, self());
        return ValueSet.UNKNOWN;
    }

    /** Calls a function. One without code gives anything. */
    ValueSet apply(ValueSet function, String method, ValueSet... arguments) {
        if (Stream.of(arguments).anyMatch(ValueSet::isEmpty)) {
            return ValueSet.NONE;
        }
        ValueSet result = execution().callBack(function, method, List.of(arguments));
        return result != null ? execution().current(result) : anything();
    }

    /** Calls the function that is the argument at this index. */
    ValueSet apply(int index, String method, ValueSet... arguments) {
        return apply(value(index), method, arguments);
    }

    ValueSet anything() {
        return execution().unknowns().orNull(execution().program().classes().objectType(), provenance());
    }

    ValueSet anyObject() {
        return anything().withoutNull();
    }

    /** Some value of the result's type that is not null. */
    ValueSet someResult(boolean holdsNoNull) {
        return unknownResult(holdsNoNull ? provenance(Provenance.NO_NULLS) : provenance())
                .withoutNull();
    }

    /** Follows the action for each item, as often as that is there. */
    void forEach(List<Item> items, Function<ValueSet, ValueSet> action) {
        items.forEach(item -> execution().forItem(item, action));
    }

    /** Hands each of the receiver's items to the first argument. */
    ValueSet acceptAll() {
        forEach(items(), value -> apply(0, "accept", value));
        return self();
    }

    /** The same, giving a container of the items as the action has left them. */
    ValueSet peek() {
        return flatMap(items(), value -> Items.just(apply(0, "accept", value).isEmpty() ? ValueSet.NONE : value));
    }

    /** A new container with the items that the function gives for each of these. */
    ValueSet flatMap(List<Item> items, Function<ValueSet, List<Item>> function) {
        ValueSet result = make(returnsNothing() ? owner() : erasedResultType(), List.of());
        forEach(items, value -> {
            Heap before = execution().heap().copy();
            List<Item> given = value.isEmpty() ? Items.just(value) : function.apply(value);
            if (given.size() == 1 && given.get(0).value().isEmpty()) {
                // The function throws. The container then fails, which is not the same as being empty.
                execution().resume(before);
            } else if (isDeferred()) {
                FailedSteps.remember(value(0), before, execution().heap());
            }
            return append(result, given);
        });
        return result;
    }

    private boolean isDeferred() {
        return owner().isSubtypeOf("java.util.concurrent.CompletionStage")
                || owner().isSubtypeOf("org.reactivestreams.Publisher");
    }

    /** The same where the function is the first argument, and each of its results comes to some items. */
    ValueSet map(List<Item> items, Function<ValueSet, List<Item>> asItems) {
        return flatMap(items, value -> asItems.apply(apply(0, "apply", value)));
    }

    /** The same for a function that runs once. */
    ValueSet supplied(Supplier<List<Item>> items) {
        return flatMap(Items.just(ValueSet.UNKNOWN), unused -> items.get());
    }

    /** What the container that a function has given holds. */
    List<Item> inside(ValueSet container) {
        return container.isEmpty() ? Items.just(container) : execution().itemsOf(container);
    }

    /** A new container with the items for which the first argument may have this outcome, and with what that shows of them. */
    ValueSet filter(List<Item> items, boolean outcome) {
        ValueSet predicate = value(0);
        ValueSet result = erasedResultType().isClass() ? make(items) : make(className(), items);
        change(result, all -> List.of());
        forEach(items, value -> {
            Heap before = execution().heap().copy();
            ValueSet verdict = apply(predicate, "test", value);
            if (verdict.mayBe(outcome)) {
                execution().heap().assume(verdict, outcome);
                append(result, Items.just(value));
                if (verdict.mayBe(!outcome)) {
                    execution().resume(before.join(execution().heap(), false));
                }
            }
            return ValueSet.UNKNOWN;
        });
        return result;
    }

    /** Follows the first way if there may be items, and the second if there may be none. */
    ValueSet either(List<Item> items, Supplier<ValueSet> ifSome, Supplier<ValueSet> ifNone) {
        if (items.isEmpty()) {
            return ifNone.get();
        }
        return Items.mayBeEmpty(items) ? execution().either(List.of(ifSome, ifNone)) : ifSome.get();
    }

    /** The one item of an optional, or else what the other way gives. */
    ValueSet orElse(List<Item> items, Supplier<ValueSet> otherwise) {
        return either(items, () -> Items.anyValue(items), otherwise);
    }

    ValueSet orNull(List<Item> items) {
        return orElse(items, () -> absent("where it is empty"));
    }

    ValueSet absent(String when) {
        return ValueSet.of(new NullValue(NullValue.Kind.SHOWN, position(), () -> describe() + " gives null " + when));
    }
}
