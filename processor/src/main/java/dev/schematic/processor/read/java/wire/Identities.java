package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.TypeIds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code @JsonIdentityInfo}: an object is written in full the first time, and as its id after that. */
final class Identities {
    private final Wire wire;
    private final Set<JavaClass> inProgress = new HashSet<>();

    Identities(Wire wire) {
        this.wire = wire;
    }

    /** Adds the id as another thing that a use of the type can be. */
    Type apply(JavaType type, Use use, Type object) {
        List<Type> alternatives = new ArrayList<>();
        boolean everInFull = false;
        for (JavaClass possible :
                wire.subtypes.of(type.javaClass(), TypeIds.ofProperty(wire.jackson, type.javaClass(), use.shallow()))) {
            JsonAnnotations json = use.json().then(wire.jackson.annotationsOf(possible));
            Annotation info = json.find("JsonIdentityInfo");
            Type id =
                    info == null || possible.isEnum() ? null : idOf(Generics.seenAs(type, possible), info, use.site());
            Annotation reference = json.find("JsonIdentityReference");
            everInFull |= id == null || reference == null || !reference.flag("alwaysAsId", false);
            if (id != null) {
                alternatives.add(id);
            }
        }
        if (everInFull) {
            alternatives.add(0, object);
        }
        return Unions.of(alternatives);
    }

    /** The property that a generator adds to the object; null where the id is a property already. */
    @Nullable
    Property generatedFor(JavaType type, Annotation info) {
        Site site = Site.of(type.javaClass());
        Type id = usesOwnProperty(info) ? null : idOf(type, info, site);
        return id == null ? null : Property.of(info.text("property", "@id"), id, site.origin());
    }

    static boolean usesOwnProperty(Annotation info) {
        return info.types("generator").toString().endsWith(".PropertyGenerator]");
    }

    private @Nullable Type idOf(JavaType type, Annotation info, Site site) {
        JavaClass generator = wire.serializers.named(info, "generator");
        if (generator == null) {
            return null;
        }
        if (!usesOwnProperty(info)) {
            JavaType generates = generator.asRawType().as(Jackson.annotationName("ObjectIdGenerator"));
            return generates == null
                    ? Scalar.UNKNOWN
                    : wire.types.ofValue(generates.arguments().get(0), Use.plain(site));
        }
        BeanProperty property = wire.jackson.beanOf(type.javaClass()).property(info.text("property", "@id"));
        if (property == null || !inProgress.add(type.javaClass())) {
            return Scalar.UNKNOWN;
        }
        Type id = wire.types.of(property.typeIn(type), Use.plain(site));
        inProgress.remove(type.javaClass());
        return id;
    }
}
