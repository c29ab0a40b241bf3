package dev.schematic.processor.read.java.code.library;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The numbers of the constants of Spring's {@code HttpStatus}. */
public final class HttpStatuses {
    public static final int UNKNOWN = 0;

    /** Each name has the next number, or the one before it. A bar joins names that share theirs. */
    private static final String NAMES = """
            100 CONTINUE SWITCHING_PROTOCOLS PROCESSING EARLY_HINTS|CHECKPOINT
            200 OK CREATED ACCEPTED NON_AUTHORITATIVE_INFORMATION NO_CONTENT RESET_CONTENT PARTIAL_CONTENT MULTI_STATUS
            ALREADY_REPORTED 226 IM_USED
            300 MULTIPLE_CHOICES MOVED_PERMANENTLY FOUND|MOVED_TEMPORARILY SEE_OTHER NOT_MODIFIED USE_PROXY
            307 TEMPORARY_REDIRECT PERMANENT_REDIRECT
            400 BAD_REQUEST UNAUTHORIZED PAYMENT_REQUIRED FORBIDDEN NOT_FOUND METHOD_NOT_ALLOWED NOT_ACCEPTABLE
            PROXY_AUTHENTICATION_REQUIRED REQUEST_TIMEOUT CONFLICT GONE LENGTH_REQUIRED PRECONDITION_FAILED
            CONTENT_TOO_LARGE|PAYLOAD_TOO_LARGE|REQUEST_ENTITY_TOO_LARGE URI_TOO_LONG|REQUEST_URI_TOO_LONG
            UNSUPPORTED_MEDIA_TYPE REQUESTED_RANGE_NOT_SATISFIABLE EXPECTATION_FAILED I_AM_A_TEAPOT
            INSUFFICIENT_SPACE_ON_RESOURCE METHOD_FAILURE MISDIRECTED_REQUEST|DESTINATION_LOCKED
            UNPROCESSABLE_CONTENT|UNPROCESSABLE_ENTITY LOCKED FAILED_DEPENDENCY TOO_EARLY UPGRADE_REQUIRED
            428 PRECONDITION_REQUIRED TOO_MANY_REQUESTS 431 REQUEST_HEADER_FIELDS_TOO_LARGE 451 UNAVAILABLE_FOR_LEGAL_REASONS
            500 INTERNAL_SERVER_ERROR NOT_IMPLEMENTED BAD_GATEWAY SERVICE_UNAVAILABLE GATEWAY_TIMEOUT
            HTTP_VERSION_NOT_SUPPORTED VARIANT_ALSO_NEGOTIATES INSUFFICIENT_STORAGE LOOP_DETECTED BANDWIDTH_LIMIT_EXCEEDED
            NOT_EXTENDED NETWORK_AUTHENTICATION_REQUIRED
            """;

    private static final Map<String, Integer> BY_NAME = parse();

    private HttpStatuses() {}

    public static int of(String constant) {
        return BY_NAME.getOrDefault(constant, UNKNOWN);
    }

    /** The status of a factory method of {@code ResponseEntity}, which is named after it. */
    static int ofFactory(String method) {
        return of(method.replaceAll("(?=[A-Z])", "_").toUpperCase(Locale.ROOT));
    }

    private static Map<String, Integer> parse() {
        Map<String, Integer> byName = new HashMap<>();
        int next = 0;
        for (String word : NAMES.strip().split("\\s+", -1)) {
            if (Character.isDigit(word.charAt(0))) {
                next = Integer.parseInt(word);
                continue;
            }
            for (String name : word.split("\\|", -1)) {
                byName.put(name, next);
            }
            next++;
        }
        return byName;
    }
}
