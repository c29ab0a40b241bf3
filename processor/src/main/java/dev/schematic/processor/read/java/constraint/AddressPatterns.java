package dev.schematic.processor.read.java.constraint;

import java.util.regex.Pattern;

/**
 * Java patterns for what Hibernate Validator takes as an email address or a URL. Both may be empty. They let through
 * any IPv6 address, and any international host name.
 */
final class AddressPatterns {
    private static final String LETTER = "[\\w!#$%&'*+/=?^`{|}~\\x80-\\uffff]";
    private static final String QUOTED = "\"(?:[ -~\\x80-\\uffff&&[^\"\\\\]]|\\\\[\"\\\\])+\"";
    private static final String WORD = "(?:[" + LETTER + "-]+|" + QUOTED + ")";
    private static final String LABEL = "(?![!-~&&[^.]]{64}[!-~]*\\z)" + LETTER + "+(?:-+" + LETTER + "+)*";
    private static final String DOMAIN = "(?![!-~]{256,}\\z)" + LABEL + "(?:\\." + LABEL + ")*";
    private static final String IP_ADDRESS = "\\[(?:\\d{1,3}(?:\\.\\d{1,3}){3}|(?i:IPv6):[\\w:.%]+)]";

    static final String EMAIL =
            "|(?=(?s:.){1,64}@[^@]*\\z)" + WORD + "(?:\\." + WORD + ")*@(?:" + DOMAIN + "|" + IP_ADDRESS + ")";

    private static final String PADDING = "[\\x00- ]*";
    private static final String AUTHORITY_END = PADDING + "(?:[/?#]|\\z)";
    private static final String USER = "//(?:[^/?#@]*@)?";
    private static final String BAD_PORT =
            USER + "[^/?#@:\\[]*:(?!(?:[+-]?\\d+)?" + AUTHORITY_END + ")[\\x00-\\x7f&&[^/?#@]]*(?:[/?#]|\\z)";
    private static final String JDK_PROTOCOLS =
            "(?i:https?|ftp|file):(?!" + BAD_PORT + ")|(?i:jar):(?=.*!/)|(?i:mailto|jrt|jmod):";
    private static final String URI_CHARACTER =
            "[^\\x00- \"%<>\\\\^`{|}\\x7f-\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000]";
    private static final String URI_SYNTAX =
            "(?=(?:" + URI_CHARACTER + "|%(?=\\p{XDigit}{2}|[\\w.]*]))+\\z)" + "(?![^#]*#[^#]*#|[^:]*:(?:#|\\z|//\\z))";

    private AddressPatterns() {}

    /**
     * A pattern for the flag {@code DOTALL}.
     *
     * @param protocol empty for any that the JDK has a handler for
     * @param host empty for any
     * @param port negative for any
     * @param asUri whether it is parsed as a URI first, which is the stricter syntax
     */
    static String url(String protocol, String host, long port, boolean asUri) {
        String scheme =
                protocol.isEmpty() ? JDK_PROTOCOLS : "(?i:" + Pattern.quote(protocol) + "):(?!" + BAD_PORT + ")";
        String authority = USER
                + (host.isEmpty() ? "[^/?#@]*" : Pattern.quote(host))
                + (port < 0 ? "(?::[^/?#@]*)?" : ":\\+?0*" + port)
                + AUTHORITY_END;
        return "|" + (asUri ? URI_SYNTAX : PADDING) + "(?i:url:)?(?:" + scheme + ")"
                + (host.isEmpty() && port < 0 ? "" : "(?=" + authority + ")") + ".*";
    }
}
