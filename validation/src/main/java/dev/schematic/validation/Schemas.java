package dev.schematic.validation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The factories of all schemas, meant for a static import.
 *
 * <pre>{@code
 * Map<String, Object> options = optimal(Map.of(
 *         "id", string().notEmpty().camelCase().required(),
 *         "debug", bool(),
 *         "priority", string("low").oneOf("low", "high")))
 *     .validate(input);
 * }</pre>
 *
 * <p>A default stands in for an absent value, and is validated like any other. A default factory makes one each time
 * that it is needed.
 */
public final class Schemas {
    private Schemas() {}

    /**
     * An exact {@link #shape}, for options and configuration. Its own options are {@link ShapeSchema#named} and
     * {@link ShapeSchema#allowUnknown}.
     */
    public static ShapeSchema optimal(Map<String, ? extends Schema<?>> blueprint) {
        return shape(blueprint).exact();
    }

    /**
     * A map with known fields; others pass unchecked. The fields keep the order of a LinkedHashMap or a SortedMap, and
     * are otherwise sorted by name.
     */
    public static ShapeSchema shape(Map<String, ? extends Schema<?>> blueprint) {
        return shape().fields(blueprint);
    }

    /** A shape to build up with {@link ShapeSchema#field}. */
    public static ShapeSchema shape() {
        return new ShapeSchema(new Rules(Map.of()), Blueprint.EMPTY, false, null);
    }

    /** A string, by default empty. */
    public static StringSchema string() {
        return string("");
    }

    public static StringSchema string(String defaultValue) {
        return new StringSchema(new Rules(defaultValue));
    }

    public static StringSchema string(Function<Context, String> defaultFactory) {
        return string().defaultFrom(defaultFactory);
    }

    /** A number, by default 0. */
    public static NumberSchema number() {
        return number(0);
    }

    public static NumberSchema number(Number defaultValue) {
        return new NumberSchema(new Rules(defaultValue));
    }

    public static NumberSchema number(Function<Context, ? extends Number> defaultFactory) {
        return number().defaultFrom(defaultFactory);
    }

    /** A boolean, by default false. */
    public static BooleanSchema bool() {
        return bool(false);
    }

    public static BooleanSchema bool(boolean defaultValue) {
        return new BooleanSchema(new Rules(defaultValue));
    }

    public static BooleanSchema bool(Function<Context, Boolean> defaultFactory) {
        return bool().defaultFrom(defaultFactory);
    }

    /** A moment in time, by default that of the validation. */
    public static DateSchema date() {
        return date(context -> Instant.now());
    }

    public static DateSchema date(Instant defaultValue) {
        return new DateSchema(new Rules(defaultValue));
    }

    public static DateSchema date(Function<Context, ?> defaultFactory) {
        return date(Instant.EPOCH).defaultFrom(defaultFactory);
    }

    /** A positive integer. An absent one fails. */
    public static NumberSchema id() {
        return number().integer().positive();
    }

    /** The text of a UUID. An absent one fails. */
    public static StringSchema uuid() {
        return string().with(Uuids.anyVersion());
    }

    public static StringSchema uuid(int version) {
        return string().with(Uuids.version(version));
    }

    /** A list of anything, by default empty. */
    public static ArraySchema<Object> array() {
        return new ArraySchema<>(new Rules(List.of()));
    }

    public static ArraySchema<Object> array(List<?> defaultValue) {
        return array().defaultTo(defaultValue);
    }

    public static ArraySchema<Object> array(Function<Context, ? extends List<?>> defaultFactory) {
        return array().defaultFrom(defaultFactory);
    }

    /** Short for {@code array().of(item)}. */
    public static <E> ArraySchema<E> array(Schema<E> item) {
        return array().of(item);
    }

    /** A map of anything, by default empty. */
    public static ObjectSchema<Object> object() {
        return new ObjectSchema<>(new Rules(Map.of()));
    }

    public static ObjectSchema<Object> object(Map<String, ?> defaultValue) {
        return object().defaultTo(defaultValue);
    }

    public static ObjectSchema<Object> object(Function<Context, ? extends Map<String, ?>> defaultFactory) {
        return object().defaultFrom(defaultFactory);
    }

    /** Short for {@code object().of(value)}. */
    public static <V> ObjectSchema<V> object(Schema<V> value) {
        return object().of(value);
    }

    /** Another name for {@link #object()}. For a Java record, see {@link ShapeSchema#bind}. */
    public static ObjectSchema<Object> record() {
        return object();
    }

    public static ObjectSchema<Object> record(Map<String, ?> defaultValue) {
        return object(defaultValue);
    }

