package dev.schematic.processor.read.java.constraint;

/** The messages of constraints, as far as they are known without the server's resource bundles. */
final class ConstraintMessages {
    /** Stands among a part's overrides for the finished message of the composed constraint that reports for it. */
    static final String SETTLED = "settled message";

    private ConstraintMessages() {}

    /** The text with the annotation's members filled in; empty where it needs a bundle or an expression. */
    static String of(ConstraintUse constraint) {
        if (constraint.overrides().get(SETTLED) instanceof String settled) {
            return settled;
        }
        String template = constraint.text("message");
        StringBuilder message = new StringBuilder();
        int i = 0;
        while (i < template.length()) {
            char c = template.charAt(i);
            int end = c == '{' ? template.indexOf('}', i) : -1;
            if (c == '\\' && i + 1 < template.length() && "\\{}$".indexOf(template.charAt(i + 1)) >= 0) {
                message.append(template.charAt(i + 1));
                i += 2;
            } else if (end >= 0) {
                Object value = constraint.value(template.substring(i + 1, end));
                if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
                    return "";
                }
                message.append(value);
                i = end + 1;
            } else {
                message.append(c);
                i++;
            }
        }
        return message.toString();
    }
}
