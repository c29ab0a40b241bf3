package dev.schematic.validation;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A schema for objects that are not plain data, which it returns as they are.
 *
 * @param <T> the type of a valid value
 */
public final class InstanceSchema<T> extends FluentSchema<T, InstanceSchema<T>> {
    private final Predicate<Object> test;
    private final String typeName;

    InstanceSchema(Rules rules, Predicate<Object> test, String typeName) {
        super(rules);
        this.test = test;
        this.typeName = typeName;
    }

    @Override
    InstanceSchema<T> with(Rules changed) {
        return new InstanceSchema<>(changed, test, typeName);
    }

    @Override
    Object read(Object value, Context context) {
        return test.test(value) ? value : context.failType(value, typeName);
    }

    /** Keeps the default itself, even a map or a list, since a copy would be of another class. */
    @Override
    public InstanceSchema<T> defaultTo(@Nullable Object value) {
        return withDefault(value);
    }

    /** Wants an instance of this class or interface. */
    public <U> InstanceSchema<U> of(Class<U> type) {
        return new InstanceSchema<>(rules, type::isInstance, Wording.instanceOf(type));
    }

    /**
     * When loose, compares simple names, so that a class from another class loader passes. Such an instance cannot be
     * cast to the type, so the result is an Object.
     */
    public InstanceSchema<Object> of(Class<?> type, boolean loose) {
        String name = type.getSimpleName();
        Predicate<Object> namesake = value ->
                hasSupertype(value.getClass(), each -> each.getSimpleName().equals(name));
        return new InstanceSchema<>(rules, loose ? namesake : type::isInstance, Wording.instanceOf(type));
    }

    static boolean isNotPlainData(Object value) {
        return !(Data.isContainer(value)
                || value instanceof String
                || value instanceof Number
                || value instanceof Boolean);
    }

    /** A lambda, a method reference, or an object whose class implements a functional interface. */
    static boolean isFunction(Object value) {
        return value.getClass().isSynthetic() || hasSupertype(value.getClass(), InstanceSchema::isFunctional);
    }

    /** Dates implement TemporalAdjuster, and are not what anyone means by a function. */
    private static boolean isFunctional(Class<?> type) {
        return type.isAnnotationPresent(FunctionalInterface.class)
                && !type.getName().startsWith("java.time.");
    }

    private static boolean hasSupertype(@Nullable Class<?> type, Predicate<Class<?>> test) {
        return type != null
                && (test.test(type)
                        || hasSupertype(type.getSuperclass(), test)
                        || Arrays.stream(type.getInterfaces()).anyMatch(each -> hasSupertype(each, test)));
    }
}
