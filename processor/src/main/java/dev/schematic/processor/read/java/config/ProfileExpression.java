package dev.schematic.processor.read.java.config;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** A test of the active profiles, such as {@code prod & !(eu | us)}. */
final class ProfileExpression {
    private static final Pattern TOKEN = Pattern.compile("[()&|!]|[^()&|!\\s]+");

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Collection<String> active;

    private ProfileExpression(String expression, Collection<String> active) {
        this.active = active;
        TOKEN.matcher(expression).results().forEach(token -> tokens.add(token.group()));
    }

    static boolean anyHolds(List<String> expressions, Collection<String> active) {
        return expressions.stream().anyMatch(expression -> new ProfileExpression(expression, active).combination());
    }

    /** Spring refuses a mix of the two operators without parentheses, so neither binds tighter. */
    private boolean combination() {
        boolean holds = operand();
        for (String operator = tokens.poll(); operator != null && !operator.equals(")"); operator = tokens.poll()) {
            boolean next = operand();
            holds = operator.equals("&") ? holds && next : holds || next;
        }
        return holds;
    }

    private boolean operand() {
        String token = Objects.requireNonNullElse(tokens.poll(), "");
        return switch (token) {
            case "!" -> !operand();
            case "(" -> combination();
            default -> active.contains(token);
        };
    }
}
