package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a rule types what is nested in a value, without knowing the other rules. One serves one direction. */
public interface Typer {
    /** Whether it types what Jackson reads from a request, and not what it writes. */
    boolean reads();

    /** The type of a reference, with null where it can be that. */
    Type of(JavaType type, UseSite use);

    /** The type when the reference is not null. That can still be null, as for an empty {@code Optional}. */
    Type ofValue(JavaType type, UseSite use);

    /**
     * The same, passing over any serializer that the place of use names.
     *
     * @param exact whether the value is written as this very class, whatever subclass it has
     */
    Type ofClass(JavaType type, UseSite use, boolean exact);

    /** The same, passing over the user's mappings too. */
    Type unmapped(JavaType type, UseSite use, boolean exact);

    /** The type of what is spelt out wherever it is used; null for a class that needs a declaration. */
    @Nullable
    Type unnamed(JavaType type, UseSite use);

    /** Exactly this class in one way, spelt out. */
    Type ofBean(JavaType type, Variant variant);

    /** Type arguments, which no annotation of the property reaches. */
    default List<Type> ofAll(List<JavaType> arguments, Site site) {
        List<Type> types = new ArrayList<>();
        for (JavaType argument : arguments) {
            types.add(of(argument, UseSite.plain(site)));
        }
        return types;
    }

    /** The type of a {@code @JsonValue}. The annotations of the property that holds it reach the value. Of the accessor's own, few do. */
    default Type ofJsonValue(JavaType type, BeanProperty accessor, JsonAnnotations outer) {
        JsonAnnotations json = outer.then(accessor.json().only("JsonSerialize", "JsonRawValue"));
        return of(accessor.typeIn(type), UseSite.of(accessor.site(), json));
    }
}
