package dev.schematic.processor.read.java.code.library;

import static dev.schematic.processor.read.java.code.library.Containers.absent;
import static dev.schematic.processor.read.java.code.library.Containers.append;
import static dev.schematic.processor.read.java.code.library.Containers.apply;
import static dev.schematic.processor.read.java.code.library.Containers.filter;
import static dev.schematic.processor.read.java.code.library.Containers.flatMap;
import static dev.schematic.processor.read.java.code.library.Containers.ifPresent;
import static dev.schematic.processor.read.java.code.library.Containers.inside;
import static dev.schematic.processor.read.java.code.library.Containers.isEmpty;
import static dev.schematic.processor.read.java.code.library.Containers.items;
import static dev.schematic.processor.read.java.code.library.Containers.listed;
import static dev.schematic.processor.read.java.code.library.Containers.make;
import static dev.schematic.processor.read.java.code.library.Containers.not;
import static dev.schematic.processor.read.java.code.library.Containers.orElse;
import static dev.schematic.processor.read.java.code.library.Containers.refusingNull;

import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** {@code Optional}, which holds at most one item, and futures, which hold exactly one. */
final class OptionalModels {
    private OptionalModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.Optional")
                .add("empty", call -> make(call, List.of()))
                .add("of", call -> make(call, refusingNull(call, listed(call))))
                .add("ofNullable", call -> make(call, ifPresent(call.execution().test(call.value(0)))))
                .add("isPresent", call -> not(isEmpty(items(call))))
                .add("isEmpty", call -> ValueSet.ofTruth(isEmpty(items(call))))
                .add("get orElseThrow", call -> {
                    // The item is a copy of what ofNullable was given, so that is not null from here on.
                    items(call)
                            .forEach(item -> call.execution()
                                    .heap()
                                    .assume(ValueSet.UNKNOWN.provingPresent(item.value(), true), true));
                    return Items.anyValue(items(call));
                })
                .add("orElse", call -> orElse(call, items(call), () -> call.value(0)))
                .add("orElseGet", call -> orElse(call, items(call), () -> apply(call, call.value(0), "get")))
                .add("or", call -> orEmpty(call, () -> apply(call, call.value(0), "get")))
                .add(
                        "map",
                        call -> flatMap(
                                call, items(call), value -> ifPresent(apply(call, call.value(0), "apply", value))))
                .add(
                        "flatMap",
                        call -> flatMap(
                                call, items(call), value -> inside(call, apply(call, call.value(0), "apply", value))))
                .add("filter", call -> filter(call, items(call), call.value(0), true))
                .add("stream", call -> make(call, items(call)))
                .add("ifPresent", Containers::forEach)
                .add(
                        "ifPresentOrElse",
                        call -> call.execution()
                                .either(List.of(
                                        () -> apply(call, call.value(0), "accept", Items.anyValue(items(call))),
                                        () -> Boolean.FALSE.equals(isEmpty(items(call)))
                                                ? ValueSet.NONE
                                                : apply(call, call.value(1), "run"))));
        table.of(
                        "com.google.common.base.Optional",
                        "io.vavr.control.Option",
                        "org.openapitools.jackson.nullable.JsonNullable")
                .add("absent none undefined", call -> make(call, List.of()))
                .add("of some fromNullable", call -> make(call, ifPresent(call.value(0))));
        table.of("org.springframework.web.context.request.async.DeferredResult")
                .add("<init>", call -> call.count() < 2 ? ValueSet.UNKNOWN : null)
                .add("setResult", call -> append(call, call.self(), List.of(Item.once(call.value(0)))));
        table.of("org.springframework.web.context.request.async.WebAsyncTask")
                .add(
                        "<init>",
                        call -> append(call, call.self(), List.of(Item.once(apply(call, call.lastValue(), "call")))));
        table.of("java.util.concurrent.CompletionStage", "java.util.concurrent.Future")
                .add("completedFuture completedStage", call -> make(call, listed(call)))
                .add("failedFuture failedStage", call -> make(call, List.of(Item.once(ValueSet.NONE))))
                .add(
                        "supplyAsync",
                        call -> flatMap(
                                call,
                                List.of(Item.once(ValueSet.UNKNOWN)),
                                unused -> List.of(Item.once(apply(call, call.value(0), "get")))))
                .add(
                        "thenApply thenApplyAsync",
                        call -> flatMap(
                                call,
                                items(call),
                                value -> List.of(Item.once(apply(call, call.value(0), "apply", value)))))
                .add(
                        "thenCompose thenComposeAsync",
                        call -> flatMap(
                                call, items(call), value -> inside(call, apply(call, call.value(0), "apply", value))))
                .add("exceptionally", call -> recover(call, () -> apply(call, call.value(0), "apply", failure())))
                .add(
                        "handle handleAsync",
                        call -> flatMap(
                                call,
                                List.of(Item.once(ValueSet.UNKNOWN)),
                                unused -> List.of(Item.once(apply(
                                        call,
                                        call.value(0),
                                        "apply",
                                        Items.anyValue(items(call)).or(absent(call, "after a failure")),
                                        failure().or(absent(call, "after a success")))))))
                .add("whenComplete orTimeout toCompletableFuture", Invocation::self)
                .add("join get", call -> Items.anyValue(items(call)))
                // Some other thread completes it, with anything.
                .add("<init>", call -> {
                    call.self()
                            .instances()
                            .forEach(future -> call.execution()
                                    .access()
                                    .forgetItems(future, call.provenance(Provenance.UNKNOWN_KIND)));
                    return ValueSet.UNKNOWN;
                });
    }

    static ValueSet failure() {
        return ValueSet.of(new UnknownValue("java.lang.Throwable"));
    }

    /** The receiver's items, or where it has none, those of the container that the other way gives. */
    static ValueSet orEmpty(Invocation call, Supplier<ValueSet> other) {
        List<Item> items = items(call);
        List<Item> present = items.size() == 1 && items.get(0).presence() == Item.Presence.OPTIONAL
                ? List.of(Item.once(items.get(0).value()))
                : items;
        List<Supplier<ValueSet>> ways = new ArrayList<>();
        ValueSet result = make(call, List.of());
        if (!items.isEmpty()) {
            ways.add(() -> append(call, result, present));
        }
        if (!Boolean.FALSE.equals(isEmpty(items))) {
            ways.add(() -> append(call, result, inside(call, other.get())));
        }
        call.execution().either(ways);
        return result;
    }

    /** The receiver's items, or the value that takes the place of a failure. */
    static ValueSet recover(Invocation call, Supplier<ValueSet> value) {
        return recoverWith(call, () -> List.of(Item.once(value.get())));
    }

    static ValueSet recoverWith(Invocation call, Supplier<List<Item>> others) {
        List<Item> items = items(call);
        ValueSet result = make(call, List.of());
        call.execution().either(List.of(() -> append(call, result, items), () -> append(call, result, others.get())));
        return result;
    }
}
