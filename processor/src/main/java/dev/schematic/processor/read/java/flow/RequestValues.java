package dev.schematic.processor.read.java.flow;

import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.constraint.Cascades;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.nullness.NullArgument;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Spring binds from a request: as our request types allow it. */
public final class RequestValues {
    /**
     * The kind of provenance of a bound object.
     *
     * @param groups those that it is validated in
     * @param partial whether it holds only changes
     * @param json whether Jackson makes it, and not Spring's data binder
     */
    public record Bound(Set<String> groups, boolean partial, boolean json) {}

    /** The kind of the null in a member of a body. Whether a request can really cause it is known only after all handlers. */
    public record AbsentMember(JavaClass bean, JavaMember field, Arises arises) {}

    public enum Arises {
        ALWAYS,
        IF_OPTIONAL,
        /** The member has an initial value. */
        IF_NULL_IS_SENT
    }

    private final Execution execution;
    private final Jackson jackson;
    private final DeserializerNulls deserializers;

    RequestValues(Execution execution, Jackson jackson) {
        this.execution = execution;
        this.jackson = jackson;
        deserializers = new DeserializerNulls(jackson);
    }

    /** Null where it is not known how the field is filled. */
    @Nullable
    ValueSet fieldOf(Instance object, Provenance provenance, Bound bound, FieldRef field) {
        JavaMember member = field.member();
        if (member == null || !object.type().isClass()) {
            return null;
        }
        JavaClass bean = object.type().javaClass();
        JavaType type = field.typeIn(object.type(), execution.program());
        BeanProperty property = bound.json() ? propertyOf(jackson, bean, member) : null;
        List<JavaMember> members = property != null ? property.withBacking() : List.of(member);
        Annotations annotations = BeanProperty.annotationsOf(members);
        Bound inner = Cascades.of(members) != null ? bound : new Bound(Set.of(), bound.partial(), bound.json());
        ValueSet value = execution.unknowns().of(type, provenance.withKind(inner), field);
        boolean starts = InitialValue.of(member).isPresent();
        NullArgument onNull = property == null ? NullArgument.UNKNOWN : NullArgument.of(property.accessor(), member);
        boolean isGiven = property != null && property.creatorIndex() >= 0;
        if (type.isPrimitive()
                || ConstraintAnnotations.demandValueIn(bound.groups(), members, bean)
                || (property == null && starts)
                || ((isGiven || starts) && (onNull == NullArgument.REFUSED || onNull == NullArgument.REPLACED))) {
            return value;
        }
        NullValue made = property == null ? null : deserializers.of(property, type);
        value = made == null ? value : value.or(made);
        Arises arises =
                property == null || bound.partial() || ConstraintAnnotations.demandValue(annotations, bean.classes())
                        ? Arises.ALWAYS
                        : starts && !isGiven ? Arises.IF_NULL_IS_SENT : Arises.IF_OPTIONAL;
        return value.or(new NullValue(
                new AbsentMember(bean, member, arises),
                provenance.position(),
                () -> "a request to " + provenance.maker() + " may have no value for " + field.describe()));
    }

    /** The property by which Jackson fills a field; null where there is none. */
    public static @Nullable BeanProperty propertyOf(Jackson jackson, JavaClass bean, JavaMember field) {
        return jackson.readingOf(bean).properties().stream()
                .filter(property -> field.equals(property.backing()))
                .findFirst()
                .orElse(null);
    }
}
