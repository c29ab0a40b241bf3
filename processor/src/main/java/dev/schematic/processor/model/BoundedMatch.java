package dev.schematic.processor.model;

import java.util.regex.Pattern;

/** Text that ends a match after a number of steps, since a user's pattern may backtrack without end. */
public final class BoundedMatch implements CharSequence {
    private final String text;
    private int stepsLeft;

    private BoundedMatch(String text) {
        this.text = text;
        stepsLeft = 20_000 + 200 * text.length();
    }

    /** False too where that cannot be told. */
    public static boolean finds(Pattern pattern, String text) {
        try {
            return pattern.matcher(new BoundedMatch(text)).find();
        } catch (IllegalStateException | StackOverflowError unknown) {
            return false;
        }
    }

    @Override
    public char charAt(int index) {
        if (stepsLeft-- == 0) {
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
