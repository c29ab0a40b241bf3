package dev.schematic.processor.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value that is known at compile time, as JavaScript will hold it. */
public sealed interface Value {
    record Text(String value) implements Value {}

    record Numeric(double value) implements Value {}

    record Bool(boolean value) implements Value {}

    enum Null implements Value {
        INSTANCE
    }

    record Items(List<Value> items) implements Value {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** An object, whose entries keep their order. */
    record Entries(Map<String, Value> entries) implements Value {
        public Entries {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }
    }
}
