package dev.schematic.processor.render.fake;

import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;

/** Text that a pattern may read only so often, since one of the user's can backtrack for longer than any build may take. */
final class LimitedText implements CharSequence {
    private final String text;
    private int readsLeft;

    private LimitedText(String text) {
        this.text = text;
        readsLeft = 20_000 + 200 * text.length();
    }

    /** False too where the search does not end in time. */
    static boolean isFound(Pattern pattern, String text) {
        try {
            return pattern.matcher(new LimitedText(text)).find();
        } catch (CancellationException | StackOverflowError tooLong) {
            return false;
        }
    }

    @Override
    public char charAt(int index) {
        if (readsLeft-- == 0) {
            throw new CancellationException();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
