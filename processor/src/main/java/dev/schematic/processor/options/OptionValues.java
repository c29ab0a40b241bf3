package dev.schematic.processor.options;

import static dev.schematic.validation.Schemas.string;

import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.validation.Result;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each option accepts, and the one spelling that {@link Options} holds of it. */
final class OptionValues {
    private static final List<String> BOOLEANS = List.of("true", "false");

    private OptionValues() {}

    static Result<String> check(Option option, @Nullable String given) {
        String text = given == null ? "" : given;
        return switch (option.kind()) {
            case FLAG -> choose(text.isEmpty() ? "true" : text, BOOLEANS);
            case CHOICE -> choose(text, option.choices());
            case LIST -> chooseSeveral(option, text);
            case TEXT -> checkText(option, text);
        };
    }

    /** Whether two words differ only in case, dashes and underscores. */
    static boolean sameWord(String a, String b) {
        return a.replace("-", "")
                .replace("_", "")
                .equalsIgnoreCase(b.replace("-", "").replace("_", ""));
    }

    private static Result<String> choose(String text, List<String> choices) {
        String word = text.strip();
        for (String choice : choices) {
            if (sameWord(choice, word)) {
                return string().tryValidate(choice);
            }
        }
        String message = (word.isEmpty() ? "It needs a value. " : "\"" + word + "\" is not one of its values. ")
                + Hints.choose(word, choices);
        return string().oneOf(choices, message).tryValidate(word);
    }

    private static Result<String> chooseSeveral(Option option, String text) {
        Set<String> chosen = new LinkedHashSet<>();
        for (String word : text.split(",", -1)) {
            if (word.isBlank()) {
                continue;
            }
            boolean olderName = option == Option.FORMATS && sameWord(word.strip(), "react");
            Result<String> result = choose(olderName ? Format.PROP_TYPES.text() : word, option.choices());
            if (!result.isValid()) {
                return result;
            }
            chosen.add(result.value());
        }
        boolean needsOne = chosen.isEmpty() && option == Option.FORMATS;
        return needsOne ? choose("", option.choices()) : string().tryValidate(String.join(",", chosen));
    }

    /** These values are written into code or become paths, so each has to stay what it claims to be. */
    private static Result<String> checkText(Option option, String text) {
        if (option == Option.INDENT) {
            return string().match("\\A[ \\t]+\\z", "Give spaces or tabs, a number of spaces from 1 to 9, or \"tab\".")
                    .tryValidate(indentation(text));
        } else if (option == Option.FILE_NAME) {
            return string().match(
                            "\\A[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,99}\\z",
                            "Give a name without a folder: letters and digits, with any of _ . - between them.")
                    .tryValidate(text);
        }
        return string().notEmpty("It needs a value.").tryValidate(text);
    }

    /** Build tools trim their settings, so white space can also be spelt out. */
    private static String indentation(String text) {
        if (text.length() == 1 && text.charAt(0) >= '1' && text.charAt(0) <= '9') {
            return " ".repeat(text.charAt(0) - '0');
        }
        return text.equalsIgnoreCase("tab") ? "\t" : text.replace("\\t", "\t");
    }
}
