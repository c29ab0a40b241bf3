package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Objects that are made from a class literal, and properties that are copied by name. */
final class ReflectionModels {
    private record ConstructorOf(JavaType type) {}

    private record Property(ValueSet bean, JavaMember accessor, JavaType type) {}

    private ReflectionModels() {}

    static void addTo(ModelTable table) {
        table.of("java.lang.Class")
                .add("getConstructor getDeclaredConstructor", ReflectionModels::constructorOf)
                .add("newInstance", call -> instantiate(call, call.receiver()));
        table.of("java.lang.reflect.Constructor")
                .add(
                        "newInstance",
                        call -> call.receiver() instanceof ConstructorOf made ? instantiate(call, made.type()) : null);
        table.of("java.lang.reflect.Field", "java.lang.reflect.Method").add("set invoke", call -> {
            call.execution().access().forget(call.value(0), call.provenance(), true);
            return null;
        });
        table.of("org.springframework.beans.BeanUtils")
                .add("instantiateClass", call -> call.count() == 1 ? instantiate(call, call.argument(0)) : null)
                .add("copyProperties", call -> copy(call, call.value(0), call.value(1), false));
        table.of("org.apache.commons.beanutils.BeanUtils", "org.apache.commons.beanutils.PropertyUtils")
                .add("copyProperties", call -> copy(call, call.value(1), call.value(0), true));
        table.of("cn.hutool.core.bean.BeanUtil")
                .add(
                        "copyProperties toBean",
                        call -> call.parameterType(1).name().equals("java.lang.Class")
                                ? convert(call, call.value(0))
                                : copy(call, call.value(0), call.value(1), true))
                .add("copyToList", ReflectionModels::convertAll);
    }

    private static @Nullable Object constructorOf(ModelCall call) {
        return call.receiver() instanceof JavaType type && call.spread().isEmpty() ? new ConstructorOf(type) : null;
    }

    private static @Nullable ValueSet instantiate(ModelCall call, Object literal) {
        JavaClass named = literal instanceof JavaType type && type.isClass() ? type.javaClass() : null;
        if (named == null || named.isAbstract() || !call.execution().reads(named.internalName())) {
            return null;
        }
        boolean hasDefault = named.members(ElementKind.CONSTRUCTOR).stream().anyMatch(one -> one.parameterCount() == 0);
        return hasDefault ? ValueSet.of(call.execution().construct(named.internalName())) : null;
    }

    /** Hutool gives null for null. */
    private static @Nullable ValueSet convert(ModelCall call, ValueSet source) {
        ValueSet made = instantiate(call, call.argument(1));
        if (made == null || (!source.isOnlyNull() && copy(call, source.withoutNull(), made, true) == null)) {
            return null;
        }
        return made.or(source.where(NullValue.class::isInstance));
    }

    private static @Nullable ValueSet convertAll(ModelCall call) {
        List<Item> sources = call.execution().itemsOf(call.value(0));
        ValueSet list = call.flatMap(
                sources, source -> Items.just(Objects.requireNonNullElseGet(convert(call, source), call::anyObject)));
        return list.or(call.value(0).where(NullValue.class::isInstance));
    }

    /**
     * Null where the classes are not known.
     *
     * @param converts whether a value of another type is converted, and not passed over
     */
    private static @Nullable ValueSet copy(ModelCall call, ValueSet from, ValueSet to, boolean converts) {
        Execution execution = call.execution();
        JavaType source = beanTypeOf(execution, execution.dereference(from));
        JavaType target = beanTypeOf(execution, execution.dereference(to));
        if (source == null || target == null) {
            return null;
        }
        List<Object> options = new ArrayList<>();
        if (call.count() > 2) {
            boolean several = call.parameterType(2).isArray();
            for (Item item : several ? execution.itemsOf(call.value(2)) : Items.just(call.value(2))) {
                options.add(item.isCertain() ? item.value().single() : UnknownValue.ANY);
            }
        }
        boolean sure = options.stream().allMatch(String.class::isInstance);
        for (JavaMember setter : settersOf(target.javaClass())) {
            String name = setter.name().substring("set".length());
            JavaMember getter = getterOf(source.javaClass(), name);
            if (getter != null && options.stream().noneMatch(ignored -> name.equalsIgnoreCase(ignored.toString()))) {
                Property read = new Property(from, getter, source.typeOf(getter));
                Property written = new Property(
                        to, setter, target.typeOf(setter.parameters().get(0)));
                Supplier<ValueSet> step = () -> copyOne(call, read, written, converts);
                if (sure) {
                    execution.attempt(step);
                } else {
                    execution.maybe(step);
                }
            }
        }
        return ValueSet.UNKNOWN;
    }

    private static ValueSet copyOne(ModelCall call, Property from, Property to, boolean converts) {
        Execution execution = call.execution();
        JavaType given = from.type();
        JavaType taken = to.type();
        ValueSet value = execution.callMethod(from.bean(), from.accessor(), List.of());
        if (value.isEmpty() || taken.isPrimitive()) {
            return value.isEmpty() ? value : execution.callMethod(to.bean(), to.accessor(), List.of(ValueSet.UNKNOWN));
        }
        JavaType seen = given.as(taken.name());
        boolean fits = given.isPrimitive()
                ? taken.simpleName().toLowerCase(Locale.ROOT).startsWith(given.name())
                : given.isSameTypeAs(taken)
                        || (seen != null && seen.isSameTypeAs(taken))
                        || taken.name().equals("java.lang.Object");
        if (!fits && !converts) {
            return ValueSet.UNKNOWN;
        }
        if (!fits || given.isPrimitive()) {
            ValueSet converted = execution.unknowns().of(taken, call.provenance(Provenance.ROW), to.accessor());
            value = converted.or(value.where(NullValue.class::isInstance));
        }
        Supplier<String> step = () -> "it is copied from " + from.accessor().describe();
        return execution.callMethod(to.bean(), to.accessor(), List.of(value.via(call.position(), step)));
    }

    /** The one class of all that a value may be, if its code is read; otherwise null. */
    private static @Nullable JavaType beanTypeOf(Execution execution, ValueSet value) {
        Instance one = execution.heap().focus(value);
        return one != null && execution.reads(one.className()) && !one.isOf("java.util.Map") ? one.type() : null;
    }

    private static List<JavaMember> settersOf(JavaClass bean) {
        return bean.lineage().stream()
                .flatMap(owner -> owner.members(ElementKind.METHOD).stream())
                .filter(one -> one.name().matches("set[A-Z].*") && one.parameterCount() == 1 && isPublic(one))
                .toList();
    }

    private static @Nullable JavaMember getterOf(JavaClass bean, String name) {
        return Stream.of("get" + name, "is" + name, bean.isRecord() ? Identifiers.decapitalize(name) : "")
                .map(getter -> bean.method(getter, 0))
                .filter(getter -> getter != null && isPublic(getter))
                .findFirst()
                .orElse(null);
    }

    private static boolean isPublic(JavaMember method) {
        return method.is(Modifier.PUBLIC) && !method.is(Modifier.STATIC);
    }
}
