package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds unions with no nesting and no repeats. */
public final class TypeUnions {
    private TypeUnions() {}

    public static Type of(Collection<Type> alternatives) {
        return of(alternatives, null);
    }

    public static Type of(Collection<Type> alternatives, @Nullable String discriminator) {
        if (alternatives.size() == 1) {
            return alternatives.iterator().next();
        }
        Set<Type> members = new LinkedHashSet<>();
        boolean nullable = false;
        for (Type alternative : alternatives) {
            nullable |= alternative instanceof Type.OrNull || alternative == Scalar.NULL;
            members.addAll(membersOf(alternative.nonNull()));
        }
        members.remove(Scalar.NULL);
        if (members.contains(Scalar.UNKNOWN) || members.isEmpty()) {
            return members.isEmpty() && nullable ? Scalar.NULL : Scalar.UNKNOWN;
        }
        return (members.size() == 1
                        ? members.iterator().next()
                        : new Type.Union(List.copyOf(members), discriminator, false))
                .withNull(nullable);
    }

    public static Type ofValues(Collection<Value> values) {
        return of(values.stream()
                .map(value -> value == Value.Null.INSTANCE ? Scalar.NULL : (Type) new Type.Literal(value))
                .toList());
    }

    public static List<Type> membersOf(Type type) {
        return type instanceof Type.Union union ? union.members() : List.of(type);
    }
}
