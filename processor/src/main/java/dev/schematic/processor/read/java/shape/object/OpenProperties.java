package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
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
record OpenProperties(
        Typer typer, ContainerTypes containers, ContainerKinds kinds, Jackson jackson, Findings findings) {
    /** Only some constants have the getters of a body. */
    Type.Shape ofConstants(Bean bean) {
        ConstantGetters getters = ConstantGetters.of(jackson, bean);
        Site site = Site.of(bean.javaClass());
        List<Property> added = new ArrayList<>();
        getters.types()
                .forEach((name, type) -> added.add(Property.of(name, typer.of(type, UseSite.plain(site)), site.origin())
                        .withOptional(true)));
        return new Type.Shape(
                added,
                open(
                        Tag.OPEN_TYPE,
                        site,
                        "A constant of " + site.describe() + " has annotated methods of its own",
                        "Declare them on the enum.",
                        getters.hasAnnotated()));
    }

    boolean isFiltered(Bean bean) {
        boolean filtered = !bean.annotations().text("JsonFilter", "value", "").isEmpty();
        if (filtered) {
            findings.warning(
                    Tag.UNMODELLED_ANNOTATION,
                    Site.of(bean.javaClass()),
                    bean.javaClass().simpleName()
                            + " has @JsonFilter, which chooses properties at run time, so all of them are optional. Declare each choice as a @Subset.");
        }
        return filtered;
    }

    /** The type of entries that are not known by name, or null where there are none. */
    @Nullable
    Type restOf(JavaType type, Bean bean, Variant variant) {
        Site site = Site.of(bean.javaClass());
        String name = bean.javaClass().simpleName();
        if (bean.customNaming() != null) {
            return open(
                    Tag.CUSTOM_NAMING,
                    site,
                    "The properties of " + name + " are named by "
                            + bean.customNaming().simpleName(),
                    "Name each with @JsonProperty.",
                    hasImplicitNames(bean));
        } else if (bean.annotations().has("JsonAppend")) {
            return open(
                    Tag.UNMODELLED_ANNOTATION,
                    site,
                    name + " has @JsonAppend, which adds properties at run time",
                    "Declare them as getters instead.",
                    true);
        } else if (bean.javaClass().isAbstract() && variant.tag() != null) {
            return open(
                    Tag.OPEN_TYPE,
                    site,
                    name + " is written with a type id, but has no known subtypes",
                    "Seal it, or list them in @JsonSubTypes.",
                    true);
        }
        BeanProperty anyGetter = bean.anyGetter();
        if (anyGetter == null) {
            return null;
        }
        JavaType map = kinds.mapOf(anyGetter.typeIn(type));
        boolean plain = map != null && jackson.named(anyGetter.json().find("JsonSerialize"), "using") == null;
        return map != null && plain
                ? containers.mapValue(map.arguments().get(1), UseSite.of(Site.of(anyGetter.place()), anyGetter.json()))
                : Scalar.UNKNOWN;
    }

    private static boolean hasImplicitNames(Bean bean) {
        return bean.anyGetter() != null || !bean.properties().stream().allMatch(BeanProperty::explicitlyNamed);
    }

    private @Nullable Type open(Tag tag, Site site, String cause, String fix, boolean applies) {
        if (applies) {
            findings.warning(tag, site, cause + ", so it may have any further properties. " + fix);
        }
        return applies ? Scalar.UNKNOWN : null;
    }
}
