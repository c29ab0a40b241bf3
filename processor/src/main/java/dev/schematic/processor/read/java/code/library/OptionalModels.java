package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.value.FailedSteps;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** {@code Optional}, which holds at most one item, and futures, which hold exactly one. */
final class OptionalModels {
    private static final String ASYNC = "org.springframework.web.context.request.async.";

    private OptionalModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.Optional")
                .make("empty", call -> List.of())
                .make("of", call -> call.refusingNull(call.listed()))
                .make("ofNullable", ModelCall::optionalArgument)
                .add("isPresent", call -> Items.isEmpty(call.items(), false))
                .add("isEmpty", call -> Items.isEmpty(call.items(), true))
                .add("get orElseThrow", call -> {
                    // The item is a copy of what ofNullable was given, so that is not null from here on.
                    for (Item item : call.items()) {
                        call.execution().heap().assume(ValueSet.UNKNOWN.provingPresent(item.value(), true), true);
                    }
                    return Items.anyValue(call.items());
                })
                .add("orElse", call -> call.orElse(call.items(), () -> call.value(0)))
                .add("orElseGet", call -> call.orElse(call.items(), () -> call.apply(0, "get")))
                .add("or", call -> orEmpty(call, () -> call.apply(0, "get")))
                .add("map", call -> call.map(call.items(), Items::ifPresent))
                .add("flatMap", call -> call.map(call.items(), call::inside))
                .add("filter", call -> call.filter(call.items(), true))
                .make("stream", ModelCall::items)
                .add("ifPresent", ModelCall::acceptAll)
                .add("ifPresentOrElse", OptionalModels::ifPresentOrElse);
        table.of(
                        "com.google.common.base.Optional",
                        "io.vavr.control.Option",
                        "org.openapitools.jackson.nullable.JsonNullable")
                .make("absent none undefined", call -> List.of())
                .make("of some fromNullable", call -> Items.ifPresent(call.value(0)));
        table.of(ASYNC + "DeferredResult")
                .add("<init>", call -> call.count() < 2 ? ValueSet.UNKNOWN : null)
                .add("setResult", call -> call.append(call.self(), Items.just(call.value(0))));
        table.of(ASYNC + "WebAsyncTask")
                .add("<init>", call -> call.append(call.self(), Items.just(call.apply(call.lastValue(), "call"))));
        table.of("java.util.concurrent.CompletionStage", "java.util.concurrent.Future")
                .make("completedFuture completedStage", ModelCall::listed)
                .make("failedFuture failedStage", call -> Items.just(ValueSet.NONE))
                .add("supplyAsync", call -> call.supplied(() -> Items.just(call.apply(0, "get"))))
                .add("thenApply thenApplyAsync", call -> call.map(call.items(), Items::just))
                .add("thenCompose thenComposeAsync", call -> call.map(call.items(), call::inside))
                .add("exceptionally", call -> recover(call, failure -> Items.just(call.apply(0, "apply", failure))))
                .add("handle handleAsync", call -> call.supplied(() -> Items.just(handle(call))))
                .add("whenComplete", call -> {
                    ValueSet result = Items.anyValue(call.items()).or(call.absent("after a failure"));
                    ValueSet failure = ValueSet.some(Throwable.class).or(call.absent("after a success"));
                    call.execution().maybe(() -> call.apply(0, "accept", result, failure));
                    return call.self();
                })
                .add("completeOnTimeout", call -> {
                    CollectionModels.setAnywhere(call, call.self(), () -> call.value(0));
                    return call.self();
                })
                .add("orTimeout toCompletableFuture", ModelCall::self)
                .add("join get", call -> Items.anyValue(call.items()))
                // Some other thread completes it, with anything.
                .add("<init>", ModelCall::forgetItems);
    }

    private static ValueSet ifPresentOrElse(ModelCall call) {
        Supplier<ValueSet> ifPresent = () -> call.apply(0, "accept", Items.anyValue(call.items()));
        Supplier<ValueSet> ifEmpty = () -> Items.mayBeEmpty(call.items()) ? call.apply(1, "run") : ValueSet.NONE;
        return call.execution().either(List.of(ifPresent, ifEmpty));
    }

    private static ValueSet handle(ModelCall call) {
        Supplier<ValueSet> ifDone =
                () -> call.apply(0, "apply", Items.anyValue(call.items()), call.absent("after a success"));
        Supplier<ValueSet> ifFailed = () -> call.apply(0, "apply", call.absent("after a failure"), failure(call));
        return call.execution().either(List.of(ifDone, ifFailed));
    }

    private static ValueSet failure(ModelCall call) {
        FailedSteps.undo(call.execution().heap());
        return ValueSet.some(Throwable.class);
    }

    /** The receiver's items, or where it has none, those of the container that the other way gives. */
    static ValueSet orEmpty(ModelCall call, Supplier<ValueSet> other) {
        List<Item> items = call.items();
        boolean atMostOne = items.size() == 1 && items.get(0).presence() == Item.Presence.OPTIONAL;
        List<Item> present = atMostOne ? Items.just(items.get(0).value()) : items;
        ValueSet result = call.make(List.of());
        call.either(items, () -> call.append(result, present), () -> call.append(result, call.inside(other.get())));
        return result;
    }

    /** The receiver's items, or those that the function gives for a failure. */
    static ValueSet recover(ModelCall call, Function<ValueSet, List<Item>> others) {
        List<Item> items = call.items();
        ValueSet result = call.make(List.of());
        Supplier<ValueSet> afterFailure = () -> {
            List<Item> given = others.apply(failure(call));
            // One that fails again leaves nothing to answer with.
            return given.size() == 1 && given.get(0).value().isEmpty() ? ValueSet.NONE : call.append(result, given);
        };
        call.execution().either(List.of(() -> call.append(result, items), afterFailure));
        return result;
    }
}
