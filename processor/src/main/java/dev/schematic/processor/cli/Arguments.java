package dev.schematic.processor.cli;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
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
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line, sorted into flags, options and paths. Of a flag that is repeated, the last counts. */
final class Arguments {
    /** Before version 7, the command had this word, and these flags, and wrote PropTypes unless told otherwise. */
    private static final String OLDER_COMMAND = "build";

    private static final Set<String> OLDER_FLAGS = Set.of("--types", "-n", "-r", "--required");

    private final Grammar grammar = Grammar.forParsing();
    private final Map<Flag, String> flags = new EnumMap<>(Flag.class);
    private final Map<String, @Nullable String> options = new HashMap<>();
    private final List<String> formats = new ArrayList<>();
    private final List<String> paths = new ArrayList<>();
    private boolean older;

    Arguments(List<String> args, Diagnostics diagnostics) {
        try {
            ParseResult parsed = new CommandLine(grammar.spec()).parseArgs(args.toArray(new String[0]));
            reportUnknown(parsed.unmatched(), diagnostics);
            sort(parsed);
        } catch (ParameterException e) {
            diagnostics.error(Tag.INVALID_OPTION, Origin.Run.INSTANCE, e.getMessage() + ".");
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

    private void sort(ParseResult parsed) {
        paths.addAll(parsed.matchedPositionalValue(0, List.of()));
        for (OptionSpec option : parsed.matchedOptions()) {
            Grammar.Meaning meaning = grammar.meaningOf(option);
            String value = meaning.negated() ? "false" : String.valueOf(option.<Object>getValue());
            if (meaning.subject() instanceof Flag flag) {
                flags.put(flag, value);
            } else if (meaning.subject() instanceof Format format) {
                formats.remove(format.text());
                formats.addAll(value.equals("true") ? List.of(format.text()) : List.of());
            } else if (OptionsParser.find(meaning.subject().toString()) == Option.FORMATS) {
                formats.addAll(option.stringValues());
            } else {
                options.put(meaning.subject().toString(), value);
            }
        }
    }

    private void reportUnknown(List<String> unmatched, Diagnostics diagnostics) {
        for (String argument : unmatched) {
            String name = argument.contains("=") ? argument.substring(0, argument.indexOf('=')) : argument;
            diagnostics.error(
                    Tag.UNKNOWN_OPTION,
                    Origin.Run.INSTANCE,
                    name + " is not an option. " + Hints.choose(name, grammar.suggestions()));
        }
    }
}
