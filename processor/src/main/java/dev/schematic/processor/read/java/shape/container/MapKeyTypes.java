package dev.schematic.processor.read.java.shape.container;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.walk.NamedTypes;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;

/** The keys of maps. They are always strings in JSON, and only an enum's are known one by one. */
public final class MapKeyTypes {
    private final NamedTypes named;
    private final EnumValues enums;
    private final Jackson jackson;
    private final Mappings mappings;

    public MapKeyTypes(NamedTypes named, EnumValues enums, Jackson jackson, Mappings mappings) {
        this.named = named;
        this.enums = enums;
        this.jackson = jackson;
        this.mappings = mappings;
    }

    Type of(JavaType key, UseSite use) {
        boolean custom = use.depth() == 0 && hasKeySerializer(use.json());
        if (custom
                || jackson.settings().mapper().keySerializers().find(key) != null
                || !key.isClass()
                || !key.javaClass().isEnum()
                || hasKeySerializer(jackson.annotationsOf(key.javaClass()))) {
            return Scalar.STRING;
        }
        JavaClass enumClass = key.javaClass();
        Mappings.StandIn standIn = mappings.standInFor(enumClass);
        if (standIn != null) {
            return standIn.type();
        }
        List<Value> keys =
                mappings.isExcluded(key.name()) || mappings.find(key) != null ? null : enums.keysOf(enumClass);
        if (keys == null || keys.isEmpty()) {
            return Scalar.STRING;
        }
        return jackson.settings().mapper().serializers().find(key) == null && keys.equals(enums.valuesOf(enumClass))
                ? named.refer(key, use.site())
                : TypeUnions.ofValues(keys);
    }

    private boolean hasKeySerializer(JsonAnnotations json) {
        return jackson.named(json.find("JsonSerialize"), "keyUsing") != null;
    }
}
