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
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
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
public record ModuleProperties(Typer typer, Settings settings) {

    /** The entries that take its place, which may be none; null where it stays. */
    public @Nullable List<Property> replacing(BeanProperty property) {
        MapperModules.Switches hibernate = hibernate();
        boolean ignored = hibernate != null
                && hibernate.isOn("USE_TRANSIENT_ANNOTATION", true)
                && JpaAttributes.has(property.annotations(), "Transient");
        return ignored ? List.of() : HalModels.linksFor(property);
    }

    private MapperModules.@Nullable Switches hibernate() {
        return settings.mapper().modules().present().get(LibraryModule.HIBERNATE);
    }

    /** For a property that is written. The inclusion is a constant of {@code JsonInclude.Include}. */
    public Property apply(Property entry, JavaType owner, JavaType type, BeanProperty property, String inclusion) {
        LibraryModule.Match match = LibraryModule.find(type);
        LibraryModule module = match == null ? null : match.module();
        LibraryForm form = match == null ? null : match.form();
        if (module != null
                && form == LibraryForm.OMISSIBLE
                && settings.mapper().modules().has(module)) {
            return entry.withType(entry.type().orNull()).withOptional(true);
        } else if (module == LibraryModule.GUAVA
                && form == LibraryForm.REFERENCE
                && inclusion.equals("NON_NULL")
                && !settings.isJackson3()) {
            // Unless it is told otherwise, Guava's module for Jackson 2 takes an absent value for null.
            return entry.withOptional(true);
        }
        MapperModules.Switches hibernate = hibernate();
        Type whenLazy = hibernate == null ? null : unloaded(hibernate, type, property);
        if (whenLazy != null) {
            // The reference is not null, so NON_NULL does not leave it out.
            return entry.withType(TypeUnions.either(entry.type(), whenLazy))
                    .withOptional(entry.optional() || !JsonAnnotations.keepsAllButNull(inclusion));
        }
        boolean nullsItself = settings.isOn(JacksonFeature.WRITE_SELF_REFERENCES_AS_NULL);
        return nullsItself && type.isClass() && owner.isSubtypeOf(type.name())
                ? entry.withType(entry.type().orNull())
                : entry;
    }

    /** What is written for a relation that was not loaded; null where it always is. */
    private @Nullable Type unloaded(MapperModules.Switches module, JavaType type, BeanProperty property) {
        Annotations annotations = BeanProperty.annotationsOf(property.withBacking());
        boolean loads = module.isOn("FORCE_LAZY_LOADING", false);
        Annotation toMany = JpaAttributes.toMany(annotations);
        if (toMany != null) {
            return !loads && toMany.text("fetch", "LAZY").equals("LAZY") ? Scalar.NULL : null;
        } else if (!isLazy(annotations, "ManyToOne") && !isLazy(annotations, "OneToOne")) {
            return null;
        } else if (loads) {
            return module.isOn("WRITE_MISSING_ENTITIES_AS_NULL", false) ? Scalar.NULL : null;
        }
        boolean writesId = module.isOn("SERIALIZE_IDENTIFIER_FOR_LAZY_NOT_LOADED_OBJECTS", false);
        return writesId ? identifier(module, type, property.site()) : Scalar.NULL;
    }

    private static boolean isLazy(Annotations annotations, String toOne) {
        Annotation relation = JpaAttributes.find(annotations, toOne);
        return relation != null && relation.text("fetch", "EAGER").equals("LAZY");
    }

    /** It is put in a map, so it keeps its name in Java. */
    private Type identifier(MapperModules.Switches module, JavaType entity, Site site) {
        for (JavaMember member : entity.isClass() ? entity.javaClass().allMembers() : List.<JavaMember>of()) {
            if (JpaAttributes.has(member.annotations(), "Id", "EmbeddedId")) {
                Type id = typer.ofValue(boxed(entity.typeOf(member), member.owner()), UseSite.plain(site));
                String name = member.name();
                if (!member.isField() && name.matches("get.+")) {
                    name = name.substring(3, 4).toLowerCase(Locale.ROOT) + name.substring(4);
                }
                Type wrapped = new Type.Shape(List.of(Property.of(name, id, site.origin())));
                return module.isOn("WRAP_IDENTIFIER_IN_OBJECT", true) ? wrapped : id;
            }
        }
        return Scalar.UNKNOWN;
    }

    private static JavaType boxed(JavaType type, JavaClass any) {
        JavaClass box = type.kind() == TypeKind.LONG ? any.classes().find("java.lang.Long") : null;
        return box == null ? type : box.asType();
    }
}
