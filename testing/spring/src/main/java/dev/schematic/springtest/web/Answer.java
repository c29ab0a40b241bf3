package dev.schematic.springtest.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** What was sent. */
public final class Answer {
    /** Which code wrote the body. */
    public enum Author {
        HANDLER,
        EXCEPTION_HANDLER,
        /** An interceptor, a filter or the server. */
        OTHER
    }

    private final Author author;
    private final int status;
    private final @Nullable String contentType;
    private final String encoding;
    private final byte[] bytes;

    Answer(HttpServletResponse response, byte[] bytes, Author author) {
        this.author = author;
        status = response.getStatus();
        contentType = response.getContentType();
        String header = response.getHeader("Content-Encoding");
        encoding = header == null ? "" : header.strip().toLowerCase(Locale.ROOT);
        // A server drops the body of these, though MockMvc keeps it.
        boolean bodiless =
                status == HttpServletResponse.SC_NO_CONTENT || status == HttpServletResponse.SC_RESET_CONTENT;
        this.bytes = bodiless ? new byte[0] : bytes;
    }

    /** Whether it is a success that the client would read as one JSON document. An empty one has no media type. */
    public boolean isSuccessfulJson() {
        return status / 100 == 2
                && status != HttpServletResponse.SC_PARTIAL_CONTENT
                && (contentType == null ? bytes.length == 0 : isJson(contentType));
    }

    /** Whether it is an error with a JSON body that the application's handlers wrote. */
    public boolean isJsonFailure() {
        return status >= HttpServletResponse.SC_MULTIPLE_CHOICES
                && author != Author.OTHER
                && bytes.length > 0
                && contentType != null
                && isJson(contentType);
    }

    public int status() {
        return status;
    }

    public Author author() {
        return author;
    }

    /** The body as a browser would hand it over; null where a filter has packed it in a way that Java cannot undo. */
    public byte @Nullable [] body() {
        if (bytes.length == 0 || encoding.isEmpty() || encoding.equals("identity")) {
            return bytes;
        } else if (!encoding.matches("(x-)?gzip|deflate")) {
            return null;
        }
        InputStream packed = new ByteArrayInputStream(bytes);
        try (InputStream in =
                encoding.equals("deflate") ? new InflaterInputStream(packed) : new GZIPInputStream(packed)) {
            return in.readAllBytes();
        } catch (IOException notPacked) {
            // The server names its own compression in the header too, and applies it after all filters.
            return bytes;
        }
    }

    static boolean isJson(String contentType) {
        int parameters = contentType.indexOf(';');
        String essence = (parameters < 0 ? contentType : contentType.substring(0, parameters))
                .strip()
                .toLowerCase(Locale.ROOT);
        return essence.equals("application/json") || (essence.endsWith("+json") && !essence.endsWith("/stream+json"));
    }
}
