package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.FieldRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Reads and writes fields and items. What no code has written is fetched from the object's sources at the first look. */
public final class HeapAccess {
    private final Supplier<Heap> heap;
    private final Outside outside;
    private final NullWrites nullWrites = new NullWrites();

    /** Knows the objects that no readable code has made. */
    public interface Outside {
        ValueSet fieldOf(Instance instance, Provenance provenance, FieldRef field);

        List<Item> itemsOf(Instance instance, Provenance provenance);

        /** The field is null for an item. */
        void stored(Instance target, Provenance provenance, @Nullable FieldRef field, ValueSet value);
    }

    public HeapAccess(Supplier<Heap> heap, Outside outside) {
        this.heap = heap;
        this.outside = outside;
    }

    public NullWrites nullWrites() {
        return nullWrites;
    }

    public ValueSet read(Instance instance, FieldRef field) {
        Heap in = heap.get();
        ObjectState state = in.stateOf(instance);
        ValueSet value = state.get(field);
        if (value.alternatives().contains(ObjectState.Initial.VALUE)) {
            ValueSet written = in.current(value).where(one -> one != ObjectState.Initial.VALUE);
            // Views that a loop has folded can be views of themselves.
            in.put(instance, state.with(field, written));
            long before = ValueSet.nextSerial();
            List<ValueSet> parts = new ArrayList<>(List.of(written));
            for (Object source : state.sources()) {
                parts.add(source instanceof Instance viewed ? read(viewed, field) : initialOf(instance, source, field));
            }
            value = ValueSet.anyOf(parts);
            if (state.many()) {
                markMany(value, before);
            }
            heap.get().put(instance, heap.get().stateOf(instance).with(field, value));
        }
        return state.many() ? in.current(value).fresh() : in.current(value);
    }

    private ValueSet initialOf(Instance instance, Object source, FieldRef field) {
        if (source instanceof Provenance provenance) {
            return outside.fieldOf(instance, provenance, field);
        }
        Object zero = zeroOf(field.erasedType());
        Supplier<String> step = () -> "the object is made, and " + field.describe() + " is not always set";
        return ValueSet.of(zero != null ? zero : new NullValue(NullValue.Kind.SHOWN, instance.position(), step));
    }

    /** Null for a reference. */
    public static @Nullable Object zeroOf(Type type) {
        return switch (type.getSort()) {
            case Type.OBJECT, Type.ARRAY -> null;
            case Type.LONG -> (Object) 0L;
            case Type.FLOAT -> (Object) 0f;
            case Type.DOUBLE -> (Object) 0d;
            default -> (Object) 0;
        };
    }

    /** Has the objects that were made since then each stand for any number of their kind. */
    public void markMany(ValueSet value, long since) {
        for (Instance instance : value.instances()) {
            ObjectState state = heap.get().stateOf(instance);
            if (instance.serial() > since && !state.many() && !instance.isShared()) {
                heap.get().put(instance, state.asMany());
                state.values().forEach(held -> markMany(held, since));
            }
        }
    }

    /** Unless the write replaces, the field may also keep what it had. */
    public void write(Instance instance, FieldRef field, ValueSet value, boolean replaces) {
        write(instance, field, heap.get().current(value), replaces, new HashSet<>());
    }

    private void write(Instance instance, FieldRef field, ValueSet value, boolean replaces, Set<Instance> written) {
        if (!written.add(instance)) {
            return;
        }
        Heap in = heap.get();
        ObjectState state = in.stateOf(instance);
        NullValue absent = value.nullValue();
        if (absent != null) {
            nullWrites.add(instance, field, absent);
        }
        boolean sure = replaces && !state.many();
        in.put(
                instance,
                state.with(field, sure ? value : in.current(state.get(field)).or(value)));
        for (Object source : state.sources()) {
            if (source instanceof Instance viewed) {
                write(viewed, field, value, false, written);
            } else if (source instanceof Provenance provenance) {
                outside.stored(instance, provenance, field, value);
            }
        }
        in.objects.replaceAll((other, held) ->
                held.sources().contains(instance) && held.fields().containsKey(field) && !written.contains(other)
                        ? held.with(field, in.current(held.get(field)).or(value))
                        : held);
    }

