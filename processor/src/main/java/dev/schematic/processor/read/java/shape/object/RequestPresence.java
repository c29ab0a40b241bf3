package dev.schematic.processor.read.java.shape.object;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.RequestHandling;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.constraint.Cascades;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.element.Annotation;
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
import dev.schematic.processor.read.java.nullness.NullPolicy;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Whether a request may leave a property out, and whether it may send null. The entry says what Jackson takes. What
 * validation then demands is in its constraints, for linking to apply by each handler's groups.
 */
public final class RequestPresence {
    private final ContainerKinds kinds;
    private final Jackson jackson;
    private final NullPolicy nulls;
    private final Settings settings;
    private final FlowFacts facts;

    public RequestPresence(
            ContainerKinds kinds, Jackson jackson, NullPolicy nulls, Settings settings, FlowFacts facts) {
        this.facts = facts;
        this.kinds = kinds;
        this.jackson = jackson;
        this.nulls = nulls;
        this.settings = settings;
    }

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
        boolean primitive = type.kind().isPrimitive();
        boolean linkedBack = property.json().has("JsonBackReference");
        boolean generated = linkedBack || GeneratedValues.is(owner.javaClass(), property.backing(), annotations);
        boolean toMany = JpaAttributes.isToMany(annotations);
        boolean marked = entry.constraints().stream()
                .anyMatch(constraint -> constraint.is(Rule.Plain.NOT_NULL) || constraint.is(Rule.Plain.NULL));
        boolean statedNonNull = !marked && property.typeIn(owner).nullness() == Nullness.NON_NULL;
        boolean nullable = marked
                || nulls.isNullable(type)
                || (generated && !absent.isInitial())
                || (asWritten != null && asWritten.type() instanceof Type.OrNull)
                || onNull == NullArgument.REPLACED
                || onNull == NullArgument.EXPECTED
                || (!absent.isInitial() && !primitive && isUnasked(type, owner, property))
                || (!primitive && skipsNull(property));
        // A member that no response has was never asked for, so only the server can make it required.
        boolean optional = nullable
                || primitive
                || absent.isInitial()
                || kinds.isReference(type)
                || toMany
                || isFilledIn(property)
                || (builder == null && startsWithValue(property))
                || asWritten == null
                || asWritten.optional();
        boolean refusesNull = onNull == NullArgument.REFUSED
                && property.typeIn(owner).nullness() != Nullness.NULLABLE
                && !primitive
                && !kinds.isReference(type);
        boolean madeWithIt = property.creatorIndex() >= 0 || (builder != null && !absent.isInitial());
        boolean needed = defaulted ? isRequired(property) : isNeeded(property, type) || (refusesNull && madeWithIt);
        boolean takesNull = takesNull(property, type)
                && !refusesNull
                && (!statedNonNull || generated)
                && !(builder != null && AbsentValue.isSingular(property));
        RequestHandling.InPartialBody partial = takesNull && !primitive
                ? RequestHandling.InPartialBody.ABSENT_OR_NULL
                : RequestHandling.InPartialBody.ABSENT;
        return entry.withType(nullable && takesNull ? entry.type().orNull() : entry.type())
                .withOptional(optional && !needed)
                .withConstraints(linkedBack ? entry.constraints() : withPresence(entry.constraints(), absent))
                .withHandling(new RequestHandling(
                        true,
                        needed ? RequestHandling.InPartialBody.AS_EVER : partial,
                        Cascades.of(property.withBacking())));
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
        if (Cascades.of(holder.withBacking()) != null) {
            return unwrapped;
        }
        return unwrapped.stream()
                .map(shape -> new Type.Shape(
                        shape.properties().stream()
                                .map(RequestPresence::unvalidated)
                                .toList(),
                        shape.rest()))
                .toList();
    }

    /** The entry where no validator reaches it. */
    static Property unvalidated(Property entry) {
        return entry.withConstraints(entry.constraints().stream()
                        .filter(constraint -> !constraint.isAboutPresence())
                        .toList())
                .withHandling(new RequestHandling(
                        entry.handling().isRead(), entry.handling().inPartialBody(), null));
    }

    /** Each constraint that the absent value breaks demands the property, in its own groups. */
    private static List<Constraint> withPresence(List<Constraint> constraints, AbsentValue absent) {
        List<Constraint> all = new ArrayList<>(constraints);
        for (Constraint constraint : constraints) {
            if (constraint.path().isEmpty() && absent.breaks(constraint.rule())) {
                all.add(new Constraint(Rule.Plain.PRESENT, List.of(), "", "", constraint.groups()));
            }
        }
        return all;
    }

    /** Jackson misses only the parameters of a creator, whatever {@code required} says of a setter or a field. */
    private boolean isNeeded(BeanProperty property, JavaType type) {
        if (property.creatorIndex() < 0 || property.json().has("JacksonInject")) {
            return false;
        }
        return isRequired(property)
                || settings.isOn(JacksonFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                || (!takesNull(property, type) && !kinds.isReference(type));
    }

    private static boolean isRequired(BeanProperty property) {
        Annotation stated = property.json().find("JsonProperty");
        String isRequired = stated == null ? "DEFAULT" : stated.text("isRequired", "DEFAULT");
        return isRequired.equals("DEFAULT")
                ? stated != null && stated.flag("required", false)
                : isRequired.equals("TRUE");
    }

    private boolean takesNull(BeanProperty property, JavaType type) {
        String handling = nullHandling(property);
        if (handling.equals("FAIL") || isFilledInPlace(property)) {
            return false;
        } else if (type.kind().isPrimitive()) {
            return handling.equals("AS_EMPTY") || !settings.isOn(JacksonFeature.FAIL_ON_NULL_FOR_PRIMITIVES);
        }
        return property.creatorIndex() < 0
                || handling.equals("AS_EMPTY")
                || !settings.isOn(JacksonFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
    }

    private static boolean skipsNull(BeanProperty property) {
        return List.of("SKIP", "AS_EMPTY").contains(nullHandling(property));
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
