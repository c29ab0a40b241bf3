package dev.schematic.processor.read.java.code.library;

import static dev.schematic.processor.read.java.kotlin.KotlinNames.PREFIX;

import dev.schematic.processor.read.java.code.program.Program;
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
                .add("checkNotNull checkNotNullParameter checkNotNullExpressionValue", call -> call.required(0))
                .add("areEqual", LanguageModels::equalityOfArguments);
        table.of(PREFIX + "jvm.internal.Reflection").make("getOrCreateKotlinClass", ModelCall::listed);
        table.of(PREFIX + "jvm.JvmClassMappingKt")
                .add("getJavaClass getJavaObjectType getJavaPrimitiveType", KotlinModels::javaClassOf);
        // To follow a coroutine as if it never suspended gives the same result.
        table.of(PREFIX + "coroutines.intrinsics.IntrinsicsKt")
                .add("getCOROUTINE_SUSPENDED", call -> Sentinel.INSTANCE);
        table.of("kotlinx.coroutines.BuildersKt", "kotlinx.coroutines.CoroutineScopeKt")
                .add(
                        "withContext coroutineScope",
                        call -> call.apply(call.count() - 2, "invoke", call.anyObject(), call.lastValue()));
        table.of(PREFIX + "collections.CollectionsKt")
                .make("emptyList listOf", ModelCall::listed)
                .add("mutableListOf arrayListOf", call -> fillable(call, "java/util/ArrayList", call.listed()));
        table.of(PREFIX + "collections.SetsKt")
                .make("emptySet setOf", call -> CollectionModels.distinct(call, call.listed()));
        table.of(PREFIX + "collections.MapsKt")
                .add("emptyMap mapOf", call -> withPairs(call, call.make(List.of())))
                .add("hashMapOf", call -> fillableMap(call, "java/util/HashMap"))
                .add("mutableMapOf linkedMapOf", call -> fillableMap(call, "java/util/LinkedHashMap"));
    }

    /** A {@code KClass} holds its class as its one item. */
    private static @Nullable Object javaClassOf(ModelCall call) {
        if (!(Items.anyValue(call.itemsOf(0)).single() instanceof JavaType type)) {
            return null;
        } else if (call.method().equals("getJavaPrimitiveType") && !type.isPrimitive()) {
            return NullValue.shown(call.position(), "the class is not a primitive");
        }
        return call.method().equals("getJavaObjectType") && type.isPrimitive()
                ? call.execution().program().typeOf(Primitives.boxOf(type))
                : type;
    }

    private static ValueSet fillable(ModelCall call, String className, List<Item> items) {
        ValueSet container = ValueSet.of(call.execution().create(className));
        call.append(container, items);
        return container;
    }

    private static ValueSet fillableMap(ModelCall call, String className) {
        return withPairs(call, fillable(call, className, List.of()));
    }

    private static ValueSet withPairs(ModelCall call, ValueSet map) {
        call.forEach(call.listed(), pair -> {
            List<Item> entry = Items.entry(partOf(call, pair, "first"), partOf(call, pair, "second"), call.position());
            return MapModels.putAll(call, map, entry);
        });
        return map;
    }

    private static ValueSet partOf(ModelCall call, ValueSet pair, String name) {
        Program program = call.execution().program();
        JavaType type = program.typeOf(PREFIX.replace('.', '/') + "Pair");
        JavaMember field = type.javaClass().field(name);
        return field == null ? call.anything() : call.execution().load(pair, program.field(field));
    }
}
