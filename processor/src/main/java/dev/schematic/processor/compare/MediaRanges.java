package dev.schematic.processor.compare;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Matches media types, which may have wildcards on either side. */
final class MediaRanges {
    private static final String ANY_FILE = "application/octet-stream";

    private MediaRanges() {}

    /** What is listed for this media type, or for one that can stand for it; or null. */
    static <T> @Nullable T find(String mediaType, Map<String, T> byMediaType) {
        T exact = byMediaType.get(mediaType);
        if (exact != null) {
            return exact;
        }
        for (Map.Entry<String, T> entry : byMediaType.entrySet()) {
            if (covers(entry.getKey(), mediaType) || covers(mediaType, entry.getKey())) {
                return entry.getValue();
            }
        }
        return null;
    }

    static boolean isForm(String mediaType) {
        return mediaType.startsWith("multipart/") || mediaType.equals("application/x-www-form-urlencoded");
    }

    /** A file of no stated type may be of any. Its schema still keeps it apart from JSON. */
    private static boolean covers(String range, String mediaType) {
        int star = range.indexOf('*');
        return range.equals("*/*")
                || range.equals(ANY_FILE)
                || (star > 0
                        && mediaType.startsWith(range.substring(0, star))
                        && mediaType.endsWith(range.substring(star + 1)));
    }
}
