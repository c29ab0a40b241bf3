package dev.schematic.processor.model;

/**
 * A status with which an endpoint succeeds.
 *
 * @param status from 200 to 299; or {@link #ANY_STATUS}
 * @param hasBody whether the endpoint's {@link ResponseBody} can come with it
 * @param description as Markdown; or empty
 */
public record Success(int status, boolean hasBody, String description) {
    /** The status is chosen at run time. */
    public static final int ANY_STATUS = 0;
}
