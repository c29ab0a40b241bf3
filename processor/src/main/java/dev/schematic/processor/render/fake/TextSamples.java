package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.BoundedMatch;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds texts that keep a property's rules. They are found here, so that it is known at compile time where there is none. */
record TextSamples(ItemCount length, List<Pattern> patterns) {
    static final int MOST_SAMPLES = 8;
    private static final int MOST_TRIES = 1500;

    /** The pattern of {@code @URL} lets through odd addresses that the validator itself refuses. */
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)(https?|ftp)://[\\w.-]+(:\\d+)?([/?#].*)?");

    /** Those of the lexicon that fit, or else the next best. It is empty where none is found. */
    static List<String> of(SampleWords lexicon, String property, List<Rule> rules) {
        try {
            List<Pattern> patterns = new ArrayList<>();
            for (Rule rule : rules) {
                if (rule instanceof Rule.Match match) {
                    // The translation differs from Java's syntax only in how it spells a large code point.
                    patterns.add(Pattern.compile(match.regex().replace("\\u{", "\\x{")));
                }
            }
            ItemCount length = ItemCount.of(rules);
            return length.isPossible() ? new TextSamples(length, patterns).find(lexicon, property, rules) : List.of();
        } catch (PatternSyntaxException onlyForJavaScript) {
            return List.of();
        }
    }

    private List<String> find(SampleWords lexicon, String property, List<Rule> rules) {
        if (Lists.any(rules, rule -> rule instanceof Rule.Bound || rule instanceof Rule.Digits)) {
            NumberRange range = NumberRange.of(Scalar.STRING, property, rules);
            return range == null
                    ? List.of()
                    : fitting(Stream.of(range.least(), range.most()).map(BigDecimal::toPlainString));
        }
        List<String> found = Lists.filter(lexicon.texts(), this::fits);
        if (found.isEmpty()) {
            found = fitting(lexicon.texts().stream().map(this::resized));
        }
        for (int i = 0; i < SampleWords.ALL.size() && found.isEmpty(); i++) {
            found = fitting(SampleWords.ALL.get(i).texts().stream());
        }
        for (int i = 0; i < patterns.size() && found.isEmpty(); i++) {
            RegexSamples samples = new RegexSamples(patterns.get(i).pattern());
            int longest = 2 * length.least() + 8;
            // The first tries are the most readable. Later ones vary in length, and may have any character.
            found = fitting(IntStream.range(0, MOST_TRIES)
                    .mapToObj(turn -> samples.next(turn % 2 == 0 ? 8 : 1 + turn % longest, turn < MOST_TRIES / 5))
                    .filter(text -> !text.isBlank())
                    .filter(text ->
                            !text.contains("://") || WEB_ADDRESS.matcher(text).matches()));
        }
        return found.isEmpty() ? fitting(Stream.of("")) : found;
    }

    private String resized(String text) {
        String enough = text.repeat(length.least() / text.length() + 1);
        return enough.substring(0, Math.min(Math.max(length.least(), text.length()), length.most()));
    }

    private List<String> fitting(Stream<String> texts) {
        return texts.filter(this::fits).distinct().limit(MOST_SAMPLES).toList();
    }

    private boolean fits(String text) {
        return text.length() >= length.least()
                && text.length() <= length.most()
                && Lists.all(patterns, pattern -> BoundedMatch.finds(pattern, text));
    }
}
