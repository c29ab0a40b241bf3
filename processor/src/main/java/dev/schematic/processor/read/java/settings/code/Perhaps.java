package dev.schematic.processor.read.java.settings.code;

import dev.schematic.processor.model.Origin;

/** An item that is there only under a condition that is decided at run time. */
public record Perhaps(Object value, Origin origin) {
    public static Object valueOf(Object item) {
        return item instanceof Perhaps perhaps ? perhaps.value : item;
    }
}