    public static ObjectSchema<Object> record(Function<Context, ? extends Map<String, ?>> defaultFactory) {
        return object(defaultFactory);
    }

    public static <V> ObjectSchema<V> record(Schema<V> value) {
        return object(value);
    }

    /** A list with a schema for each position. */
    public static TupleSchema tuple(Schema<?>... positions) {
        return tuple(List.of(positions));
    }

    public static TupleSchema tuple(List<? extends Schema<?>> positions) {
        return new TupleSchema(new Rules(List.of()), List.copyOf(positions));
    }

    /** One of the schemas that {@link UnionSchema#of} adds. An absent value stays absent. */
    public static UnionSchema union() {
        return new UnionSchema(new Rules(Marker.ABSENT), List.of());
    }

    public static UnionSchema union(@Nullable Object defaultValue) {
        return union().defaultTo(defaultValue);
    }

    /** Short for {@code union().of(first, second, ...)}. */
    public static UnionSchema union(Schema<?> first, Schema<?> second, Schema<?>... more) {
        List<Schema<?>> alternatives = new ArrayList<>(List.of(first, second));
        Collections.addAll(alternatives, more);
        return union().of(alternatives);
    }

    /**
     * Validates each value with the schema that the chooser picks for it. The chooser never sees null, and may throw
     * like a custom check. An absent value stays absent.
     */
    public static <T> GeneralSchema<T> choose(Function<Object, ? extends Schema<? extends T>> chooser) {
        return new GeneralSchema<>(new Rules(Marker.ABSENT), Callbacks.choice(chooser));
    }

    /** A schema that is looked up when it is used, so that it can contain itself. An absent value stays absent. */
    public static <T> GeneralSchema<T> lazy(Supplier<? extends Schema<? extends T>> supplier) {
        return new GeneralSchema<>(new Rules(Marker.ABSENT), new LazyStep(supplier));
    }

    public static <T> GeneralSchema<T> lazy(
            Supplier<? extends Schema<? extends T>> supplier, @Nullable Object defaultValue) {
        return Schemas.<T>lazy(supplier).defaultTo(defaultValue);
    }

    /** Any value but null. An absent value stays absent. */
    public static GeneralSchema<Object> any() {
        return new GeneralSchema<>(new Rules(Marker.ABSENT), null);
    }

    /** Any value for which the check does not throw. An absent value stays absent. */
    public static GeneralSchema<Object> custom(Consumer<Object> check) {
        return any().custom(check);
    }

    public static GeneralSchema<Object> custom(Consumer<Object> check, @Nullable Object defaultValue) {
        return custom(check).defaultTo(defaultValue);
    }

    public static GeneralSchema<Object> custom(BiConsumer<Object, Context> check) {
        return any().custom(check);
    }

    public static GeneralSchema<Object> custom(BiConsumer<Object, Context> check, @Nullable Object defaultValue) {
        return custom(check).defaultTo(defaultValue);
    }

    /** An object that is not a map, list, string, number or boolean. It is nullable, and by default null. */
    public static InstanceSchema<Object> instance() {
        return new InstanceSchema<>(new Rules(null), InstanceSchema::isNotPlainData, "an instance of a class")
                .nullable();
    }

    /** Short for {@code instance().of(type)}. */
    public static <T> InstanceSchema<T> instance(Class<T> type) {
        return instance().of(type);
    }

    /** A compiled pattern. It is nullable, and by default null. */
    public static InstanceSchema<Pattern> regex() {
        return instance(Pattern.class);
    }

    /** A lambda or another implementation of a functional interface. An absent one stays absent. */
    public static InstanceSchema<Object> func() {
        return new InstanceSchema<>(new Rules(Marker.ABSENT), InstanceSchema::isFunction, "a function");
    }

    /** The factory returns the default function; it is not that function. */
    public static InstanceSchema<Object> func(Function<Context, ?> defaultFactory) {
        return func().defaultFrom(defaultFactory);
    }

    /** A schema. An absent one fails. */
    public static InstanceSchema<Schema<?>> schema() {
        return new InstanceSchema<>(new Rules(null), Schema.class::isInstance, "a schema");
    }

    /** A map of schemas, ready for {@link #shape} or {@link #optimal}. By default it is empty. */
    public static ObjectSchema<Schema<?>> blueprint() {
        return object(schema());
    }

    public static ObjectSchema<Schema<?>> blueprint(Map<String, ? extends Schema<?>> defaultValue) {
        return blueprint().defaultTo(defaultValue);
    }
}
