package dev.schematic.processor.read.java.code.library;

import static dev.schematic.processor.read.java.code.library.Containers.anything;
import static dev.schematic.processor.read.java.code.library.Containers.apply;
import static dev.schematic.processor.read.java.code.library.Containers.itemsOf;
import static dev.schematic.processor.read.java.code.library.Containers.listed;
import static dev.schematic.processor.read.java.code.library.Containers.make;
import static dev.schematic.processor.read.java.kotlin.KotlinNames.PREFIX;

import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.Primitives;
import dev.schematic.processor.read.java.code.run.Sentinel;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checks that Kotlin's compiler adds, and the factories of its library. Most of the rest is inlined, or plain code. */
final class KotlinModels {
    private KotlinModels() {}

    static void addTo(ModelTable table) {
        table.of(PREFIX + "jvm.internal.Intrinsics")
                .add(
                        "checkNotNull checkNotNullParameter checkNotNullExpressionValue",
                        call -> call.execution().dereference(call.value(0)))
                .add("areEqual", LanguageModels::equalityOfArguments);
        table.of(PREFIX + "jvm.internal.Reflection").add("getOrCreateKotlinClass", call -> make(call, listed(call)));
        table.of(PREFIX + "jvm.JvmClassMappingKt")
                .add("getJavaClass getJavaObjectType getJavaPrimitiveType", KotlinModels::javaClassOf);
        // To follow a coroutine as if it never suspended gives the same result.
        table.of(PREFIX + "coroutines.intrinsics.IntrinsicsKt")
                .add("getCOROUTINE_SUSPENDED", call -> Sentinel.INSTANCE);
        table.of("kotlinx.coroutines.BuildersKt", "kotlinx.coroutines.CoroutineScopeKt")
                .add(
                        "withContext coroutineScope",
                        call -> apply(
                                call,
                                call.value(call.count() - 2),
                                "invoke",
                                anything(call).withoutNull(),
                                call.lastValue()));
        table.of(PREFIX + "collections.CollectionsKt")
                .add("emptyList listOf", call -> make(call, listed(call)))
                .add("mutableListOf arrayListOf", call -> fillable(call, "java/util/ArrayList", listed(call)));
        table.of(PREFIX + "collections.SetsKt")
                .add("emptySet setOf", call -> make(call, CollectionModels.distinct(call, listed(call))));
        table.of(PREFIX + "collections.MapsKt")
                .add("emptyMap mapOf", call -> withPairs(call, make(call, List.of())))
                .add(
                        "mutableMapOf linkedMapOf hashMapOf",
                        call -> withPairs(
                                call,
                                fillable(
                                        call,
                                        "java/util/" + (call.method().startsWith("hash") ? "HashMap" : "LinkedHashMap"),
                                        List.of())));
    }

    /** A {@code KClass} holds its class as its one item. */
    private static @Nullable Object javaClassOf(Invocation call) {
        if (!(Items.anyValue(itemsOf(call, 0)).single() instanceof JavaType type)) {
            return null;
        } else if (call.method().equals("getJavaPrimitiveType") && !type.kind().isPrimitive()) {
            return NullValue.shown(call.position(), "the class is not a primitive");
        }
        return call.method().equals("getJavaObjectType") && type.kind().isPrimitive()
                ? call.execution().program().typeOf(Primitives.boxOf(type))
                : type;
    }

    private static ValueSet fillable(Invocation call, String className, List<Item> items) {
        ValueSet container = ValueSet.of(call.execution().create(className));
        Containers.append(call, container, items);
        return container;
    }

    private static ValueSet withPairs(Invocation call, ValueSet map) {
        for (Item pair : listed(call)) {
            call.execution()
                    .forItem(
                            pair,
                            one -> MapModels.putAll(
                                    call,
                                    map,
                                    List.of(new Item(
                                            partOf(call, one, "first"),
                                            partOf(call, one, "second"),
                                            Item.Presence.ONCE,
                                            call.position()))));
        }
        return map;
    }

    private static ValueSet partOf(Invocation call, ValueSet pair, String name) {
        JavaType type = call.execution().program().typeOf(PREFIX.replace('.', '/') + "Pair");
        JavaMember field = type.javaClass().field(name);
        return field == null
                ? anything(call)
                : call.execution().load(pair, call.execution().program().field(field));
    }
}
