package dev.schematic.processor.read.java.shape.object;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.RequestHandling;
import dev.schematic.processor.model.RequestHandling.InPartialBody;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.constraint.Cascades;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.flow.FlowFacts;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.kotlin.KotlinMember;
import dev.schematic.processor.read.java.nullness.GeneratedValues;
import dev.schematic.processor.read.java.nullness.JpaAttributes;
import dev.schematic.processor.read.java.nullness.NullArgument;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Whether a request may leave a property out, and whether it may send null. The entry says what Jackson takes. What
 * validation then demands is in its constraints, for linking to apply by each handler's groups.
 */
public record RequestPresence(ContainerKinds kinds, Jackson jackson, FlowFacts facts) {
    /**
     * @param entry has the type of the values that are not null references
     * @param asWritten the entry as a response has it, which a request may always send back; null where it has none
     */
    Property apply(Property entry, @Nullable Property asWritten, JavaType type, JavaType owner, BeanProperty property) {
        JavaClass builder = jackson.readingOf(owner.javaClass()).builder();
        NullArgument onNull = NullArgument.of(property.accessor(), property.backing());
        boolean defaulted = jackson.followsKotlin(property.accessor().owner())
                && property.accessor().isKotlin(KotlinMember.Kind.PARAMETER_WITH_DEFAULT);
        AbsentValue absent = defaulted ? new AbsentValue(true, null) : AbsentValue.of(property, type, onNull, builder);
        Annotations annotations = BeanProperty.annotationsOf(property.withBacking());
        boolean primitive = type.isPrimitive();
        boolean linkedBack = property.json().has("JsonBackReference");
        boolean generated = linkedBack || GeneratedValues.is(owner.javaClass(), property.backing(), annotations);
        Nullness stated = property.typeIn(owner).nullness();
        boolean marked = entry.constraints().stream()
                .anyMatch(constraint -> constraint.is(Rule.Plain.NOT_NULL) || constraint.is(Rule.Plain.NULL));
        boolean statedNonNull = !marked && stated == Nullness.NON_NULL;
        boolean nullable = marked
                || jackson.settings().isNullable(type)
                || (generated && !absent.isInitial())
                || (asWritten != null && asWritten.type() instanceof Type.OrNull)
                || onNull == NullArgument.REPLACED
                || onNull == NullArgument.EXPECTED
                || (!absent.isInitial() && !primitive && isUnasked(type, owner, property))
                || (!primitive && List.of("SKIP", "AS_EMPTY").contains(nullHandling(property)));
        // A member that no response has was never asked for, so only the server can make it required.
        boolean optional = nullable
                || primitive
                || absent.isInitial()
                || kinds.isReference(type)
                || JpaAttributes.isToMany(annotations)
                || isFilledIn(property)
                || (builder == null && startsWithValue(property))
                || asWritten == null
                || asWritten.optional();
        boolean refusesNull =
                onNull == NullArgument.REFUSED && stated != Nullness.NULLABLE && !primitive && !kinds.isReference(type);
        boolean madeWithIt = property.creatorIndex() >= 0 || (builder != null && !absent.isInitial());
        boolean needed = defaulted ? isRequired(property) : isNeeded(property, type) || (refusesNull && madeWithIt);
        boolean takesNull = takesNull(property, type)
                && !refusesNull
                && (!statedNonNull || generated)
                && !(builder != null && AbsentValue.isSingular(property));
        InPartialBody partial = takesNull && !primitive ? InPartialBody.ABSENT_OR_NULL : InPartialBody.ABSENT;
        Predicate<Constraint> isBroken = each -> !linkedBack && each.path().isEmpty() && absent.breaks(each.rule());
        return entry.withType(nullable && takesNull ? entry.type().orNull() : entry.type())
                .withOptional(optional && !needed)
                .withConstraints(PropertyConstraints.withPresence(entry.constraints(), isBroken))
                .withHandling(new RequestHandling(
                        true, needed ? InPartialBody.AS_EVER : partial, Cascades.of(property.withBacking())));
    }

