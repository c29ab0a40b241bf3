package dev.schematic.processor.model;

/**
 * An answer with which the application refuses a request. Filters, proxies and the framework can send other bodies under
 * the same status.
 *
 * @param status 300 or more; or {@link #ANY_STATUS}, or {@link #DISGUISED}
 * @param body of the kind {@code NONE}, {@code JSON}, {@code TEXT}, {@code BINARY} or {@code ANY}. Its type is a union
 *     where several exception handlers share the status.
 * @param mediaType the body's; empty where there is none, or it is not known
 * @param description as Markdown; or empty
 */
public record Failure(int status, ResponseBody body, String mediaType, String description) {
    /** The status is chosen at run time, so the body can come with any, also one that is listed with another body. */
    public static final int ANY_STATUS = 0;

    /** An exception handler's JSON that comes as a success, in place of a file, text or nothing. */
    public static final int DISGUISED = 200;

    public Failure withBody(ResponseBody body) {
        return new Failure(status, body, mediaType, description);
    }
}
