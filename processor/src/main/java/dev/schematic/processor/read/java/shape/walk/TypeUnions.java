package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds unions with no nesting and no repeats. */
public final class TypeUnions {
    private TypeUnions() {}

    public static Type of(Collection<Type> alternatives) {
        return of(alternatives, null);
    }

    public static Type either(Type one, Type other) {
        return of(List.of(one, other));
    }

    public static Type of(Collection<Type> alternatives, @Nullable String discriminator) {
        if (alternatives.size() == 1) {
            return alternatives.iterator().next();
        }
        Set<Type> members = new LinkedHashSet<>();
        boolean nullable = false;
        for (Type alternative : alternatives) {
            nullable |= alternative instanceof Type.OrNull || alternative == Scalar.NULL;
            members.addAll(alternative.nonNull().alternatives());
        }
        members.remove(Scalar.NULL);
        for (Type member : List.copyOf(members)) {
            if (member instanceof Type.Shape narrow && members.stream().anyMatch(other -> covers(other, narrow))) {
                members.remove(narrow);
            }
        }
        if (members.contains(Scalar.UNKNOWN) || members.isEmpty()) {
            return members.isEmpty() && nullable ? Scalar.NULL : Scalar.UNKNOWN;
        }
        List<Type> kept = List.copyOf(members);
        return (kept.size() == 1 ? kept.get(0) : new Type.Union(kept, discriminator, false)).withNull(nullable);
    }

    /** Whether the two have the same properties, and the first allows more nulls or absences. */
    private static boolean covers(Type other, Type.Shape narrow) {
        return other instanceof Type.Shape wide
                && !wide.equals(narrow)
                && Objects.equals(wide.rest(), narrow.rest())
                && wide.properties().size() == narrow.properties().size()
                && narrow.properties().stream().allMatch(own -> covers(wide.property(own.name()), own));
    }

    private static boolean covers(@Nullable Property wide, Property narrow) {
        return wide != null
                && (wide.optional() || !narrow.optional())
                && (wide.type().equals(narrow.type()) || wide.type().nonNull().equals(narrow.type()));
    }

    public static Type text(String value) {
        return new Type.Literal(new Value.Text(value));
    }

    public static Type ofValues(Collection<Value> values) {
        return of(values.stream()
                .map(value -> value == Value.Null.INSTANCE ? Scalar.NULL : (Type) new Type.Literal(value))
                .toList());
    }
}
