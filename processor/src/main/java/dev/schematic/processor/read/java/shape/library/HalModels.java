package dev.schematic.processor.read.java.shape.library;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Spring HATEOAS's models. One that is a whole response is written as HAL, and so is all inside it. One in a list or in a
 * plain object is written with an array {@code links}, so where either may happen, both forms are optional.
 */
public record HalModels(Typer typer, Subtypes subtypes, Settings settings, Findings findings) {
    private static final String HATEOAS = "org.springframework.hateoas.";
    private static final String MODEL = HATEOAS + "RepresentationModel";
    private static final String ENTITY = HATEOAS + "EntityModel";
    private static final String COLLECTION = HATEOAS + "CollectionModel";

    /** Null for any other type, and for a model of the user's, which is a bean with links. */
    public @Nullable Type of(JavaType type, UseSite use) {
        return type.isSubtypeOf(MODEL) ? of(type, use.site(), use.root() && settings.halByDefault()) : null;
    }

    private @Nullable Type of(JavaType type, Site site, boolean isHal) {
        boolean isLibrarys = type.name().startsWith(HATEOAS);
        if (type.name().equals(ENTITY)) {
            return entity(type.argument(0), site, isHal);
        } else if (isLibrarys && type.isSubtypeOf(COLLECTION)) {
            return collection(type, site, isHal);
        } else if (isLibrarys) {
            // Any model may stand behind the base class.
            return new Type.Shape(links(site.origin(), isHal), Scalar.UNKNOWN);
        } else if (type.isSubtypeOf(ENTITY) || type.isSubtypeOf(COLLECTION)) {
            String cause = type.simpleName() + " extends a model that holds content";
            String fix =
                    "Extend RepresentationModel instead, or say what is written: @SchematicSource(mappings = @Mapping(...)).";
            return findings.widen(Tag.CUSTOM_SERIALIZER, site, cause, fix);
        }
        return null;
    }

    /** What takes the place of the property that a model of the user's inherits; null for any other property. */
    static @Nullable List<Property> linksFor(BeanProperty property) {
        JavaClass owner = property.accessor().owner();
        return owner.name().equals(MODEL) ? links(property.site().origin(), false) : null;
    }

    private Type entity(JavaType content, Site site, boolean isHal) {
        List<Property> links = links(site.origin(), isHal);
        UseSite use = UseSite.plain(site);
        if (content.isBuiltIn() || typer.unnamed(content, use) != null) {
            return new Type.Shape(links, Scalar.UNKNOWN);
        }
        // Declared, as the content of any other container is.
        typer.of(content, use);
        List<Type> alternatives = new ArrayList<>();
        for (JavaClass possible : subtypes.of(content.javaClass())) {
            alternatives.addAll(typer.ofBean(Generics.seenAs(content, possible), Variant.PLAIN)
                    .alternatives());
        }
        List<Type> linked = new ArrayList<>();
        for (Type alternative : alternatives) {
            if (!(alternative instanceof Type.Shape shape)) {
                return new Type.Shape(links, Scalar.UNKNOWN);
            }
            List<Property> properties = new ArrayList<>(shape.properties());
            links.stream().filter(link -> shape.property(link.name()) == null).forEach(properties::add);
            linked.add(new Type.Shape(properties, shape.rest() == null ? null : Scalar.UNKNOWN));
        }
        return TypeUnions.of(linked);
    }

    private Type collection(JavaType type, Site site, boolean isHal) {
        Origin origin = site.origin();
        JavaType item = requireNonNull(type.as(COLLECTION)).argument(0);
        Type model = item.isSubtypeOf(MODEL) ? of(item, site, isHal) : null;
        Type items = new Type.ArrayOf(model != null ? model : typer.ofValue(item, UseSite.plain(site)));
        String relation = relationOf(item.name().equals(ENTITY) ? item.argument(0) : item);
        Type embedded = relation == null
                ? new Type.MapOf(Scalar.STRING, items)
                : new Type.Shape(List.of(Property.of(relation, items, origin)));
        List<Property> properties = new ArrayList<>(List.of(optional("_embedded", embedded, origin)));
        if (!isHal) {
            properties.add(optional("content", items, origin));
        }
        properties.addAll(links(origin, isHal));
        JavaMember metadata = type.javaClass().method("getMetadata", 0);
        if (metadata != null) {
            properties.add(Property.of(
                    "page", typer.ofValue(metadata.type(), UseSite.plain(site)).orNull(), origin));
        }
        return new Type.Shape(properties);
    }

    /** It comes from each item's class at run time. Null where that, or a provider of names, is not known. */
    private @Nullable String relationOf(JavaType item) {
        JavaClass javaClass = item.isClass() && !item.name().startsWith(HATEOAS) ? item.javaClass() : null;
        if (javaClass == null || (javaClass.isPlatform() && !javaClass.is(Modifier.FINAL))) {
            return null;
        }
        Annotation relation = javaClass.annotations().findOrBlank(HATEOAS + "server.core.Relation");
        String name = relation.text("collectionRelation", "");
        if (name.isEmpty()
                && (javaClass.isAbstract()
                        || subtypes.of(javaClass).size() > 1
                        || javaClass.classes().find("org.atteo.evo.inflector.English") != null)) {
            return null;
        }
        String simpleName = javaClass.simpleName();
        String byDefault = Character.toLowerCase(simpleName.charAt(0)) + simpleName.substring(1) + "List";
        return settings.naming().translate(name.isEmpty() ? byDefault : name);
    }

    private static List<Property> links(Origin origin, boolean isHal) {
        List<Property> members = new ArrayList<>(List.of(Property.of("href", Scalar.STRING, origin)));
        for (String name : List.of("hreflang", "media", "title", "type", "deprecation", "profile", "name")) {
            members.add(optional(name, Scalar.STRING, origin));
        }
        members.add(optional("templated", Scalar.BOOLEAN, origin));
        Type link = new Type.Shape(List.copyOf(members));
        // A relation with several links is an array of them.
        Type byRelation = new Type.Shape(
                List.of(optional("self", link, origin)), TypeUnions.either(link, new Type.ArrayOf(link)));
        members.add(0, Property.of("rel", Scalar.STRING, origin));
        Property hal = optional("_links", byRelation, origin);
        Property plain = optional("links", new Type.ArrayOf(new Type.Shape(members)), origin);
        return isHal ? List.of(hal) : List.of(hal, plain);
    }

    private static Property optional(String name, Type type, Origin origin) {
        return Property.of(name, type, origin).withOptional(true);
    }
}
