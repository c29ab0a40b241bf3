package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Rule;
import java.util.List;

/**
 * How many items, entries, bytes or characters a fake may have.
 *
 * @param distinct whether the {@code least} must differ from each other
 */
record ItemCount(int least, int most, boolean distinct) {
    static final int USUAL = 3;

    /** No fake is longer. */
    static final int LIMIT = 10_000;

    static ItemCount of(List<Rule> rules) {
        int least = 0;
        int most = Integer.MAX_VALUE;
        boolean distinct = false;
        for (Rule rule : rules) {
            if (rule instanceof Rule.Size size) {
                least = Math.max(least, size.min());
                most = Math.min(most, size.max());
                distinct |= size.measure() != Rule.Measure.ITEMS;
            }
        }
        return new ItemCount(least, most, distinct);
    }

    /** False where the sizes contradict each other, or ask for too much. */
    boolean isPossible() {
        return least <= Math.min(most, LIMIT);
    }

    int usual() {
        return Math.min(Math.max(USUAL, least), most);
    }
}
