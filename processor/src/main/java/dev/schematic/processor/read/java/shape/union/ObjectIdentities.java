package dev.schematic.processor.read.java.shape.union;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.shape.walk.RecursionGuard;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code @JsonIdentityInfo}: an object is written in full the first time, and as its id after that. */
public record ObjectIdentities(Typer typer, Jackson jackson, Subtypes subtypes, RecursionGuard guard) {
    /** Adds the id as another thing that a use of the type can be. */
    public Type apply(JavaType type, UseSite use, Type object) {
        List<Type> alternatives = new ArrayList<>();
        boolean everInFull = false;
        TypeIds ids = TypeIds.ofProperty(jackson, type.javaClass(), use.shallow());
        for (JavaClass possible : subtypes.of(type.javaClass(), ids)) {
            JsonAnnotations json = use.json().then(jackson.annotationsOf(possible));
            Annotation info = json.find("JsonIdentityInfo");
            Type id =
                    info == null || possible.isEnum() ? null : idOf(Generics.seenAs(type, possible), info, idUse(use));
            everInFull |= id == null || !json.flag("JsonIdentityReference", "alwaysAsId");
            if (id != null) {
                alternatives.add(id);
            }
        }
        if (everInFull) {
            alternatives.add(0, object);
        }
        return TypeUnions.of(alternatives);
    }

    /** In Jackson 2 the format of a reference applies to the id that stands for it. */
    private UseSite idUse(UseSite use) {
        return jackson.isVersion3()
                ? use.bare()
                : UseSite.of(use.site(), use.json().only("JsonFormat"));
    }

    /** The property that a generator adds to the object; null where the id is a property already. */
    public @Nullable Property generatedFor(JavaType type, Annotation info) {
        Site site = Site.of(type.javaClass());
        Type id = JsonAnnotations.usesOwnProperty(info) ? null : idOf(type, info, UseSite.plain(site));
        return id == null ? null : Property.of(info.text("property", "@id"), id, site.origin());
    }

    private @Nullable Type idOf(JavaType type, Annotation info, UseSite use) {
        JavaClass generator = jackson.named(info, "generator");
        if (generator == null) {
            return null;
        }
        if (!JsonAnnotations.usesOwnProperty(info)) {
            JavaType generates = generator.asRawType().as(JacksonClasses.annotationName("ObjectIdGenerator"));
            JavaType id = generates == null ? null : generates.argument(0);
            return id == null ? Scalar.UNKNOWN : typer.ofValue(id, use);
        }
        BeanProperty property = jackson.beanOf(type.javaClass()).property(info.text("property", "@id"));
        Type id = property == null ? null : guard.enter(type.javaClass(), () -> typer.of(property.typeIn(type), use));
        return id != null ? id : Scalar.UNKNOWN;
    }
}
