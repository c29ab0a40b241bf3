package dev.schematic.processor.read.java.constraint;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Rule;
import dev.schematic.processor.read.java.constraint.regex.RegexTranslator;
import dev.schematic.processor.read.java.constraint.regex.UntranslatableException;
import dev.schematic.processor.read.java.element.JavaClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The constraints that come down to regular expressions. */
final class PatternConstraints {
    private static final String HIBERNATE = "org.hibernate.validator.constraints.";

    private static final Map<String, Integer> FLAGS = Map.of(
            "UNIX_LINES", Pattern.UNIX_LINES,
            "CASE_INSENSITIVE", Pattern.CASE_INSENSITIVE,
            "COMMENTS", Pattern.COMMENTS,
            "MULTILINE", Pattern.MULTILINE,
            "DOTALL", Pattern.DOTALL,
            "UNICODE_CASE", Pattern.UNICODE_CASE,
            "CANON_EQ", Pattern.CANON_EQ);

    private final JavaClasses classes;
    private final boolean forValidators;
    private @Nullable RegexTranslator translator;

    /** @param forValidators whether a format checks values. Otherwise only the words are needed. */
    PatternConstraints(JavaClasses classes, boolean forValidators) {
        this.classes = classes;
        this.forValidators = forValidators;
    }

    /** Hibernate Validator 9 asks {@code isBlank}, and earlier ones {@code trim}. Any other gets what both call blank. */
    ConstraintRule notBlank() {
        String blank = "\\t-\\r\\u001c- ";
        if (isVersion9()) {
            blank += "\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000";
        } else if (classes.find(HIBERNATE + "Length") != null) {
            blank = "\\u0000- ";
        }
        return ConstraintRule.of(new Rule.Match("[^" + blank + "]", "notBlank"), "not be blank");
    }

    /** For {@code @Pattern}; and for {@code @Email} and {@code @URL}, which may have a pattern besides. */
    List<ConstraintRule> of(ConstraintUse constraint, boolean isText) {
        List<ConstraintRule> meanings = new ArrayList<>();
        if (constraint.builtInName().equals("Email")) {
            meanings.add(matching(AddressPatterns.EMAIL, 0, "be an email address", "emailAddress"));
        } else if (constraint.builtInName().equals("URL")) {
            meanings.add(url(constraint.text("protocol"), constraint.text("host"), constraint.number("port")));
        }
        String regexp = constraint.text("regexp");
        if (meanings.isEmpty() || !regexp.equals(".*")) {
            int flags = 0;
            StringJoiner named = new StringJoiner(", ", " (", ")").setEmptyValue("");
            for (Object flag : constraint.list("flags")) {
                flags |= FLAGS.getOrDefault(flag.toString(), 0);
                named.add(flag.toString());
            }
            meanings.add(matching(regexp, flags, "match " + code(regexp) + named, ""));
        }
        meanings.replaceAll(meaning -> meaning.where(isText));
        return meanings;
    }

    private ConstraintRule url(String protocol, String host, long port) {
        String demand = "be a URL" + (protocol.isEmpty() ? "" : " with the protocol " + code(protocol))
                + (host.isEmpty() ? "" : " on the host " + code(host))
                + (port < 0 ? "" : " at port " + port);
        boolean any = protocol.isEmpty() && host.isEmpty() && port < 0;
        return matching(
                AddressPatterns.url(protocol, host, port, isVersion9()), Pattern.DOTALL, demand, any ? "url" : "");
    }

    private ConstraintRule matching(String regexp, int flags, String demand, String name) {
        if (!forValidators) {
            return ConstraintRule.of(Rule.Plain.UNCHECKED, demand);
        }
        translator = translator != null ? translator : new RegexTranslator();
        try {
            return ConstraintRule.of(new Rule.Match(translator.translate(regexp, flags), name), demand);
        } catch (UntranslatableException obstacle) {
            return ConstraintRule.unchecked(demand, requireNonNull(obstacle.getMessage()));
        }
    }

    private boolean isVersion9() {
        return classes.find(HIBERNATE + "BitcoinAddress") != null;
    }

    /** A span of code in Markdown, on one line. */
    private static String code(String text) {
        String fence = "`";
        while (text.contains(fence)) {
            fence += "`";
        }
        String padding = fence.length() > 1 || text.isEmpty() ? " " : "";
        return fence + padding + text.replace("\n", "\\n").replace("\r", "\\r") + padding + fence;
    }
}
