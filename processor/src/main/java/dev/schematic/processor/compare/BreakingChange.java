package dev.schematic.processor.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that has changed in one thing, and may break a front end.
 *
 * @param subject such as {@code User.email}
 * @param sentence as Markdown
 * @param lines those that accept it, in the list of accepted breaks
 * @param cause the keys and indexes that lead to it in the new document
 * @param value the enum's value that is new there; or null
 */
public record BreakingChange(
        String subject,
        String sentence,
        Reach inRequests,
        Reach inResponses,
        List<String> lines,
        List<Object> cause,
        @Nullable Object value) {
    /**
     * The endpoints that a change reaches. Among entities that all refer to each other, that can be every one.
     *
     * @param nearest those with the shortest way to it, nearest first
     */
    public record Reach(List<String> nearest, int count) {
        static final int MOST_NAMED = 50;
    }
}
