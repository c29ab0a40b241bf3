package dev.schematic.processor.read.java.jackson;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.nullness.NullEvidence;
import dev.schematic.processor.read.java.nullness.UnmarkedProperty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A property's type, with all that the code shows of whether it may be null. */
public final class PropertyNulls {
    private static final List<String> LEAVING_OUT_NULL = List.of("NON_NULL", "NON_ABSENT");

    private final Jackson jackson;
    private final ContainerKinds kinds;
    private final NullEvidence evidence = new NullEvidence();
    private final Map<JavaClass, Boolean> marking = new HashMap<>();

    public PropertyNulls(Jackson jackson) {
        this.jackson = jackson;
        kinds = new ContainerKinds(jackson);
    }

    /** As its class declares it. */
    public JavaType typeIn(JavaType owner, Bean bean, BeanProperty property) {
        return typeIn(owner, bean, property, null, false);
    }

    /**
     * With what the code shows, unless the user has stated otherwise.
     *
     * @param sent has the nulls that reach an answer; null where no endpoint sends the property
     * @param isOverruled whether its constraints are for requests, and so state nothing of an answer
     */
    public JavaType typeIn(
            JavaType owner, Bean bean, BeanProperty property, @Nullable JavaType sent, boolean isOverruled) {
        if (sent != null && sent.nullness() == Nullness.NULLABLE && isOverruled) {
            return sent;
        }
        JavaType written = property.typeIn(owner);
        JavaType type = sent == null ? written : sent.withNullness(written.nullness());
        // For a type variable, what counts is what the class says of it, and not what an argument does.
        JavaType declared = owner.arguments().isEmpty() ? type : bean.typeOf(property);
        boolean isStated = type.nullness() == Nullness.NULLABLE || declared.nullness() != Nullness.UNSPECIFIED;
        if (type.isPrimitive() || kinds.isReference(type) || isStated) {
            return type;
        }
        UnmarkedProperty candidate = new UnmarkedProperty(
                bean.javaClass(),
                property.name(),
                property.accessor(),
                property.passesOnField() ? property.backing() : null,
                BeanProperty.annotationsOf(property.withBacking()),
                leavesOutNull(bean, property));
        Nullness found = evidence.statedOf(candidate);
        if (found == Nullness.UNSPECIFIED && sent == null) {
            found = evidence.declaredOf(candidate);
        } else if (found == Nullness.UNSPECIFIED) {
            found = LEAVING_OUT_NULL.contains(property.json().inclusion())
                    ? Nullness.NULLABLE
                    : requireNonNull(sent).nullness();
        }
        return found == Nullness.UNSPECIFIED ? type : type.withNullness(found);
    }

    /** In a request. Where a parameter's container takes no null, a feature of Kotlin's module refuses it in the containers inside too. */
    public JavaType readTypeIn(JavaType owner, Bean bean, BeanProperty property) {
        JavaType type = typeIn(owner, bean, property);
        boolean checked = (jackson.isOnForKotlin("StrictNullChecks", jackson.isVersion3())
                        || jackson.isOnForKotlin("NewStrictNullChecks", false))
                && property.creatorIndex() >= 0
                && jackson.followsKotlin(property.accessor().owner())
                && hasContents(type)
                && type.argument(type.arguments().size() - 1).nullness() != Nullness.NULLABLE;
        return checked ? withoutNullContents(type) : type;
    }

    private static JavaType withoutNullContents(JavaType type) {
        if (!hasContents(type)) {
            return type;
        }
        List<JavaType> arguments = new ArrayList<>(type.arguments());
        JavaType content = withoutNullContents(arguments.remove(arguments.size() - 1));
        arguments.add(content.nullness() == Nullness.NULLABLE ? content.withNullness(Nullness.NON_NULL) : content);
        return type.withArguments(arguments);
    }

    private static boolean hasContents(JavaType type) {
        return !type.arguments().isEmpty() && (type.isArray() || type.isCollectionOrMap());
    }

    /** A class that marks some members as nullable has said which ones its annotation is for. */
    private boolean leavesOutNull(Bean bean, BeanProperty property) {
        return LEAVING_OUT_NULL.contains(property.json().inclusion())
                || (bean.annotations().inclusion().equals("NON_NULL")
                        && !marking.computeIfAbsent(bean.javaClass(), type -> marksAny(bean)));
    }

    private static boolean marksAny(Bean bean) {
        for (BeanProperty property : bean.properties()) {
            Annotation attribute = property.annotations().findOrBlank("dev.schematic.Attribute");
            if (bean.typeOf(property).nullness() == Nullness.NULLABLE || attribute.flag("nullable", false)) {
                return true;
            }
        }
        return false;
    }
}
