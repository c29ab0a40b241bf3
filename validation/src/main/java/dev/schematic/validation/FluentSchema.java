package dev.schematic.validation;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The criteria that every schema has. Each returns a new schema of the same kind, so they chain in any order. Where a
 * method takes a {@code message}, that replaces the reason of its failure.
 *
 * @param <T> the type of a valid value
 * @param <S> the kind of schema
 */
public abstract class FluentSchema<T, S extends FluentSchema<T, S>> extends Schema<T> {
    FluentSchema(Rules rules) {
        super(rules);
    }

    abstract S with(Rules changed);

    final S with(Step step) {
        return with(rules.plus(step));
    }

    /** Sets what stands in for an absent value. It is validated like any input. */
    public S defaultTo(@Nullable Object value) {
        return withDefault(Data.snapshot(value));
    }

    final S withDefault(@Nullable Object value) {
        Rules changed = rules.copy();
        changed.defaultValue = value;
        changed.defaultFactory = null;
        return with(changed);
    }

    /** Computes the default each time that one is needed. */
    public final S defaultFrom(Function<? super Context, ?> factory) {
        Rules changed = rules.copy();
        changed.defaultFactory = Objects.requireNonNull(factory, "factory");
        return with(changed);
    }

    /** Makes a shape fail when it lacks this field. A field that holds null is not lacking. */
    public final S required() {
        return required("Is required.");
    }

    public final S required(String message) {
        Rules changed = rules.copy();
        changed.requiredReason = Objects.requireNonNull(message, "message");
        return with(changed);
    }

    /** Undoes {@link #required()}. */
    public final S optional() {
        Rules changed = rules.copy();
        changed.requiredReason = null;
        return with(changed);
    }

    /** Accepts null, which skips the criteria and transformations. */
    public final S nullable() {
        Rules changed = rules.copy();
        changed.nullReason = null;
        return with(changed);
    }

    /** Undoes {@link #nullable()}. */
    public final S notNullable() {
        return notNullable(Rules.NOT_NULL);
    }

    public final S notNullable(String message) {
        Rules changed = rules.copy();
        changed.nullReason = Objects.requireNonNull(message, "message");
        return with(changed);
    }

    /** Leaves an absent value absent: it gets no default, and no key in a shape's result. */
    public final S undefinable() {
        return withUndefinable(true);
    }

    /** Undoes {@link #undefinable()}. */
    public final S notUndefinable() {
        return withUndefinable(false);
    }

    private S withUndefinable(boolean undefinable) {
        Rules changed = rules.copy();
        changed.undefinable = undefinable;
        return with(changed);
    }

    /** Fails when a value is given, even null. An absent value stays absent. */
    public final S never() {
        return never("Must not be used.");
    }

    public final S never(String message) {
        Rules changed = rules.copy();
        changed.neverReason = Objects.requireNonNull(message, "message");
        return with(changed);
    }

    /** Accepts nothing but the default. */
    public final S only() {
        return only(null);
    }

    public final S only(@Nullable String message) {
        if (rules.defaultValue == Marker.ABSENT && rules.defaultFactory == null) {
            throw new IllegalStateException("only() needs a default to compare with. Call defaultTo(...) first.");
        }
        Rules changed = rules.copy();
        changed.only = true;
        changed.onlyReason = message;
        return with(changed);
    }

    /** Warns when a value is given. The advice says what to use instead. */
    public final S deprecate(String advice) {
        Rules changed = rules.copy();
        changed.deprecation = Objects.requireNonNull(advice, "advice");
        return with(changed);
    }

    /** Replaces the reason of every failure of this value. Values inside it keep their own. */
    public final S message(String message) {
        Rules changed = rules.copy();
        changed.message = Objects.requireNonNull(message, "message");
        return with(changed);
    }

    /** Names what is validated in the message of a {@link ValidationException}. */
    public final S named(String name) {
        Rules changed = rules.copy();
        changed.name = Objects.requireNonNull(name, "name");
        return with(changed);
    }

    /** In a shape, wants all or none of this field and the others. */
    public final S and(String... others) {
        return and(List.of(others));
    }

    public final S and(Collection<String> others) {
        return and(others, null);
    }

    public final S and(Collection<String> others, @Nullable String message) {
        return with(rules.plus(new Relation(Relation.Operator.AND, others, message)));
    }

    /** In a shape, wants at least one of this field and the others. */
    public final S or(String... others) {
        return or(List.of(others));
    }

    public final S or(Collection<String> others) {
        return or(others, null);
    }

    public final S or(Collection<String> others, @Nullable String message) {
        return with(rules.plus(new Relation(Relation.Operator.OR, others, message)));
    }

    /** In a shape, wants exactly one of this field and the others. */
    public final S xor(String... others) {
        return xor(List.of(others));
    }

    public final S xor(Collection<String> others) {
        return xor(others, null);
    }

    public final S xor(Collection<String> others, @Nullable String message) {
        return with(rules.plus(new Relation(Relation.Operator.XOR, others, message)));
    }

    /** Adds a check, which refuses a value by throwing an unchecked exception whose message is the reason. */
    public final S custom(Consumer<? super T> check) {
        Objects.requireNonNull(check, "check");
        return custom((value, context) -> check.accept(value));
    }

    /** Adds a check that also sees where the value stands. */
    public final S custom(BiConsumer<? super T, ? super Context> check) {
        return with(Callbacks.check(check));
    }

    /** Changes the value at this point of the chain. Like a custom check, it may throw. */
    public final S transform(Function<? super T, ? extends T> transformation) {
        return with(Callbacks.transformation(transformation));
    }

    /** Like {@link #transform}, to another type. */
    public final <R> GeneralSchema<R> map(Function<? super T, ? extends R> conversion) {
        return converted(Callbacks.transformation(conversion));
    }

    final <R> GeneralSchema<R> converted(Step conversion) {
        return new GeneralSchema<>(rules.plus(conversion), this::read);
    }
}
