package dev.schematic.processor.read.java.shape.walk;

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
        for (Type member : List.copyOf(members)) {
            if (member instanceof Type.Shape narrow
                    && members.stream()
                            .anyMatch(other -> !other.equals(narrow)
                                    && other instanceof Type.Shape wide
                                    && covers(wide, narrow))) {
                members.remove(narrow);
            }
        }
        if (members.contains(Scalar.UNKNOWN) || members.isEmpty()) {
            return members.isEmpty() && nullable ? Scalar.NULL : Scalar.UNKNOWN;
        }
        return (members.size() == 1
                        ? members.iterator().next()
                        : new Type.Union(List.copyOf(members), discriminator, false))
                .withNull(nullable);
    }

    /** Whether the two have the same properties, and the first allows at most more nulls and absences. */
    private static boolean covers(Type.Shape wide, Type.Shape narrow) {
        return Objects.equals(wide.rest(), narrow.rest())
                && wide.properties().size() == narrow.properties().size()
                && narrow.properties().stream()
                        .allMatch(own -> wide.properties().stream()
                                .anyMatch(other -> other.name().equals(own.name())
                                        && (other.optional() || !own.optional())
                                        && (other.type().equals(own.type())
                                                || other.type().nonNull().equals(own.type()))));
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
