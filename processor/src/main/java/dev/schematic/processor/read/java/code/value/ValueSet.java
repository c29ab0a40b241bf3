package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.CodePosition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that may be in one place. An alternative is a {@link NullValue}, an {@link UnknownValue}, an {@link Instance}, a string,
 * a boxed primitive, a {@link JavaType} for a class literal, a {@link JavaMember} for an enum's or a library's constant, or any
 * object of a client's own.
 *
 * <p>Copies of one value share an id, so that a test of one of them tells of them all.
 */
public final class ValueSet {
    private static final AtomicLong SERIALS = new AtomicLong();
    private static final int MOST_CONSTANTS = 64;

    /** No value, as from a call that never returns. */
    public static final ValueSet NONE = new ValueSet(List.of());

    /** Some primitive, or the result of a method that is void. */
    public static final ValueSet UNKNOWN = of(UnknownValue.ANY);

    private final long id;
    private final List<Object> alternatives;
    private final @Nullable Implication implication;

    /** The ids of the values that are not null where a boolean is true, and where it is false. */
    public record Implication(Set<Long> ifTrue, Set<Long> ifFalse) {}

    private ValueSet(List<Object> alternatives) {
        this(nextSerial(), alternatives, null);
    }

    ValueSet(long id, List<Object> alternatives, @Nullable Implication implication) {
        this.id = id;
        this.alternatives = alternatives;
        this.implication = implication;
    }

    /** Larger than the id of any value or object so far. */
    public static long nextSerial() {
        return SERIALS.incrementAndGet();
    }

    /** One alternative; or the set itself, if it is given one. */
    public static ValueSet of(Object alternative) {
        return alternative instanceof ValueSet set ? set : new ValueSet(List.of(alternative));
    }

    /** Some object of a class of the JDK's, of which nothing is kept. */
    public static ValueSet some(Class<?> type) {
        return of(new UnknownValue(type.getName()));
    }

    /** A new value that is any of these. */
    public static ValueSet anyOf(Collection<ValueSet> sets) {
        List<Object> all = new ArrayList<>();
        for (ValueSet set : sets) {
            all.addAll(set.alternatives);
        }
        return new ValueSet(distinct(all));
    }

    /** A boolean as the JVM has it; unknown for null. */
    public static ValueSet ofTruth(@Nullable Boolean truth) {
        return truth == null ? UNKNOWN : of(truth ? 1 : 0);
    }

    static List<Object> distinct(List<Object> all) {
        if (all.size() < 2) {
            return all;
        }
        Map<Object, Object> byKey = new LinkedHashMap<>();
        boolean tooMany = all.size() > MOST_CONSTANTS;
        for (Object one : all) {
            Object kept =
                    tooMany && isScalar(one) ? new UnknownValue(one.getClass().getName()) : one;
            byKey.putIfAbsent(keyOf(kept), kept);
        }
        return List.copyOf(byKey.values());
    }

    /** Equal for two alternatives that differ only in how they came about. */
    static Object keyOf(Object alternative) {
        return alternative instanceof NullValue absent ? List.of(absent.kind()) : alternative;
    }

    public static boolean isScalar(Object alternative) {
        return alternative instanceof String
                || alternative instanceof Number
                || alternative instanceof Boolean
                || alternative instanceof Character;
    }

    public long id() {
        return id;
    }

    public List<Object> alternatives() {
        return alternatives;
    }

    public boolean isEmpty() {
        return alternatives.isEmpty();
    }

    /** Its alternative, if it has no other; otherwise {@link UnknownValue#ANY}. */
    public Object only() {
        return alternatives.size() == 1 ? alternatives.get(0) : UnknownValue.ANY;
    }

    /** The one thing that it is, apart from a null that nothing shows; otherwise {@link UnknownValue#ANY}. */
    public Object single() {
        Predicate<Object> counts = one -> !(one instanceof NullValue absent) || absent.isShown();
        return (alternatives.size() == 1 ? this : where(counts)).only();
    }

    /** Why it may be null, with a null that the code shows before any other; null where it cannot be. */
    public @Nullable NullValue nullValue() {
        NullValue found = null;
        for (Object one : alternatives) {
            if (one instanceof NullValue absent && (found == null || (absent.isShown() && !found.isShown()))) {
                found = absent;
            }
        }
        return found;
    }

    public boolean mayBeNull() {
        return nullValue() != null;
    }

    /** Whether it has no alternative but null, if any. */
    public boolean isOnlyNull() {
        return withoutNull().isEmpty();
    }

    public List<Instance> instances() {
        List<Instance> found = new ArrayList<>(1);
        for (Object one : alternatives) {
            if (one instanceof Instance instance) {
                found.add(instance);
            }
        }
        return found;
    }

    /** Null where it may be either, or is no boolean. */
    public @Nullable Boolean truth() {
        boolean mayBeTrue = mayBe(true);
        return mayBeTrue == mayBe(false) ? null : mayBeTrue;
    }

    public boolean mayBe(boolean truth) {
        for (Object one : alternatives) {
            if (one instanceof Integer number ? (number != 0) == truth : !one.equals(!truth)) {
                return true;
            }
        }
        return false;
    }

    /** The same value, known to be one of fewer alternatives. */
    public ValueSet where(Predicate<Object> test) {
        List<Object> kept = new ArrayList<>(alternatives);
        return kept.removeIf(test.negate()) ? withAlternatives(kept) : this;
    }

    public ValueSet withoutNull() {
        return mayBeNull() ? where(one -> !(one instanceof NullValue)) : this;
    }

    /** The same value in another form, as when it is boxed or cast. */
    public ValueSet map(UnaryOperator<Object> change) {
        List<Object> changed = new ArrayList<>(alternatives);
        changed.replaceAll(change);
        return changed.equals(alternatives) ? this : withAlternatives(distinct(changed));
    }

    /** The same value, with each null in it one step further on its way. */
    public ValueSet via(@Nullable CodePosition at, Supplier<String> step) {
        return map(one -> one instanceof NullValue absent ? absent.then(at, step) : one);
    }

    ValueSet withAlternatives(List<Object> others) {
        return new ValueSet(id, others, implication);
    }

    public ValueSet or(Object other) {
        return anyOf(List.of(this, of(other)));
    }

    /** Another value with the same alternatives, of which no earlier test tells. */
    public ValueSet fresh() {
        return new ValueSet(alternatives);
    }

    /** This boolean, which has the given outcome only where the other value is not null. */
    public ValueSet provingPresent(ValueSet other, boolean outcome) {
        Set<Long> ids = Set.of(other.id);
        return new ValueSet(
                nextSerial(), alternatives, new Implication(outcome ? ids : Set.of(), outcome ? Set.of() : ids));
    }

    @Nullable
    Implication implication() {
        return implication;
    }

    /** The ids of the values that are not null where this boolean has the outcome. */
    public Set<Long> presentIf(boolean outcome) {
        return implication == null ? Set.of() : outcome ? implication.ifTrue() : implication.ifFalse();
    }

    boolean hasSameAlternatives(ValueSet other) {
        return alternatives.equals(other.alternatives)
                || (alternatives.size() == other.alternatives.size()
                        && or(other).alternatives.size() == alternatives.size());
    }
}
