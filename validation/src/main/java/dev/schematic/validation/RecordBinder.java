package dev.schematic.validation;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds a record from a validated map. What does not fit its component is a failure with a path, like any other. */
final class RecordBinder {
    private RecordBinder() {}

    static Step forShape(Class<? extends Record> type, Set<String> fieldNames) {
        if (!type.isRecord()) {
            throw new IllegalArgumentException(type.getName() + " is not a record.");
        }
        for (RecordComponent component : type.getRecordComponents()) {
            if (!fieldNames.contains(component.getName())) {
                throw new IllegalArgumentException("The blueprint has no field for " + type.getSimpleName() + "."
                        + component.getName() + "." + Suggestions.didYouMean(component.getName(), fieldNames));
            }
        }
        TargetType target = TargetType.of(type, Map.of());
        return (value, context) -> toRecord(value, target, context);
    }

    private static @Nullable Object convert(@Nullable Object value, TargetType target, Context context) {
        if (!context.run.enter(value, context)) {
            return Marker.INVALID;
        }
        Object converted = convertByType(value, target, context);
        context.run.leave();
        return converted;
    }

    private static @Nullable Object convertByType(@Nullable Object value, TargetType target, Context context) {
        Class<?> type = target.raw();
        if (type == Optional.class && !(value instanceof Optional)) {
            Object content = convert(value, target.argument(0), context);
            return content == Marker.INVALID ? content : Optional.ofNullable(content);
        }
        if (value == null || value == Marker.ABSENT) {
            return type.isPrimitive() ? failPrimitive(value, type, context) : null;
        }
        if (type.isRecord() && !type.isInstance(value)) {
            return toRecord(value, target, context);
        }
        if (type == Map.class) {
            return toMap(value, target, context);
        }
        if (type == List.class || type == Set.class || type == Collection.class || type.isArray()) {
            return toItems(value, target, context);
        }
        return ScalarBinder.convert(value, type, context);
    }

    private static Object failPrimitive(@Nullable Object value, Class<?> type, Context context) {
        return value == null
                ? context.fail(Failure.Kind.WRONG_TYPE, null, Rules.NOT_NULL)
                : context.fail(
                        Failure.Kind.MISSING_FIELD,
                        null,
                        "Is required, because it is bound to a primitive " + type + ".");
    }

    private static Object toRecord(Object value, TargetType target, Context context) {
        Map<String, Object> fields = Data.fields(value, context);
        if (fields == null) {
            return Marker.INVALID;
        }
        List<Object> arguments = new ArrayList<>();
        for (RecordComponent component : target.raw().getRecordComponents()) {
            Object field = fields.getOrDefault(component.getName(), Marker.ABSENT);
            arguments.add(convert(field, target.typeOf(component), context.field(fields, component.getName())));
        }
        if (arguments.contains(Marker.INVALID)) {
            return Marker.INVALID;
        }
        try {
            return canonicalConstructor(target.raw()).newInstance(arguments.toArray());
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            return context.fail(value, Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "Cannot construct " + target.raw().getName() + ". Open its package to dev.schematic.validation.",
                    e);
        }
    }

    private static Constructor<?> canonicalConstructor(Class<?> type) throws NoSuchMethodException {
        Class<?>[] parameters = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        Constructor<?> constructor = type.getDeclaredConstructor(parameters);
        constructor.trySetAccessible();
        return constructor;
    }

    private static Object toMap(Object value, TargetType target, Context context) {
        Map<String, Object> fields = Data.fields(value, context);
        if (fields == null) {
            return Marker.INVALID;
        }
        Map<Object, Object> map = new LinkedHashMap<>();
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            Context entry = context.field(fields, field.getKey());
            Object key =
                    ScalarBinder.convertKey(field.getKey(), target.argument(0).raw(), entry);
            if (key != Marker.INVALID && map.containsKey(key)) {
                key = entry.fail(Failure.Kind.INVALID_KEY, field.getKey(), "The key is given twice.");
            }
            map.put(key, convert(field.getValue(), target.argument(1), entry));
        }
        boolean failed = map.containsKey(Marker.INVALID) || map.containsValue(Marker.INVALID);
        return failed ? Marker.INVALID : Collections.unmodifiableMap(map);
    }

    private static Object toItems(Object value, TargetType target, Context context) {
        if (!Data.isList(value)) {
            return context.failType(value, "a list");
        }
        List<Object> items = new ArrayList<>();
        for (Object item : Data.items(value)) {
            items.add(convert(item, target.argument(0), context.item(items.size())));
        }
        if (items.contains(Marker.INVALID)) {
            return Marker.INVALID;
        }
        if (target.raw().isArray()) {
            Object array = Array.newInstance(target.raw().getComponentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, items.get(i));
            }
            return array;
        }
        return target.raw() == Set.class
                ? Collections.unmodifiableSet(new LinkedHashSet<>(items))
                : Collections.unmodifiableList(items);
    }
}
