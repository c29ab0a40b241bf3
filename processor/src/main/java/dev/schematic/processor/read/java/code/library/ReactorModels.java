package dev.schematic.processor.read.java.code.library;

import static dev.schematic.processor.read.java.code.library.Containers.absent;
import static dev.schematic.processor.read.java.code.library.Containers.apply;
import static dev.schematic.processor.read.java.code.library.Containers.filter;
import static dev.schematic.processor.read.java.code.library.Containers.flatMap;
import static dev.schematic.processor.read.java.code.library.Containers.ifPresent;
import static dev.schematic.processor.read.java.code.library.Containers.inside;
import static dev.schematic.processor.read.java.code.library.Containers.items;
import static dev.schematic.processor.read.java.code.library.Containers.itemsOf;
import static dev.schematic.processor.read.java.code.library.Containers.listed;
import static dev.schematic.processor.read.java.code.library.Containers.make;
import static dev.schematic.processor.read.java.code.library.Containers.orElse;
import static dev.schematic.processor.read.java.code.library.Containers.refusingNull;
import static dev.schematic.processor.read.java.code.library.Containers.shuffled;
import static dev.schematic.processor.read.java.code.library.Containers.someOf;

import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.List;
import java.util.function.Supplier;

/** {@code Mono} and {@code Flux}. One that fails holds an item without a value, and so is not empty. */
final class ReactorModels {
    private static final String MONO = "reactor.core.publisher.Mono";
    private static final String FLUX = "reactor.core.publisher.Flux";

    private ReactorModels() {}

    static void addTo(ModelTable table) {
        table.of(MONO, FLUX)
                .add("just", call -> make(call, refusingNull(call, listed(call))))
                .add("empty", call -> make(call, List.of()))
                .add("error never", call -> make(call, List.of(Item.once(ValueSet.NONE))))
                .add(
                        "justOrEmpty",
                        call -> make(
                                call,
                                call.parameterType(0).isSubtypeOf("java.util.Optional")
                                        ? itemsOf(call, 0)
                                        : ifPresent(call.execution().test(call.value(0)))))
                .add("fromCallable", call -> supplied(call, () -> ifPresent(apply(call, call.value(0), "call"))))
                .add("fromSupplier", call -> supplied(call, () -> ifPresent(apply(call, call.value(0), "get"))))
                .add("defer", call -> supplied(call, () -> inside(call, apply(call, call.value(0), "get"))))
                .add("fromIterable fromArray", call -> make(call, refusingNull(call, itemsOf(call, 0))))
                .add(
                        "map",
                        call -> flatMap(
                                call,
                                items(call),
                                value -> List.of(Item.once(apply(call, call.value(0), "apply", value)
                                        .withoutNull()))))
                .add(
                        "mapNotNull",
                        call -> flatMap(
                                call, items(call), value -> ifPresent(apply(call, call.value(0), "apply", value))))
                .add(
                        "flatMap flatMapMany flatMapIterable flatMapSequential concatMap",
                        call -> call.count() > 1
                                ? null
                                : flatMap(
                                        call,
                                        items(call),
                                        value -> inside(call, apply(call, call.value(0), "apply", value))))
                .add("filter", call -> filter(call, items(call), call.value(0), true))
                .add(
                        "defaultIfEmpty",
                        call -> OptionalModels.orEmpty(call, () -> make(call, refusingNull(call, listed(call)))))
                .add("switchIfEmpty", call -> OptionalModels.orEmpty(call, () -> call.value(0)))
                .add("then thenMany", call -> make(call, call.count() == 0 ? List.of() : itemsOf(call, 0)))
                .add("thenReturn", call -> make(call, refusingNull(call, listed(call))))
                .add(
                        "onErrorReturn",
                        call -> OptionalModels.recover(
                                call, () -> call.lastValue().withoutNull()))
                .add(
                        "onErrorResume",
                        call -> OptionalModels.recoverWith(
                                call,
                                () -> inside(call, apply(call, call.lastValue(), "apply", OptionalModels.failure()))))
                .add("doOnNext", Containers::peek)
                .add(
                        "doOnSuccess doOnError doFinally doOnSubscribe doOnTerminate doOnComplete onErrorMap subscribeOn publishOn log cache retry retryWhen delayElement delayElements delayUntil contextWrite cast flux checkpoint",
                        call -> make(call, items(call)))
                .add("timeout", call -> call.count() == 1 ? make(call, items(call)) : null)
                .add("take skip distinct sort", call -> make(call, shuffled(someOf(items(call)))))
                .add("next singleOrEmpty", call -> make(call, StreamModels.oneOf(items(call))))
                .add(
                        "single last",
                        call -> call.count() > 0 ? null : make(call, List.of(Item.once(Items.anyValue(items(call))))))
                .add("collectList", call -> make(call, List.of(Item.once(make(call, "java/util/List", items(call))))))
                .add("count", call -> make(call, List.of(Item.once(ValueSet.of(new UnknownValue("java.lang.Long"))))))
                .add(
                        "hasElement hasElements",
                        call -> make(call, List.of(Item.once(ValueSet.of(new UnknownValue("java.lang.Boolean"))))))
                .add(
                        "block blockFirst blockLast",
                        call -> orElse(call, items(call), () -> absent(call, "where it is empty")))
                .add(
                        "toFuture",
                        call -> make(
                                call,
                                List.of(Item.once(
                                        orElse(call, items(call), () -> absent(call, "where it is empty"))))));
    }

    private static ValueSet supplied(Invocation call, Supplier<List<Item>> items) {
        return flatMap(call, List.of(Item.once(ValueSet.UNKNOWN)), unused -> items.get());
    }
}
