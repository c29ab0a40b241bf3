package dev.schematic.validation;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks how a string is cased, without compiling a pattern. */
final class Casing implements Step {
    enum Style {
        CAMEL("camel case (fooBar)"),
        PASCAL("Pascal case (FooBar)"),
        KEBAB("kebab case (foo-bar)"),
        SNAKE("snake case (foo_bar)"),
        LOWER("lower case"),
        UPPER("upper case");

        private final String description;

        Style(String description) {
            this.description = description;
        }
    }

    private static final String SMALL = "abcdefghijklmnopqrstuvwxyz";
    private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String DIGITS = "0123456789";

    private final Style style;
    private final @Nullable String message;

    Casing(Style style, @Nullable String message) {
        this.style = style;
        this.message = message;
    }

    @Override
    public Object apply(Object value, Context context) {
        String text = (String) value;
        boolean matches = switch (style) {
            case CAMEL -> isName(text, SMALL, SMALL + CAPITALS + DIGITS);
            case PASCAL -> isName(text, CAPITALS, SMALL + CAPITALS + DIGITS);
            case KEBAB -> isName(text, SMALL, SMALL + DIGITS + "-");
            case SNAKE -> isName(text, SMALL, SMALL + DIGITS + "_");
            case LOWER -> text.equals(text.toLowerCase(Locale.ROOT));
            case UPPER -> text.equals(text.toUpperCase(Locale.ROOT));
        };
        if (matches) {
            return value;
        }
        boolean tooShort = text.length() < 2 && style != Style.LOWER && style != Style.UPPER;
        String requirement = "be in " + style.description + (tooShort ? " and have at least 2 characters" : "");
        return context.failCriterion(value, requirement, message);
    }

    private static boolean isName(String text, String first, String rest) {
        boolean matches = text.length() >= 2 && first.indexOf(text.charAt(0)) >= 0;
        for (int i = 1; matches && i < text.length(); i++) {
            matches = rest.indexOf(text.charAt(i)) >= 0;
        }
        return matches;
    }
}
