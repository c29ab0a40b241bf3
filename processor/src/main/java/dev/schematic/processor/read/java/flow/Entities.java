package dev.schematic.processor.read.java.flow;

import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.nullness.GeneratedValues;
import dev.schematic.processor.read.java.nullness.JpaAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What an entity holds when it has been loaded, and when it has been saved. */
final class Entities {
    /** The kind of provenance of what JPA or Spring Data loads. */
    static final Object LOADED = "loaded";

    private final Execution execution;
    private final Set<JavaClass> storing = new HashSet<>();

    Entities(Execution execution) {
        this.execution = execution;
    }

    /** As its mapping says. Null for a field of a class that has none, such as a projection. */
    @Nullable
    ValueSet loadedField(Instance entity, Provenance provenance, FieldRef field) {
        JavaMember member = field.member();
        if (member == null || !entity.type().isClass()) {
            return null;
        }
        JavaType type = field.typeIn(entity.type(), execution.program());
        Nullness mapped = JpaAttributes.nullnessOf(entity.type().javaClass(), member);
        boolean starts = mapped == Nullness.UNSPECIFIED
                && JpaAttributes.isManaged(member.owner())
                && InitialValue.of(member).isPresent();
        if (type.isPrimitive()
                || type.nullness() != Nullness.UNSPECIFIED
                || (mapped == Nullness.UNSPECIFIED && !starts)) {
            return null;
        }
        ValueSet value = execution.unknowns().of(type, provenance, field);
        return mapped != Nullness.NULLABLE
                ? value
                : value.or(new NullValue(
                        NullValue.Kind.SHOWN,
                        provenance.position(),
                        () -> provenance.maker() + " loads " + field.describe() + ", whose mapping allows null"));
    }

    /** The same for each item. Returns the items as they then are. */
    List<Item> storeAll(ValueSet container, @Nullable Boolean isNew) {
        List<Item> saved = new ArrayList<>();
        for (Item item : execution.itemsOf(container)) {
            long before = ValueSet.nextSerial();
            ValueSet value =
                    store(item.isCertain() ? item.value() : item.value().fresh(), isNew);
            if (item.presence() == Item.Presence.REPEATED) {
                execution.access().markMany(value, before);
            }
            saved.add(item.withValue(value));
        }
        return saved;
    }

    /**
     * The entity stays what it is in memory, with what storing it generates. What the database would refuse is not null from
     * here on.
     *
     * @param isNew null where its id decides
     */
    ValueSet store(ValueSet value, @Nullable Boolean isNew) {
        Instance one = execution.heap().focus(value);
        if (one == null || !one.type().isClass()) {
            execution.access().forget(value, new Provenance(Provenance.NO_NULLS, "the database", null), false);
        } else if (storing.add(one.type().javaClass())) {
            try {
                store(value.withoutNull(), one, isNew);
            } finally {
                storing.remove(one.type().javaClass());
            }
        }
        return execution.current(value);
    }

    private void store(ValueSet entity, Instance one, @Nullable Boolean statedNew) {
        JavaClass type = one.type().javaClass();
        List<JavaMember> members = type.allMembers().stream()
                .filter(member -> !member.is(Modifier.STATIC))
                .toList();
        List<JavaMember> fields = members.stream()
                .filter(member -> member.isField() && !member.type().isPrimitive())
                .toList();
        boolean isNew = statedNew != null
                ? statedNew
                : fields.stream()
                        .anyMatch(field -> JpaAttributes.isId(field)
                                && load(entity, field).withoutNull().isEmpty());
        for (JavaMember callback : members) {
            if (JpaAttributes.has(callback.annotations(), "PrePersist") && callback.parameterCount() == 0) {
                execution.forItem(
                        Item.once(entity).atLeast(isNew ? Item.Presence.ONCE : Item.Presence.OPTIONAL),
                        self -> execution.callMethod(self, callback, List.of()));
            }
        }
        for (JavaMember field : fields) {
            ValueSet held = load(entity, field);
            GeneratedValues.When made = GeneratedValues.whenStored(type, field);
            FieldRef place = execution.program().field(field);
            if (made != GeneratedValues.When.NEVER && held.mayBeNull()) {
                ValueSet generated = execution
                        .unknowns()
                        .of(one.type().typeOf(field), new Provenance(LOADED, "the database", null), place);
                boolean sure = made == GeneratedValues.When.ALWAYS || (made == GeneratedValues.When.ON_INSERT && isNew);
                execution.store(entity, place, generated.or(sure ? held.withoutNull() : held));
            } else if (JpaAttributes.refusesNull(type, field)
                    && !held.withoutNull().isEmpty()) {
                execution.dereference(held);
            }
            if (JpaAttributes.cascades(field) && !held.withoutNull().isEmpty()) {
                cascade(held, field);
            }
        }
    }

    private void cascade(ValueSet held, JavaMember field) {
        if (!JpaAttributes.isToMany(JpaAttributes.annotationsOf(field))) {
            store(held.withoutNull(), null);
            return;
        }
        List<Item> saved = storeAll(held, null);
        execution.changeItems(held, items -> saved);
    }

    private ValueSet load(ValueSet entity, JavaMember field) {
        return execution.load(entity, execution.program().field(field));
    }
}
