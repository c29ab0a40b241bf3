package dev.schematic.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a type does not say about the wire. The OpenAPI document records it, so that a change can be found.
 *
 * @param textFormat the form of a date or a number as text, such as a pattern; or empty
 * @param aliases the other names under which the server takes a property
 * @param firstPage the number of the first page, for the parameter that asks for one; otherwise null
 * @param ignored null unless the server refuses an object's unknown properties; then those that it passes over
 */
public record WireDetails(
        String textFormat,
        List<String> aliases,
        @Nullable Integer firstPage,
        @Nullable List<String> ignored,
        Samples samples) {
    /**
     * Texts that the server can parse, for the strings in a property and for the keys of its maps. Each is null where any
     * text will do, and empty where none is known.
     */
    public record Samples(
            @Nullable List<String> values, @Nullable List<String> keys) {
        public static final Samples ANY = new Samples(null, null);

        public boolean areUnknown() {
            return values != null && values.isEmpty();
        }
    }

    public static final WireDetails NONE = ofText("");

    public static WireDetails ofText(String format) {
        return new WireDetails(format, List.of(), null, null, Samples.ANY);
    }
}
