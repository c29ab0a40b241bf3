package dev.schematic.processor.read.java.code.library;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.PlatformAliases;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Streams and Spring Data's pages. Each step is taken to run at once, on all items. */
final class StreamModels {
    private static final String DATA = "org.springframework.data.";
    private static final String HATEOAS = "org.springframework.hateoas.";
    private static final Map<String, Class<?>> BOXES =
            Map.of("IntStream", Integer.class, "LongStream", Long.class, "DoubleStream", Double.class);

    private StreamModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.stream.BaseStream", DATA + "util.Streamable")
                .make("empty", call -> List.of())
                .add("map mapToObj", call -> call.map(elements(call), Items::just))
                .add("flatMap", call -> call.map(elements(call), call::inside))
                .add("filter", call -> call.filter(elements(call), true))
                .make("toList toSet toArray getContent stream", StreamModels::elements)
                .make("boxed parallel sequential unordered onClose", StreamModels::elements);
        table.of("java.util.stream.Stream")
                .make("of", ModelCall::listed)
                .make("ofNullable", ModelCall::optionalArgument)
                .make(
                        "concat",
                        call -> Stream.concat(call.itemsOf(0).stream(), call.itemsOf(1).stream())
                                .toList())
                .add("peek", ModelCall::peek)
                .add("forEach forEachOrdered", ModelCall::acceptAll)
                .make("sorted", call -> Items.shuffled(call.items()))
                .make("distinct limit skip takeWhile dropWhile", call -> {
                    call.value(0)
                            .instances()
                            .forEach(test -> PlatformAliases.of(call).callFunction(test));
                    return Items.someOf(call.items());
                })
                .make("findFirst findAny", call -> call.refusingNull(Items.firstOf(call.items())))
                .make("min max", call -> Items.firstOf(Items.shuffled(call.refusingNull(call.items()))))
                .add("anyMatch", call -> Items.isEmpty(matching(call, true), false))
                .add("noneMatch", call -> Items.isEmpty(matching(call, true), true))
                .add("allMatch", call -> Items.isEmpty(matching(call, false), true))
                .add("reduce", call -> reduce(call, call.items(), call.values()))
                .add(
                        "collect",
                        call -> call.count() == 1 ? CollectorModels.collect(call, call.items(), call.value(0)) : null);

        table.of(DATA + "domain.PageImpl", DATA + "domain.SliceImpl", DATA + "web.PagedModel")
                .add("<init>", call -> call.append(call.self(), call.itemsOf(0)));
        table.of(HATEOAS + "EntityModel").make("of", call -> Items.just(call.value(0)));
        table.of(HATEOAS + "CollectionModel").make("of", call -> call.itemsOf(0));
        table.of(HATEOAS + "RepresentationModel").add("add", ModelCall::self);
        table.of("com.baomidou.mybatisplus.core.metadata.IPage").add("convert", call -> {
            JavaMember getter = requireNonNull(call.owner().javaClass().method("getRecords", 0));
            ValueSet records = call.execution().callMethod(call.self(), getter, List.of());
            return call.map(call.execution().itemsOf(records), Items::just);
        });
        table.of(DATA + "support.PageableExecutionUtils").make("getPage", call -> call.itemsOf(0));
    }

    /** A stream of primitives holds some numbers. */
    private static List<Item> elements(ModelCall call) {
        Class<?> box = BOXES.get(Program.simpleNameOf(call.className()));
        return box == null ? call.items() : List.of(Item.repeated(ValueSet.some(box)));
    }

    private static List<Item> matching(ModelCall call, boolean outcome) {
        return call.execution().itemsOf(call.filter(call.items(), outcome));
    }

    /** The arguments are a function, or a value to start from and a function. */
    static ValueSet reduce(ModelCall call, List<Item> items, List<ValueSet> arguments) {
        boolean hasStart = arguments.size() > 1;
        Execution execution = call.execution();
        ValueSet any = Items.anyValue(items);
        ValueSet soFar = call.make("java/util/List", List.of(Item.repeated(hasStart ? arguments.get(0) : any)));
        execution.repeat(() -> {
            ValueSet earlier = Items.pick(execution.itemsOf(soFar));
            ValueSet next = call.apply(arguments.get(hasStart ? 1 : 0), "apply", earlier, any.fresh());
            return call.append(soFar, Items.just(next));
        });
        ValueSet result = Items.pick(execution.itemsOf(soFar));
        return hasStart ? result : call.make("java/util/Optional", Items.someOf(Items.ifPresent(result)));
    }
}
