package dev.schematic.processor.read.java.code.value;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The objects on one path through the code, and what the tests on that path have shown. */
public final class Heap {
    final Map<Instance, ObjectState> objects = new LinkedHashMap<>();

    /** The ids of the values that are not null here. */
    final Set<Long> present = new HashSet<>();

    /** By a value's id, the one object that it is, where its alternatives stand for several. */
    final Map<Long, Instance> views = new LinkedHashMap<>();

    /** The ids of further values that are null only where the code has refused its work; null if it surely has. */
    @Nullable
    Set<Long> needed = Set.of();

    public Heap copy() {
        Heap copy = new Heap();
        copy.needed = needed;
        copy.objects.putAll(objects);
        copy.present.addAll(present);
        copy.views.putAll(views);
        return copy;
    }

    public int size() {
        return objects.size();
    }

    public ObjectState stateOf(Instance instance) {
        ObjectState state = objects.get(instance);
        state = state != null ? state : instance.outsideHeap();
        // A client may hold on to an object that a loop has folded into another.
        return state != null ? state : ObjectState.from(Provenance.UNKNOWN);
    }

    public void put(Instance instance, ObjectState state) {
        if (!instance.isShared()) {
            objects.put(instance, state);
        }
    }

    /** Adds a state to that of an object, which then stands for several. */
    void fold(Instance into, ObjectState state) {
        objects.merge(into, state, (a, b) -> a.join(b, ValueSet::or, true).asMany());
    }

    /** Has its objects start as they are now in every other heap. */
    public void publish() {
        objects.forEach(Instance::setOutsideHeap);
    }

    /** The value, less what this path has ruled out. */
    public ValueSet current(ValueSet value) {
        ValueSet narrowed = !present.isEmpty() && present.contains(value.id()) ? value.withoutNull() : value;
        Instance view = views.isEmpty() ? null : views.get(value.id());
        return view == null ? narrowed : narrowed.map(one -> one instanceof Instance ? view : one);
    }

    public void assumePresent(ValueSet value) {
        if (value.mayBeNull()) {
            present.add(value.id());
        }
    }

    /** This path ends in an error that is returned, and not thrown. */
    public void refuse() {
        needed = null;
    }

    /** Whether the value is null on no path but those that have refused. */
    public boolean needs(ValueSet value) {
        return !current(value).mayBeNull() || (needed != null && needed.contains(value.id()));
    }

    private @Nullable Set<Long> neededAlsoIn(Heap other) {
        if (Objects.equals(needed, other.needed) && (needed == null || needed.isEmpty())) {
            return needed;
        }
        Set<Long> both = null;
        for (Heap path : List.of(this, other)) {
            if (path.needed != null) {
                Set<Long> own = new HashSet<>(path.needed);
                own.addAll(path.present);
                own.retainAll(both != null ? both : own);
                both = own;
            }
        }
        return both;
    }

    /** Takes on what a boolean shows by having this outcome. */
    public void assume(ValueSet condition, boolean outcome) {
        present.addAll(condition.presentIf(outcome));
    }

    /** What is in one place where two paths meet. */
    public static ValueSet join(ValueSet a, Heap ofA, ValueSet b, Heap ofB) {
        if (a.equals(b)) {
            return a;
        }
        ValueSet first = ofA.current(a);
        ValueSet second = ofB.current(b);
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        ValueSet either = first.or(second);
        if (a.id() == b.id()) {
            return a.withAlternatives(either.alternatives());
        }
        boolean tells = a.implication() != null || b.implication() != null || !ofA.present.equals(ofB.present);
        if (!tells || !(isFlag(first) || isFlag(second))) {
            return either;
        }
        Set<Long> ifTrue = presentIf(true, first, ofA, second, ofB);
        Set<Long> ifFalse = presentIf(false, first, ofA, second, ofB);
        return new ValueSet(either.id(), either.alternatives(), new ValueSet.Implication(ifTrue, ifFalse));
    }

    private static boolean isFlag(ValueSet value) {
        return value.alternatives().get(0) instanceof Integer || value.implication() != null;
    }

