package dev.schematic.processor.cli;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.OptionsParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The command line, sorted into flags, options and paths. Of a flag that is repeated, the last counts. */
final class Arguments {
    /** Before version 7, the command had this word, and these flags, and wrote PropTypes unless told otherwise. */
    private static final String OLDER_COMMAND = "build";

    private static final Set<String> OLDER_FLAGS = Set.of("--types", "-n", "-r", "--required");

    private final Map<Flag, String> flags = new EnumMap<>(Flag.class);
    private final Map<String, @Nullable String> options = new HashMap<>();
    private final List<String> formats = new ArrayList<>();
    private final List<String> paths = new ArrayList<>();
    private boolean older;

    Arguments(List<String> args, Diagnostics diagnostics) {
        Map<String, FlagTarget> switches = FlagTarget.ofSwitches();
        if (arePlain(args, switches)) {
            takePlain(args, switches);
        } else {
            paths.addAll(FlagDefinitions.forParsing().parse(args, this::take, diagnostics));
        }
        older = !Collections.disjoint(OLDER_FLAGS, args);
        if (paths.size() > 1 && paths.get(0).equals(OLDER_COMMAND)) {
            paths.remove(0);
            older = true;
        }
    }

    boolean has(Flag flag) {
        return flags.containsKey(flag);
    }

    @Nullable
    String value(Flag flag) {
        return flags.get(flag);
    }

    List<String> paths() {
        return paths;
    }

    /** By key, and not yet checked. */
    Map<String, @Nullable String> options() {
        Map<String, @Nullable String> all = new HashMap<>(options);
        if (!formats.isEmpty() || older) {
            all.put(Option.FORMATS.key(), formats.isEmpty() ? Format.PROP_TYPES.text() : String.join(",", formats));
        }
        return all;
    }

    /** Most runs have only switches and paths. They are spared picocli, which takes a third of a short run to load. */
    private static boolean arePlain(List<String> args, Map<String, FlagTarget> switches) {
        for (String arg : args) {
            boolean isValue = arg.isEmpty() || arg.equalsIgnoreCase("true") || arg.equalsIgnoreCase("false");
            if (isValue || (arg.startsWith("-") && !switches.containsKey(arg))) {
                return false;
            }
        }
        return true;
    }

    private void takePlain(List<String> args, Map<String, FlagTarget> switches) {
        for (String arg : args) {
            FlagTarget target = switches.get(arg);
            if (target == null) {
                paths.add(arg);
            } else {
                take(target, "true");
            }
        }
    }

    private void take(FlagTarget target, String given) {
        String value = target.negated() ? "false" : given;
        if (target.subject() instanceof Flag flag) {
            flags.put(flag, value);
        } else if (target.subject() instanceof Format format) {
            formats.remove(format.text());
            formats.addAll(value.equals("true") ? List.of(format.text()) : List.of());
        } else if (OptionsParser.find(target.subject().toString()) == Option.FORMATS) {
            formats.add(value);
        } else {
            options.put(target.subject().toString(), value);
        }
    }
}
