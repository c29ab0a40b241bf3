package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.List;
import javax.lang.model.element.Modifier;

/** {@code WRAP_ROOT_VALUE} and {@code UNWRAP_ROOT_VALUE}: a document is an object of one entry, named after its class. */
public record RootWrapping(Jackson jackson) {
    public Type written(Type document, JavaType type, Site site) {
        if (!jackson.isOn(JacksonFeature.WRAP_ROOT_VALUE)) {
            return document;
        }
        // The name is that of the value's class at run time.
        boolean isExact = type.isClass()
                && (type.javaClass().is(Modifier.FINAL)
                        || !rootNameOf(type).equals(type.simpleName())
                        || (type.javaClass().isOwn() && !type.javaClass().isAbstract()));
        Type wrapped =
                isExact ? wrap(document.nonNull(), type, site) : new Type.MapOf(Scalar.STRING, document.nonNull());
        return wrapped.withNull(document instanceof Type.OrNull);
    }

    public Type read(Type document, JavaType type, Site site) {
        return jackson.isOn(JacksonFeature.UNWRAP_ROOT_VALUE) ? wrap(document, type, site) : document;
    }

    private Type wrap(Type document, JavaType type, Site site) {
        return new Type.Shape(List.of(Property.of(rootNameOf(type), document, site.origin())));
    }

    private String rootNameOf(JavaType type) {
        String stated = type.isClass() ? jackson.annotationsOf(type.javaClass()).text("JsonRootName", "value", "") : "";
        return stated.isEmpty() ? type.simpleName() : stated;
    }
}
