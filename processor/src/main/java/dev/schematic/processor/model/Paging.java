package dev.schematic.processor.model;

import java.util.List;

/**
 * How to walk through the pages of an endpoint.
 *
 * @param page the {@link Parameter#name()} of the page's number, as {@code size} and {@code sort} are those of theirs
 * @param firstPage the number that asks for the first page: 0 or 1. Numbers in an answer need not count the same way.
 * @param end the names that lead from the top of an answer to the value that tells where the pages end
 */
public record Paging(String page, String size, String sort, int firstPage, Result result, List<String> end) {
    /** What the answer is, and so what is at the {@code end}. */
    public enum Result {
        /** A boolean, which is true on the last page. */
        PAGE,
        /** The same. */
        SLICE,
        /** The number of pages. */
        PAGED_MODEL,
        /** As for a page. The parameter takes the position of the last item so far, which is -1 before the first. */
        WINDOW
    }
}
