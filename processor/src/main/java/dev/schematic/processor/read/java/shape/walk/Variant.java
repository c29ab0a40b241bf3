package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.TypeTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a class is written. The place of use can change that, and each way is a declaration of its own,
 * since it may be recursive.
 *
 * @param hidden the properties that the place of use leaves out
 * @param asArray whether it is written as an array of its values; null where the class decides
 * @param identity the {@code @JsonIdentityInfo} of the place of use
 * @param label names it by all but its tag; empty where only the tag can differ from the class's own way
 */
public record Variant(
        @Nullable TypeTag tag,
        List<String> hidden,
        @Nullable Boolean asArray,
        @Nullable Annotation identity,
        String label) {
    public static final Variant PLAIN = new Variant(null, List.of(), null, null, "");

    public static Variant of(Jackson jackson, JavaClass javaClass, @Nullable TypeTag tag, JsonAnnotations use) {
        if (use.isEmpty()) {
            return new Variant(tag, List.of(), null, null, "");
        }
        List<String> hidden = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        boolean listsKept = use.has("JsonIncludeProperties");
        if (listsKept || use.has("JsonIgnoreProperties")) {
            for (BeanProperty property : jackson.beanOf(javaClass).properties()) {
                (use.writes(property.name()) ? kept : hidden).add(property.name());
            }
        }
        JsonAnnotations own = jackson.annotationsOf(javaClass);
        String label = "";
        if (!hidden.isEmpty()) {
            label = listsKept ? "Only " + String.join(" ", kept) : "Without " + String.join(" ", hidden);
        }
        boolean array = use.shape().equals("ARRAY");
        boolean reshaped = !use.shape().equals("ANY") && array != own.shape().equals("ARRAY");
        if (reshaped) {
            label += array ? " as array" : " as object";
        }
        Annotation identity = use.find("JsonIdentityInfo");
        if (identity != null && JsonAnnotations.usesOwnProperty(identity) && !own.has("JsonIdentityInfo")) {
            identity = null;
        }
        label += identity != null ? " with id" : "";
        return new Variant(tag, hidden, reshaped ? array : null, identity, Identifiers.capitalizeWords(label));
    }

    public static Variant shaped(boolean asArray) {
        return new Variant(null, List.of(), asArray, null, asArray ? "AsArray" : "AsObject");
    }

    /** Whether the property has an entry of its own. A type id's stands elsewhere. */
    public boolean shows(BeanProperty property) {
        return !hidden.contains(property.name()) && !property.json().has("JsonTypeId");
    }

    /** What follows the class's name in the name of its declaration. */
    String partName(@Nullable TypeTag ownTag) {
        if (Objects.equals(tag, ownTag)) {
            return label.isEmpty() ? "Base" : label;
        } else if (tag == null) {
            return label + "Untagged";
        }
        return label + (tag.isInsideObject() ? "With" + Identifiers.capitalizeWords(tag.property()) : "Wrapped");
    }
}
