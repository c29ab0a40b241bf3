package dev.schematic.processor.read.java.code.library;

import static dev.schematic.processor.read.java.code.library.Containers.append;
import static dev.schematic.processor.read.java.code.library.Containers.apply;
import static dev.schematic.processor.read.java.code.library.Containers.filter;
import static dev.schematic.processor.read.java.code.library.Containers.flatMap;
import static dev.schematic.processor.read.java.code.library.Containers.ifPresent;
import static dev.schematic.processor.read.java.code.library.Containers.inside;
import static dev.schematic.processor.read.java.code.library.Containers.isEmpty;
import static dev.schematic.processor.read.java.code.library.Containers.items;
import static dev.schematic.processor.read.java.code.library.Containers.itemsOf;
import static dev.schematic.processor.read.java.code.library.Containers.listed;
import static dev.schematic.processor.read.java.code.library.Containers.make;
import static dev.schematic.processor.read.java.code.library.Containers.not;
import static dev.schematic.processor.read.java.code.library.Containers.refusingNull;
import static dev.schematic.processor.read.java.code.library.Containers.shuffled;
import static dev.schematic.processor.read.java.code.library.Containers.someOf;
import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Streams and Spring Data's pages. Each step is taken to run at once, on all items. */
final class StreamModels {
    private static final String DATA = "org.springframework.data.";

    private StreamModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.stream.BaseStream", DATA + "util.Streamable")
                .add("empty", call -> make(call, List.of()))
                .add(
                        "map mapToObj",
                        call -> flatMap(
                                call,
                                elements(call),
                                value -> List.of(Item.once(apply(call, call.value(0), "apply", value)))))
                .add(
                        "flatMap",
                        call -> flatMap(
                                call,
                                elements(call),
                                value -> inside(call, apply(call, call.value(0), "apply", value))))
                .add("filter", call -> filter(call, elements(call), call.value(0), true))
                .add(
                        "toList toSet toArray getContent stream boxed parallel sequential unordered onClose",
                        call -> make(call, elements(call)));
        table.of("java.util.stream.Stream")
                .add("of", call -> make(call, listed(call)))
                .add("ofNullable", call -> make(call, ifPresent(call.execution().test(call.value(0)))))
                .add(
                        "concat",
                        call -> make(
                                call,
                                Stream.concat(itemsOf(call, 0).stream(), itemsOf(call, 1).stream())
                                        .toList()))
                .add("peek", Containers::peek)
                .add("forEach forEachOrdered", Containers::forEach)
                .add("sorted", call -> make(call, shuffled(items(call))))
                .add("distinct limit skip takeWhile dropWhile", call -> make(call, someOf(items(call))))
                .add("findFirst findAny", call -> make(call, oneOf(refusingNull(call, items(call)))))
                .add("min max", call -> make(call, oneOf(shuffled(refusingNull(call, items(call))))))
                .add("anyMatch", call -> not(isEmpty(matching(call, true))))
                .add("noneMatch", call -> ValueSet.ofTruth(isEmpty(matching(call, true))))
                .add("allMatch", call -> ValueSet.ofTruth(isEmpty(matching(call, false))))
                .add("reduce", StreamModels::reduce)
                .add(
                        "collect",
                        call -> call.count() == 1 ? CollectorModels.collect(call, items(call), call.value(0)) : null);
        table.of(DATA + "domain.PageImpl", DATA + "domain.SliceImpl")
                .add("<init>", call -> append(call, call.self(), itemsOf(call, 0)));
        table.of(DATA + "web.PagedModel").add("<init>", call -> append(call, call.self(), itemsOf(call, 0)));
        table.of("org.springframework.hateoas.EntityModel")
                .add("of", call -> make(call, List.of(Item.once(call.value(0)))));
        table.of("org.springframework.hateoas.CollectionModel").add("of", call -> make(call, itemsOf(call, 0)));
        table.of("org.springframework.hateoas.RepresentationModel").add("add", Invocation::self);
        table.of("com.baomidou.mybatisplus.core.metadata.IPage")
                .add(
                        "convert",
                        call -> flatMap(
                                call,
                                call.execution()
                                        .itemsOf(call.execution()
                                                .callMethod(
                                                        call.self(),
                                                        requireNonNull(call.owner()
                                                                .javaClass()
                                                                .method("getRecords", 0)),
                                                        List.of())),
                                value -> List.of(Item.once(apply(call, call.value(0), "apply", value)))));
        table.of(DATA + "support.PageableExecutionUtils").add("getPage", call -> make(call, itemsOf(call, 0)));
    }

    /** A stream of primitives holds some numbers. */
    private static List<Item> elements(Invocation call) {
        String box = Map.of("IntStream", "Integer", "LongStream", "Long", "DoubleStream", "Double")
                .get(Program.simpleNameOf(call.className()));
        return box == null ? items(call) : List.of(Item.repeated(ValueSet.of(new UnknownValue("java.lang." + box))));
    }

    /** The first of the items, as the content of an optional. */
    static List<Item> oneOf(List<Item> items) {
        if (items.isEmpty() || items.get(0).isCertain()) {
            return items.subList(0, Math.min(1, items.size()));
        }
        Item any = Item.once(Items.anyValue(items).fresh());
        return List.of(isEmpty(items) == null ? any.atLeast(Item.Presence.OPTIONAL) : any);
    }

    private static List<Item> matching(Invocation call, boolean outcome) {
        return call.execution().itemsOf(filter(call, items(call), call.value(0), outcome));
    }

    private static ValueSet reduce(Invocation call) {
        Execution execution = call.execution();
        ValueSet any = Items.anyValue(items(call));
        ValueSet soFar = make(call, "java/util/List", List.of(Item.repeated(call.count() == 1 ? any : call.value(0))));
        execution.repeat(() -> append(
                call,
                soFar,
                List.of(Item.once(apply(
                        call,
                        call.value(Math.min(1, call.count() - 1)),
                        "apply",
                        Items.anyValue(execution.itemsOf(soFar)).fresh(),
                        any.fresh())))));
        ValueSet result = Items.anyValue(execution.itemsOf(soFar)).fresh();
        return call.count() > 1 ? result : make(call, someOf(ifPresent(result)));
    }
}
