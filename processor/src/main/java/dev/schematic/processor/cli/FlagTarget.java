package dev.schematic.processor.cli;

import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a flag stands for.
 *
 * @param subject a {@link Flag}, a {@link Format}, or an option's key
 */
record FlagTarget(Object subject, boolean negated) {
    /** The flags that choose a comparison or turn a format or an option on or off, in their usual spelling. */
    static Map<String, FlagTarget> ofSwitches() {
        Map<String, FlagTarget> switches = new HashMap<>();
        for (Flag flag : List.of(Flag.COMPARE, Flag.MARKDOWN)) {
            switches.put(flag.longName, new FlagTarget(flag, false));
        }
        for (Format format : Format.values()) {
            switches.put("--" + format.text(), new FlagTarget(format, false));
        }
        for (Option option : Option.values()) {
            if (option.kind() == Option.Kind.FLAG && option.appliesTo(EntryPoint.CLI)) {
                String name = EntryPoint.CLI.spell(option.key());
                switches.put(name, new FlagTarget(option.key(), false));
                switches.put("--no-" + name.substring(2), new FlagTarget(option.key(), true));
            }
        }
        return switches;
    }
}
