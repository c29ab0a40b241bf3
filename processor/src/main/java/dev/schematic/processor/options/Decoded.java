package dev.schematic.processor.options;

import java.util.Locale;

/** What the option {@code decode} can make of a value, which JSON holds as a number or as text. */
public enum Decoded {
    BIGINT,
    /** Its digits, as text. */
    DECIMAL,
    DATE;

    /** As the option spells it. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