    public List<Item> itemsOf(Instance container) {
        List<Item> items = keptIn(container);
        ValueSet seen = heap.get().stateOf(container).fields().get(CollectionView.SEEN);
        if (seen != null) {
            for (CollectionView kind : CollectionView.values()) {
                List<Instance> backing = kind.backingOf(heap.get(), container).instances();
                items = backing.isEmpty()
                        ? items
                        : kind.refreshed(items, heap.get().current(seen), Items.ofAny(backing, this::keptIn));
            }
        }
        return items;
    }

    private List<Item> keptIn(Instance container) {
        return Items.ofAny(heap.get().behind(container), this::ownItemsOf);
    }

    private List<Item> ownItemsOf(Instance container) {
        ObjectState state = heap.get().stateOf(container);
        List<Item> items = new ArrayList<>();
        boolean initial = false;
        for (Item item : state.items()) {
            boolean open = item.value().alternatives().contains(ObjectState.Initial.VALUE);
            ValueSet value = heap.get().current(item.value()).where(one -> one != ObjectState.Initial.VALUE);
            initial |= open;
            if (!open || !value.isEmpty()) {
                items.add(item.withValue(value));
            }
        }
        if (initial) {
            long before = ValueSet.nextSerial();
            for (Object source : state.sources()) {
                if (source instanceof Provenance provenance) {
                    items.addAll(0, outside.itemsOf(container, provenance));
                }
            }
            for (Item item : items) {
                if (state.many() || item.presence() == Item.Presence.REPEATED) {
                    markMany(item.value(), before);
                }
            }
            heap.get().put(container, heap.get().stateOf(container).withItems(items));
        }
        return state.many()
                ? items.stream().map(item -> item.map(ValueSet::fresh)).toList()
                : items;
    }

    /** Unless the change replaces, the container may also stay as it is. */
    public void changeItems(Instance container, UnaryOperator<List<Item>> change, boolean replaces) {
        List<Instance> reals = heap.get().behind(container);
        for (Instance real : reals) {
            List<Item> before = ownItemsOf(real);
            List<Item> after = change.apply(new ArrayList<>(before));
            ObjectState state = heap.get().stateOf(real);
            boolean sure = replaces && reals.size() == 1 && !state.many();
            List<Item> left = sure ? after : Items.join(before, after, (a, b) -> a.equals(b) ? a : a.or(b), true);
            heap.get().put(real, state.withItems(left));
            for (Object source : state.sources()) {
                if (source instanceof Provenance provenance) {
                    after.stream()
                            .filter(item -> !before.contains(item))
                            .forEach(item -> outside.stored(real, provenance, null, item.value()));
                }
            }
        }
    }

    /**
     * Has every field that is not final hold what the provenance gives, in the object and in all that it leads to.
     *
     * @param overwrites false where only the fields that may be null get a value
     */
    public void forget(ValueSet value, Provenance by, boolean overwrites) {
        Heap in = heap.get();
        for (Object one : in.reachedFrom(value)) {
            if (one instanceof Instance instance && !instance.isShared()) {
                ObjectState state = in.stateOf(instance);
                Map<FieldRef, ValueSet> fields = new LinkedHashMap<>(state.fields());
                fields.replaceAll((field, held) ->
                        field.isFinal() || !(overwrites || in.current(held).isOnlyNull())
                                ? held
                                : in.current(held).or(ObjectState.INITIAL));
                List<Object> sources = new ArrayList<>(state.sources());
                boolean isOpen = overwrites
                        ? !(sources.get(0) instanceof Instance)
                        : sources.contains(ObjectState.Initial.DEFAULTS);
                if (isOpen && sources.stream().noneMatch(by::isSameKindAs)) {
                    sources.add(by);
                }
                in.put(instance, new ObjectState(fields, state.items(), sources, state.many()));
            }
        }
    }

    /** Has the container hold anything beside what it holds. */
    public void forgetItems(Instance container, Provenance by) {
        for (Instance real : heap.get().behind(container)) {
            List<Item> items = new ArrayList<>(ObjectState.INITIAL_ITEMS);
            ownItemsOf(real).forEach(item -> items.add(item.atLeast(Item.Presence.OPTIONAL)));
            heap.get().put(real, heap.get().stateOf(real).withItems(items).withSource(by));
        }
    }
}
