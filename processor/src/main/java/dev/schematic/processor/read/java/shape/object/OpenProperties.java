package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ConstantGetters;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.shape.container.ContainerTypes;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an object has, or lacks, that its declared properties do not tell. */
public record OpenProperties(
        Typer typer, ContainerTypes containers, ContainerKinds kinds, Jackson jackson, Findings findings) {
    /** Only some constants have the getters of a body. */
    Type.Shape ofConstants(Bean bean) {
        ConstantGetters getters = ConstantGetters.of(jackson, bean);
        UseSite use = UseSite.plain(bean.site());
        List<Property> added = new ArrayList<>();
        getters.types()
                .forEach((name, type) -> added.add(
                        Property.of(name, typer.of(type, use), use.origin()).withOptional(true)));
        String cause = "A constant of " + bean.site().describe() + " has annotated methods of its own";
        Type rest = getters.hasAnnotated() ? open(Tag.OPEN_TYPE, bean, cause, "Declare them on the enum.") : null;
        return new Type.Shape(added, rest);
    }

    boolean isFiltered(Bean bean) {
        boolean filtered = !bean.annotations().text("JsonFilter", "value", "").isEmpty();
        if (filtered) {
            String message = bean.javaClass().simpleName()
                    + " has @JsonFilter, which chooses properties at run time, so all of them are optional. Declare each choice as a @Subset.";
            findings.warning(Tag.UNMODELLED_ANNOTATION, bean.site(), message);
        }
        return filtered;
    }

    /** The type of entries that are not known by name, or null where there are none. */
    @Nullable
    Type restOf(JavaType type, Bean bean, Variant variant) {
        String name = bean.javaClass().simpleName();
        BeanProperty anyGetter = bean.anyGetter();
        JavaClass naming = bean.customNaming();
        if (naming != null) {
            boolean allNamed = anyGetter == null && bean.properties().stream().allMatch(BeanProperty::explicitlyNamed);
            String cause = "The properties of " + name + " are named by " + naming.simpleName();
            return allNamed ? null : open(Tag.CUSTOM_NAMING, bean, cause, "Name each with @JsonProperty.");
        } else if (bean.annotations().has("JsonAppend")) {
            String cause = name + " has @JsonAppend, which adds properties at run time";
            return open(Tag.UNMODELLED_ANNOTATION, bean, cause, "Declare them as getters instead.");
        } else if (bean.javaClass().isAbstract() && variant.tag() != null) {
            String cause = name + " is written with a type id, but has no known subtypes";
            return open(Tag.OPEN_TYPE, bean, cause, "Seal it, or list them in @JsonSubTypes.");
        } else if (anyGetter == null) {
            return null;
        }
        JavaType map = kinds.mapOf(anyGetter.typeIn(type));
        return map != null && jackson.named(anyGetter.json().find("JsonSerialize"), "using") == null
                ? containers.mapValue(map.argument(1), UseSite.of(anyGetter))
                : Scalar.UNKNOWN;
    }

    private Type open(Tag tag, Bean bean, String cause, String fix) {
        findings.warning(tag, bean.site(), cause + ", so it may have any further properties. " + fix);
        return Scalar.UNKNOWN;
    }
}
