package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.List;

/** {@code Mono} and {@code Flux}. One that fails holds an item without a value, and so is not empty. */
final class ReactorModels {
    private ReactorModels() {}

    static void addTo(ModelTable table) {
        table.of("reactor.core.publisher.Mono", "reactor.core.publisher.Flux")
                .make("just thenReturn", call -> call.refusingNull(call.listed()))
                .make("empty", call -> List.of())
                .make("error never", call -> Items.just(ValueSet.NONE))
                .make(
                        "justOrEmpty",
                        call -> call.takes("java.util.Optional") ? call.itemsOf(0) : call.optionalArgument())
                .add("fromCallable", call -> call.supplied(() -> Items.ifPresent(call.apply(0, "call"))))
                .add("fromSupplier", call -> call.supplied(() -> Items.ifPresent(call.apply(0, "get"))))
                .add("defer", call -> call.supplied(() -> call.inside(call.apply(0, "get"))))
                .make("fromIterable fromArray", call -> call.refusingNull(call.itemsOf(0)))
                .add("map", call -> call.map(call.items(), result -> Items.just(result.withoutNull())))
                .add("mapNotNull", call -> call.map(call.items(), Items::ifPresent))
                .add(
                        "flatMap flatMapMany flatMapIterable flatMapSequential concatMap",
                        call -> call.count() > 1 ? null : call.map(call.items(), call::inside))
                .add("filter", call -> call.filter(call.items(), true))
                .add(
                        "defaultIfEmpty",
                        call -> OptionalModels.orEmpty(call, () -> call.make(call.refusingNull(call.listed()))))
                .add("switchIfEmpty", call -> OptionalModels.orEmpty(call, () -> call.value(0)))
                .make("then thenMany", call -> call.count() == 0 ? List.of() : call.itemsOf(0))
                .add(
                        "onErrorReturn",
                        call -> OptionalModels.recover(
                                call, failure -> Items.just(call.lastValue().withoutNull())))
                .add(
                        "onErrorResume",
                        call -> OptionalModels.recover(
                                call, failure -> call.inside(call.apply(call.lastValue(), "apply", failure))))
                .add("doOnNext", ModelCall::peek)
                .make("doOnSuccess", call -> call.execution().itemsOf(call.acceptAll()))
                .make("doOnError doFinally doOnSubscribe doOnTerminate doOnComplete", ModelCall::items)
                .make("onErrorMap subscribeOn publishOn log cache retry retryWhen checkpoint", ModelCall::items)
                .make("delayElement delayElements delayUntil contextWrite cast flux", ModelCall::items)
                .make("timeout", call -> call.count() == 1 ? call.items() : null)
                .make("take skip distinct sort", call -> Items.shuffled(Items.someOf(call.items())))
                .make("next singleOrEmpty", call -> Items.firstOf(call.items()))
                .make("single last", call -> call.count() > 0 ? null : Items.just(Items.anyValue(call.items())))
                .make("collectList", call -> Items.just(call.make("java/util/List", call.items())))
                .make("count", call -> Items.just(ValueSet.some(Long.class)))
                .make("hasElement hasElements", call -> Items.just(ValueSet.some(Boolean.class)))
                .add("block blockFirst blockLast", call -> call.orNull(call.items()))
                .make("toFuture", call -> Items.just(call.orNull(call.items())));
    }
}
