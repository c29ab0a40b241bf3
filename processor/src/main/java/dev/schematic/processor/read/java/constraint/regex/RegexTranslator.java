package dev.schematic.processor.read.java.constraint.regex;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Translates Java's regular expressions into ones that need no flag but {@code u}, as those of JSON Schema must. */
public final class RegexTranslator {
    private final CharacterClasses characters = new CharacterClasses();
    private final Map<String, String> translated = new HashMap<>();

    /**
     * The source of a JavaScript literal that is found in exactly the strings that the pattern matches as a whole.
     *
     * @param flags those of {@link Pattern}
     */
    public String translate(String pattern, int flags) throws UntranslatableException {
        String key = flags + " " + pattern;
        String known = translated.get(key);
        if (known == null) {
            requireValid(pattern, flags);
            known = new Translation(pattern, flags, characters).ofWholeInput();
            translated.put(key, known);
        }
        return known;
    }

    private static void requireValid(String pattern, int flags) throws UntranslatableException {
        try {
            requireNonNull(Pattern.compile(pattern, flags));
        } catch (PatternSyntaxException invalid) {
            throw new UntranslatableException("Java does not take its pattern (" + invalid.getDescription() + ")");
        }
    }
}
