package dev.schematic.processor.diagnostic;

import dev.schematic.validation.Suggestions;
import java.util.Collection;
import java.util.List;

/** The sentence that ends a message about a wrong name. */
public final class Hints {
    private static final int MOST_LISTED = 12;

    private Hints() {}

    /** Suggests the candidate nearest to what was written, or else lists them. */
    public static String choose(String written, Collection<String> candidates) {
        if (candidates.isEmpty()) {
            return "There is none to choose from.";
        }
        String suggestion = Suggestions.didYouMean(written, candidates);
        if (!suggestion.isEmpty()) {
            return suggestion.strip();
        }
        List<String> listed = candidates.stream().limit(MOST_LISTED).toList();
        return "Use one of: " + String.join(", ", listed) + (candidates.size() > MOST_LISTED ? ", ..." : ".");
    }
}