    private static Set<Long> presentIf(boolean outcome, ValueSet a, Heap ofA, ValueSet b, Heap ofB) {
        Set<Long> first = new HashSet<>(ofA.present);
        first.addAll(a.presentIf(outcome));
        Set<Long> second = new HashSet<>(ofB.present);
        second.addAll(b.presentIf(outcome));
        if (a.mayBe(outcome) && b.mayBe(outcome)) {
            first.retainAll(second);
        }
        return a.mayBe(outcome) ? first : b.mayBe(outcome) ? second : Set.of();
    }

    /** The heap where this path meets the other. */
    @SuppressWarnings(
            "ReferenceEquality") // Most states are untouched on both paths, and comparing them would cost more.
    public Heap join(Heap other, boolean widens) {
        Heap joined = new Heap();
        BinaryOperator<ValueSet> either = (a, b) -> join(a, this, b, other);
        objects.forEach((instance, state) -> {
            ObjectState theirs = other.objects.getOrDefault(instance, instance.outsideHeap());
            joined.objects.put(
                    instance,
                    theirs == state ? state : theirs == null ? settled(state) : state.join(theirs, either, widens));
        });
        other.objects.forEach((instance, state) -> {
            if (!objects.containsKey(instance)) {
                ObjectState ours = instance.outsideHeap();
                joined.objects.put(instance, ours == null ? other.settled(state) : ours.join(state, either, widens));
            }
        });
        joined.present.addAll(present);
        joined.present.retainAll(other.present);
        joined.needed = neededAlsoIn(other);
        views.forEach((id, view) -> {
            Instance theirs = other.views.get(id);
            if (view.equals(theirs)) {
                joined.views.put(id, view);
            } else if (theirs != null && !widens) {
                Instance both = view.copyAt(view.site());
                joined.objects.put(both, viewOf(List.of(view, theirs)));
                joined.views.put(id, both);
            }
        });
        return joined;
    }

    /** The state with what this path knows of its values written into it. */
    ObjectState settled(ObjectState state) {
        return present.isEmpty() && views.isEmpty() ? state : state.map(this::current);
    }

    /**
     * The one object that a value is, so that a write through that value replaces what a field held. Where the value stands
     * for several objects of one class, it gets a view of them. Null where they differ in class.
     */
    public @Nullable Instance focus(ValueSet value) {
        ValueSet current = current(value).withoutNull();
        List<Instance> instances = current.instances();
        if (instances.isEmpty() || instances.size() < current.alternatives().size()) {
            return null;
        }
        Instance first = instances.get(0);
        if (instances.size() == 1 && !stateOf(first).many()) {
            return first;
        }
        Instance model = first;
        for (Instance other : instances) {
            if (other.isShared()
                    || other.function() != null
                    || !other.className().equals(first.className())) {
                return null;
            }
            model = other.isExact() ? model : other;
        }
        Object place = model.site().place();
        Instance view = model.copyAt(new Instance.Site(place instanceof ViewOf ? place : new ViewOf(place), null));
        objects.put(view, viewOf(instances));
        views.put(value.id(), view);
        return view;
    }

    private record ViewOf(Object place) {}

    private static ObjectState viewOf(List<Instance> instances) {
        return new ObjectState(Map.of(), List.of(), List.copyOf(instances), false);
    }

    /** Every alternative in the value, and in all that it leads to. */
    public List<Object> reachedFrom(ValueSet value) {
        List<Object> all = new ArrayList<>(current(value).alternatives());
        Set<Object> seen = new HashSet<>(all);
        for (int i = 0; i < all.size(); i++) {
            for (ValueSet held :
                    all.get(i) instanceof Instance instance ? stateOf(instance).values() : List.<ValueSet>of()) {
                current(held).alternatives().stream().filter(seen::add).forEach(all::add);
            }
        }
        return all;
    }

    /** The objects that it is a view of, at any remove; or else itself. */
    public List<Instance> behind(Instance instance) {
        List<Instance> all = new ArrayList<>(List.of(instance));
        List<Instance> real = new ArrayList<>(1);
        for (int i = 0; i < all.size(); i++) {
            for (Object source : stateOf(all.get(i)).sources()) {
                if (!(source instanceof Instance viewed)) {
                    real.add(all.get(i));
                } else if (!all.contains(viewed)) {
                    all.add(viewed);
                }
            }
        }
        return real.size() == 1 ? real : real.stream().distinct().toList();
    }
}
