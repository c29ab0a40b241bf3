package dev.schematic.validation;

import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /**
     * Returns the nearest candidate, if one is near enough: about one slip in three letters. A slip is a wrong, missing
     * or extra letter, or two swapped ones. Case, dashes and underscores only break ties, and the order of the
     * candidates does not matter.
     */
    public static Optional<String> nearest(String word, Iterable<String> candidates) {
        String letters = letters(word);
        String best = null;
        int fewestSlips = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            int slips = slips(letters, letters(candidate));
            if (slips < fewestSlips || (slips == fewestSlips && best != null && winsTie(word, candidate, best))) {
                best = candidate;
                fewestSlips = slips;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns {@code Did you mean "x"?} after a space, to append to a message, or "" if no candidate is near. */
    public static String didYouMean(String word, Iterable<String> candidates) {
        Optional<String> nearest = nearest(word, candidates);
        return nearest.isPresent() ? " Did you mean " + Wording.quote(nearest.get()) + "?" : "";
    }

    static String letters(String word) {
        return word.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    /** The distance between two words, or the largest int if they are too far apart. */
    private static int slips(String a, String b) {
        int longest = Math.max(a.length(), b.length());
        int allowed = (longest + 1) / 3;
        if (Math.abs(a.length() - b.length()) > allowed) {
            return Integer.MAX_VALUE;
        }
        int distance = distance(a, b);
        return distance <= allowed ? distance : Integer.MAX_VALUE;
    }

    private static boolean winsTie(String word, String candidate, String best) {
        int difference = distance(word, candidate) - distance(word, best);
        return difference < 0 || (difference == 0 && candidate.compareTo(best) < 0);
    }

    /** The optimal string alignment distance: Levenshtein's, with a swap of neighbours as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
