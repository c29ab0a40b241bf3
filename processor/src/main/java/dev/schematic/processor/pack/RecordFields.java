package dev.schematic.processor.pack;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;

/** Which classes can be packed, and how a record is taken apart. */
public final class RecordFields {
    private static final String OWN_PACKAGES = "dev.schematic.processor.";

    private RecordFields() {}

    /** So a file cannot have any other class loaded. */
    static boolean isOurs(String className) {
        return className.startsWith(OWN_PACKAGES);
    }

    /** In the order of its canonical constructor. Fields cost a cold JVM less than accessors do. */
    public static Field[] of(Class<?> recordClass) throws NoSuchFieldException {
        RecordComponent[] components = recordClass.getRecordComponents();
        Field[] fields = new Field[components.length];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = recordClass.getDeclaredField(components[i].getName());
            fields[i].setAccessible(true);
        }
        return fields;
    }
}
