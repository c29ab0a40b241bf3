package dev.schematic.processor.compare;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Text that ends a match after a number of steps, since a document's pattern may backtrack without end. */
final class BoundedMatch implements CharSequence {
    private static final int MOST_STEPS = 100_000;

    private final String text;
    private int steps;

    private BoundedMatch(String text) {
        this.text = text;
    }

    /** False too where that cannot be told. */
    static boolean finds(String pattern, String text) {
        try {
            return Pattern.compile(pattern).matcher(new BoundedMatch(text)).find();
        } catch (PatternSyntaxException | IllegalStateException | StackOverflowError unknown) {
            return false;
        }
    }

    @Override
    public char charAt(int index) {
        if (++steps > MOST_STEPS) {
            throw new IllegalStateException();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