    /** Whether there is no reason to require it. A record's component has one, unless something says that it may be missing. */
    private boolean isUnasked(JavaType type, JavaType owner, BeanProperty property) {
        JavaMember field = property.backing();
        boolean overwritten = field != null && facts.isOverwritten(field);
        if (type.nullness() != Nullness.UNSPECIFIED) {
            // A column that refuses null asks for nothing where the server fills it.
            return overwritten
                    && property.typeIn(owner).nullness() == Nullness.UNSPECIFIED
                    && JpaAttributes.isManaged(requireNonNull(field).owner());
        }
        return isMutable(property)
                || overwritten
                || (field != null && facts.isTested(field))
                || jackson.readingOf(owner.javaClass()).properties().stream()
                        .anyMatch(other -> ConstraintAnnotations.demandValue(other.annotations(), jackson.classes()));
    }

    /** Validation reaches the properties of an unwrapped value only through {@code @Valid} on the member that holds it. */
    static List<Type.Shape> within(BeanProperty holder, List<Type.Shape> unwrapped) {
        return Cascades.of(holder.withBacking()) != null
                ? unwrapped
                : unwrapped.stream().map(RequestPresence::unvalidated).toList();
    }

    /** The object where no validator reaches it. */
    static Type.Shape unvalidated(Type.Shape shape) {
        return Alternatives.mapProperties(shape, entry -> {
            List<Constraint> kept = new ArrayList<>(entry.constraints());
            kept.removeIf(Constraint::isAboutPresence);
            RequestHandling was = entry.handling();
            return entry.withConstraints(kept)
                    .withHandling(new RequestHandling(was.isRead(), was.inPartialBody(), null));
        });
    }

    /** Jackson misses only the parameters of a creator, whatever {@code required} says of a setter or a field. */
    private boolean isNeeded(BeanProperty property, JavaType type) {
        if (property.creatorIndex() < 0 || property.json().has("JacksonInject")) {
            return false;
        }
        return isRequired(property)
                || jackson.isOn(JacksonFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                || (!takesNull(property, type) && !kinds.isReference(type));
    }

    private static boolean isRequired(BeanProperty property) {
        String stated = property.json().text("JsonProperty", "isRequired", "DEFAULT");
        return stated.equals("DEFAULT") ? property.json().flag("JsonProperty", "required") : stated.equals("TRUE");
    }

    private boolean takesNull(BeanProperty property, JavaType type) {
        String handling = nullHandling(property);
        if (handling.equals("FAIL") || isFilledInPlace(property)) {
            return false;
        } else if (type.isPrimitive()) {
            return handling.equals("AS_EMPTY") || !jackson.isOn(JacksonFeature.FAIL_ON_NULL_FOR_PRIMITIVES);
        }
        return property.creatorIndex() < 0
                || handling.equals("AS_EMPTY")
                || !jackson.isOn(JacksonFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
    }

    private static String nullHandling(BeanProperty property) {
        return property.json().text("JsonSetter", "nulls", "DEFAULT");
    }

    /** Whether the object has a value for it by the time that Jackson comes to it. */
    private static boolean isFilledIn(BeanProperty property) {
        return property.json().has("JacksonInject")
                || isFilledInPlace(property)
                || (property.accessor().isField() && property.accessor().is(Modifier.FINAL));
    }

    /** It holds for a creator's parameter too, though the creator then overwrites the value. */
    private static boolean startsWithValue(BeanProperty property) {
        return property.backing() != null && InitialValue.of(property.backing()).isPresent();
    }

    private static boolean isFilledInPlace(BeanProperty property) {
        return property.accessor().kind() == ElementKind.METHOD;
    }

    private static boolean isMutable(BeanProperty property) {
        JavaMember field = property.backing();
        return field == null ? property.creatorIndex() < 0 : !field.is(Modifier.FINAL);
    }
}
