package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many items a fake has.
 *
 * @param distinct whether the {@code least} must differ from each other
 */
record ItemCount(int usual, int least, boolean distinct) {
    static final int USUAL = 3;

    /** Null where the sizes contradict each other. */
    static @Nullable ItemCount of(List<Rule> rules) {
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
        return least > most ? null : new ItemCount(Math.min(Math.max(USUAL, least), most), least, distinct);
    }
}
