package dev.schematic.processor.options;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.validation.Failure;
import dev.schematic.validation.Result;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the options that an entry point was given, and reports each that is wrong. */
public final class OptionsParser {
    /** The names that Shapeshifter has had for an option, on its command line and in its plugins. */
    private static final Map<String, Option> OLDER_NAMES = Map.ofEntries(
            Map.entry("format", Option.FORMATS),
            Map.entry("renderers", Option.FORMATS),
            Map.entry("types", Option.DEFINITIONS),
            Map.entry("includeTypes", Option.DEFINITIONS),
            Map.entry("includeDefinitions", Option.DEFINITIONS),
            Map.entry("includeSchemas", Option.SCHEMAS),
            Map.entry("includeAttributes", Option.ATTRIBUTES),
            Map.entry("defaultNullable", Option.NULLABLE),
            Map.entry("defaultOptional", Option.OPTIONAL),
            Map.entry("required", Option.OPTIONAL),
            Map.entry("importPath", Option.IMPORT),
            Map.entry("indentCharacter", Option.INDENT));

    private OptionsParser() {}

    /**
     * An option that is wrong keeps its default.
     *
     * @param byKey the values by {@link Option#key()}; null where a name was given without a value
     */
    public static Options parse(Map<String, @Nullable String> byKey, EntryPoint entryPoint, Diagnostics diagnostics) {
        Options options = Options.defaults(entryPoint);
        Map<Option, String> givenAs = new EnumMap<>(Option.class);
        for (String key : new TreeSet<>(byKey.keySet())) {
            Option option = find(key);
            if (option == null || !option.appliesTo(entryPoint)) {
                diagnostics.error(Tag.UNKNOWN_OPTION, unknown(key, entryPoint));
                continue;
            }
            Result<String> result = OptionValues.check(option, byKey.get(key));
            if (!result.isValid()) {
                for (Failure failure : result.failures()) {
                    diagnostics.error(Tag.INVALID_OPTION, entryPoint.spell(key) + " is wrong. " + failure.reason());
                }
                continue;
            }
            // Version 2's "required" is the opposite of "optional".
            String value =
                    key.equals("required") ? String.valueOf(result.value().equals("false")) : result.value();
            String earlier = givenAs.put(option, key);
            if (earlier != null && !options.text(option).equals(value)) {
                String both = entryPoint.spell(earlier) + " and " + entryPoint.spell(key);
                diagnostics.error(
                        Tag.INVALID_OPTION, both + " are the same option, with different values. Remove one.");
            }
            options = options.with(option, value);
        }
        if (entryPoint == EntryPoint.CLI) {
            refuseFormatsThatNeedJava(options.list(Option.FORMATS), diagnostics);
        }
        return options;
    }

    private static void refuseFormatsThatNeedJava(List<String> named, Diagnostics diagnostics) {
        for (Format format : Format.values()) {
            if (format.needsJava() && named.contains(format.text())) {
                String reason = format == Format.FAKE
                        ? " needs a file of its own"
                        : " is made from Spring controllers, and schematic files have none";
                String fix = "Run the annotation processor with -Aschematic.formats=" + format.text() + ".";
                diagnostics.error(Tag.INVALID_OPTION, "The format " + format.text() + reason + ". " + fix);
            }
        }
    }

    /** Every key that {@link #parse} accepts, the older ones included. */
    public static Set<String> keys(EntryPoint entryPoint) {
        Set<String> keys = new TreeSet<>(OLDER_NAMES.keySet());
        keys.addAll(currentKeys(entryPoint));
        return keys;
    }

    private static List<String> currentKeys(EntryPoint entryPoint) {
        return Stream.of(Option.values())
                .filter(option -> option.appliesTo(entryPoint))
                .map(Option::key)
                .toList();
    }

    /** The option with this key, or with this as an older name. */
    public static @Nullable Option find(String key) {
        for (Option option : Option.values()) {
            if (option.key().equals(key)) {
                return option;
            }
        }
        return OLDER_NAMES.get(key);
    }

    private static String unknown(String key, EntryPoint entryPoint) {
        for (Format format : Format.values()) {
            if (OptionValues.sameWord(format.text(), key)) {
                return entryPoint.spell(key) + " is not an option. Use " + entryPoint.spell(Option.FORMATS.key()) + "="
                        + format.text() + ".";
            }
        }
        return entryPoint.spell(key) + " is not an option. " + Hints.choose(key, currentKeys(entryPoint));
    }
}
