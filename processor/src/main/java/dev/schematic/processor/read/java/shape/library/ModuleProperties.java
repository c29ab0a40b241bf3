package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.nullness.JpaAttributes;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperModules;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.settings.library.LibraryForm;
import dev.schematic.processor.read.java.settings.library.LibraryModule;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;
import java.util.Locale;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** What modules and the mapper's switches change about a property, beyond the type of its value. */
public final class ModuleProperties {
    private static final List<String> TO_ONE = List.of("ManyToOne", "OneToOne");
    private static final List<String> TO_MANY = List.of("OneToMany", "ManyToMany", "ElementCollection");

    private final Typer typer;
    private final Settings settings;
    private final MapperModules.@Nullable Switches hibernate;

    public ModuleProperties(Typer typer, Settings settings) {
        this.typer = typer;
        this.settings = settings;
        hibernate = settings.mapper().modules().present().get(LibraryModule.HIBERNATE);
    }

    /** The entries that take its place, which may be none; null where it stays. */
    public @Nullable List<Property> replacing(BeanProperty property) {
        boolean ignored = hibernate != null
                && hibernate.isOn("USE_TRANSIENT_ANNOTATION", true)
                && JpaAttributes.has(property.annotations(), "Transient");
        return ignored
                ? List.of()
                : HalModels.linksFor(property, Site.of(property.place()).origin());
    }

    /** For a property that is written. The inclusion is a constant of {@code JsonInclude.Include}. */
    public Property apply(Property entry, JavaType owner, JavaType type, BeanProperty property, String inclusion) {
        LibraryModule.Match match = LibraryModule.find(type);
        if (match != null
                && match.form() == LibraryForm.OMISSIBLE
                && settings.mapper().modules().has(match.module())) {
            return entry.withType(entry.type().orNull()).withOptional(true);
        }
        if (match != null
                && match.module() == LibraryModule.GUAVA
                && match.form() == LibraryForm.REFERENCE
                && inclusion.equals("NON_NULL")
                && !settings.isJackson3()) {
            // Unless it is told otherwise, Guava's module for Jackson 2 takes an absent value for null.
            return entry.withOptional(true);
        }
        boolean maySeeItself = settings.isOn(JacksonFeature.WRITE_SELF_REFERENCES_AS_NULL)
                && type.isClass()
                && owner.isSubtypeOf(type.name());
        Type whenLazy = hibernate == null
                ? null
                : unloaded(
                        hibernate,
                        type,
                        property.annotations()
                                .then(
                                        property.backing() == null
                                                ? Annotations.NONE
                                                : property.backing().annotations()),
                        Site.of(property.place()));
        if (whenLazy != null) {
            // The reference is not null, so NON_NULL does not leave it out.
            return entry.withType(TypeUnions.of(List.of(entry.type(), whenLazy)))
                    .withOptional(entry.optional()
                            || !List.of("ALWAYS", "NON_NULL", "NON_ABSENT").contains(inclusion));
        }
        return maySeeItself ? entry.withType(entry.type().orNull()) : entry;
    }

    /** What is written for a relation that was not loaded; null where it always is. */
    private @Nullable Type unloaded(MapperModules.Switches module, JavaType type, Annotations annotations, Site site) {
        boolean loads = module.isOn("FORCE_LAZY_LOADING", false);
        for (String name : TO_MANY) {
            Annotation relation = JpaAttributes.find(annotations, name);
            if (relation != null) {
                return !loads && relation.text("fetch", "LAZY").equals("LAZY") ? Scalar.NULL : null;
            }
        }
        for (String name : TO_ONE) {
            Annotation relation = JpaAttributes.find(annotations, name);
            if (relation != null && relation.text("fetch", "EAGER").equals("LAZY")) {
                if (loads) {
                    return module.isOn("WRITE_MISSING_ENTITIES_AS_NULL", false) ? Scalar.NULL : null;
                }
                return module.isOn("SERIALIZE_IDENTIFIER_FOR_LAZY_NOT_LOADED_OBJECTS", false)
                        ? identifier(module, type, site)
                        : Scalar.NULL;
            }
        }
        return null;
    }

    /** It is put in a map, so it keeps its name in Java. */
    private Type identifier(MapperModules.Switches module, JavaType entity, Site site) {
        for (JavaClass owner : entity.isClass() ? entity.javaClass().lineage() : List.<JavaClass>of()) {
            for (JavaMember member : owner.members()) {
                if (JpaAttributes.has(member.annotations(), "Id")
                        || JpaAttributes.has(member.annotations(), "EmbeddedId")) {
                    Type id = typer.ofValue(boxed(entity.typeOf(member), owner), UseSite.plain(site));
                    String name = !member.name().matches("get.+") || member.isField()
                            ? member.name()
                            : member.name().substring(3, 4).toLowerCase(Locale.ROOT)
                                    + member.name().substring(4);
                    return module.isOn("WRAP_IDENTIFIER_IN_OBJECT", true)
                            ? new Type.Shape(List.of(Property.of(name, id, site.origin())))
                            : id;
                }
            }
        }
        return Scalar.UNKNOWN;
    }

    private static JavaType boxed(JavaType type, JavaClass any) {
        JavaClass box = type.kind() == TypeKind.LONG ? any.classes().find("java.lang.Long") : null;
        return box == null ? type : box.asType();
    }
}
