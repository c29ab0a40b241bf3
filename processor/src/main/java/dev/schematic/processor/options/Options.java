package dev.schematic.processor.options;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The checked value of every option for one run. A choice is spelt as {@link Option#choices()} has it. */
public final class Options {
    private final EntryPoint entryPoint;
    private final Map<Option, String> values;
    private final List<String> formats;
    private final List<String> decoded;

    private Options(EntryPoint entryPoint, Map<Option, String> values) {
        this.entryPoint = entryPoint;
        this.values = values;
        formats = list(Option.FORMATS);
        decoded = list(Option.DECODE);
    }

    public static Options defaults(EntryPoint entryPoint) {
        return new Options(entryPoint, new EnumMap<>(Option.class));
    }

    /** A copy with one value changed. The value is not checked. */
    public Options with(Option option, String value) {
        Map<Option, String> changed = new EnumMap<>(values);
        changed.put(option, value);
        return new Options(entryPoint, changed);
    }

    public EntryPoint entryPoint() {
        return entryPoint;
    }

    public String text(Option option) {
        String given = values.get(option);
        return given != null ? given : option.defaultFor(entryPoint);
    }

    /** Whether it was given, even with the value that is its default. */
    public boolean isGiven(Option option) {
        return values.containsKey(option);
    }

    public boolean isOn(Option option) {
        return text(option).equals("true");
    }

    public List<String> list(Option option) {
        return text(option).isEmpty() ? List.of() : List.of(text(option).split(","));
    }

    /** Whether an OpenAPI document is made: to be written, or to be compared with the baseline. */
    public boolean needsOpenApi() {
        return has(Format.OPENAPI) || !text(Option.BASELINE).isEmpty();
    }

    /** Whether the format is written: because it is named, or because another or {@code decode} needs it. */
    public boolean has(Format format) {
        return formats.contains(format.text())
                || (format == Format.FAKE && has(Format.MSW))
                || (format == Format.CLIENT && (has(Format.QUERY) || has(Format.MSW) || !decoded.isEmpty()));
    }

    public boolean decodes(Decoded kind) {
        return decoded.contains(kind.text());
    }
}
