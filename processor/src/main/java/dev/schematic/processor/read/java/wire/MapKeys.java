package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import java.util.List;

/** The keys of maps. They are always strings in JSON, and only an enum's are known one by one. */
final class MapKeys {
    private final Wire wire;

    MapKeys(Wire wire) {
        this.wire = wire;
    }

    Type of(JavaType key, Use use) {
        boolean custom = use.depth() == 0 && hasKeySerializer(use.json());
        if (custom
                || !key.isClass()
                || !key.javaClass().isEnum()
                || hasKeySerializer(wire.jackson.annotationsOf(key.javaClass()))) {
            return Scalar.STRING;
        }
        JavaClass enumClass = key.javaClass();
        Mappings.StandIn standIn = wire.mappings.standInFor(enumClass);
        if (standIn != null) {
            return standIn.type();
        }
        List<Value> keys = wire.mappings.isExcluded(key.name()) || wire.mappings.find(key) != null
                ? null
                : wire.enums.keysOf(enumClass);
        if (keys == null || keys.isEmpty()) {
            return Scalar.STRING;
        }
        return keys.equals(wire.enums.valuesOf(enumClass))
                ? wire.declarations.refer(key, use.site())
                : Unions.ofValues(keys);
    }

    private boolean hasKeySerializer(JsonAnnotations json) {
        return wire.serializers.named(json.find("JsonSerialize"), "keyUsing") != null;
    }
}
