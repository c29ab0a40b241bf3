package dev.schematic.processor.cli;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.OptionsParser;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Every flag, described for picocli. It is built by hand because picocli's annotations are slow to read in a cold JVM,
 * and so that a new option or format has its flag at once.
 */
final class FlagDefinitions {
    private static final Map<String, String> SHORT_NAMES = Map.of("nullable", "-n", "required", "-r");

    private final CommandSpec spec = CommandSpec.create();
    private final Map<String, FlagTarget> targets = new HashMap<>();
    private final String switchArity;

    /** As with Shapeshifter, a switch may be followed by true or false. */
    static FlagDefinitions forParsing() {
        return new FlagDefinitions("0..1");
    }

    /** Showing that value on each switch would only clutter the help. */
    static FlagDefinitions forHelp() {
        return new FlagDefinitions("0");
    }

    private FlagDefinitions(String switchArity) {
        this.switchArity = switchArity;
        // A path may start with @, as npm's scopes do.
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).unmatchedArgumentsAllowed(true);
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("PATH")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("Schematic files, or folders of them.")
                .build());
        for (Format format : Format.values()) {
            String description = format.needsJava() ? null : "Write " + format.text() + ".";
            addSwitch(format, camelCase(format.text()), description, false);
        }
        for (Option option : Option.values()) {
            if (option.appliesTo(EntryPoint.CLI)) {
                addOption(option.key(), option);
            }
        }
        for (String key : OptionsParser.keys(EntryPoint.CLI)) {
            Option option = requireNonNull(OptionsParser.find(key));
            if (!option.key().equals(key)) {
                addOption(key, option);
            }
        }
        for (Flag flag : Flag.values()) {
            addFlag(flag);
        }
    }

    CommandSpec spec() {
        return spec;
    }

    /** Hands each flag with its value to {@code taker}, in order, and returns the paths. */
    List<String> parse(List<String> args, BiConsumer<FlagTarget, String> taker, Diagnostics diagnostics) {
        ParseResult parsed;
        try {
            parsed = new CommandLine(spec).parseArgs(args.toArray(new String[0]));
        } catch (ParameterException e) {
            diagnostics.error(Tag.INVALID_OPTION, e.getMessage() + ".");
            return List.of();
        }
        for (String unknown : parsed.unmatched()) {
            String name = unknown.split("=", 2)[0];
            String hint = Hints.choose(name, suggestions());
            diagnostics.error(Tag.UNKNOWN_OPTION, name + " is not an option. " + hint);
        }
        for (OptionSpec option : parsed.matchedOptions()) {
            FlagTarget target = requireNonNull(targets.get(option.longestName()));
            for (Object value : option.typedValues()) {
                taker.accept(target, value.toString());
            }
        }
        return parsed.matchedPositionalValue(0, List.of());
    }

    /** The flags to suggest in the place of a wrong one. */
    private List<String> suggestions() {
        return spec.options().stream()
                .map(OptionSpec::longestName)
                .filter(name -> name.equals(name.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private void addOption(String key, Option option) {
        String description = option.key().equals(key) ? option.description() : null;
        String byDefault = option.defaultFor(EntryPoint.CLI);
        if (option.kind() == Option.Kind.FLAG) {
            addSwitch(key, key, description, byDefault.equals("true"));
            return;
        }
        if (description != null && !byDefault.isEmpty()) {
            description += " Default: \"" + byDefault + "\".";
        }
        String label = option.kind() == Option.Kind.LIST ? "LIST" : "TEXT";
        for (String name : spellings(key)) {
            add(valued(label, name), new FlagTarget(key, false), description);
            description = null;
        }
    }

    private void addSwitch(Object subject, String key, @Nullable String description, boolean onByDefault) {
        for (String name : spellings(key)) {
            String shortName = SHORT_NAMES.get(key);
            OptionSpec.Builder on = shortName == null ? OptionSpec.builder(name) : OptionSpec.builder(shortName, name);
            on.type(boolean.class).arity(switchArity).fallbackValue("true");
            add(on, new FlagTarget(subject, false), description);
            String off = description != null && onByDefault ? "Turn off " + name + ", which is on by default." : null;
            add(OptionSpec.builder("--no-" + name.substring(2)), new FlagTarget(subject, true), off);
            description = null;
        }
    }

    private void addFlag(Flag flag) {
        String[] names =
                flag.shortName.isEmpty() ? new String[] {flag.longName} : new String[] {flag.shortName, flag.longName};
        OptionSpec.Builder option =
                flag.valueLabel.isEmpty() ? OptionSpec.builder(names) : valued(flag.valueLabel, names);
        add(option, new FlagTarget(flag, false), flag.description);
    }

    /** One without a description is left out of the help. */
    private void add(OptionSpec.Builder builder, FlagTarget target, @Nullable String description) {
        OptionSpec option = (description == null ? builder.hidden(true) : builder.description(description)).build();
        spec.addOption(option);
        targets.put(option.longestName(), target);
    }

    private static OptionSpec.Builder valued(String label, String... names) {
        return OptionSpec.builder(names).type(String.class).paramLabel(label);
    }

    private static List<String> spellings(String key) {
        String dashed = EntryPoint.CLI.spell(key);
        return dashed.equals("--" + key) ? List.of(dashed) : List.of(dashed, "--" + key);
    }

    private static String camelCase(String dashed) {
        return dashed.charAt(0) + Identifiers.capitalizeWords(dashed).substring(1);
    }
}
