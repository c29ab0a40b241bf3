package dev.schematic.processor.render.fake;

import dev.schematic.processor.render.module.Snippets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Texts that suit a property of some name. Each line of lexicon.txt is one.
 *
 * @param constant its name in the fakes' runtime
 * @param names matches the {@link #wordsOf words} of those properties
 */
record SampleWords(String constant, Pattern names, List<String> texts) {
    /** The last suits any name. */
    static final List<SampleWords> ALL = Snippets.read("fake/lexicon.txt")
            .lines()
            .map(line -> line.split(" \\| ", -1))
            .map(cells -> new SampleWords(cells[0], Pattern.compile(cells[1]), List.of(cells[2].split("; ", -1))))
            .toList();

    static SampleWords suiting(String property) {
        String words = wordsOf(property);
        String singular = words.replaceFirst("(?<!s)s$", "");
        return ALL.stream()
                .filter(each -> each.names.matcher(words).matches()
                        || each.names.matcher(singular).matches())
                .findFirst()
                .orElse(ALL.get(ALL.size() - 1));
    }

    /** Undoes any naming strategy: {@code zipCode} and {@code ZIP_CODE} both give {@code zip code}. */
    static String wordsOf(String property) {
        return property.replaceAll("(?<=[a-z])(?=[A-Z])|[-_.]", " ").toLowerCase(Locale.ROOT);
    }
}
