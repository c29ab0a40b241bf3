package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Jackson's own naming strategies, for properties and for enum constants. */
public enum NamingStrategy {
    LOWER_CAMEL_CASE,
    UPPER_CAMEL_CASE,
    SNAKE_CASE,
    UPPER_SNAKE_CASE,
    LOWER_CASE,
    KEBAB_CASE,
    LOWER_DOT_CASE;

    /** The one that a constant of Jackson's stands for; null for any other name. */
    public static @Nullable NamingStrategy named(String constant) {
        return Option.NAMING.choices().contains(constant) ? valueOf(constant) : null;
    }

    /** Null for a class of the user's, whose code decides. */
    public static @Nullable NamingStrategy of(JavaClass strategy) {
        if (!JacksonClasses.owns(strategy)) {
            return null;
        }
        for (NamingStrategy candidate : values()) {
            if (strategy.simpleName().equalsIgnoreCase(candidate.name().replace("_", "") + "Strategy")) {
                return candidate;
            }
        }
        return LOWER_CAMEL_CASE;
    }

    public String translate(String name) {
        return switch (this) {
            case LOWER_CAMEL_CASE -> name;
            case UPPER_CAMEL_CASE -> name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
            case SNAKE_CASE -> snakeCase(name);
            case UPPER_SNAKE_CASE -> snakeCase(name).toUpperCase(Locale.ROOT);
            case LOWER_CASE -> name.toLowerCase(Locale.ROOT);
            case KEBAB_CASE -> separated(name, '-');
            case LOWER_DOT_CASE -> separated(name, '.');
        };
    }

    /** A constant such as {@code IN_PROGRESS} is first turned into {@code inProgress}. */
    public String translateConstant(String constant) {
        StringBuilder camelCase = new StringBuilder();
        String[] words = constant.split("_", -1);
        for (int i = 0; i < words.length; i++) {
            String word = words[i].toLowerCase(Locale.ROOT);
            camelCase.append(i == 0 ? word : UPPER_CAMEL_CASE.translate(word));
        }
        return translate(camelCase.toString());
    }

    /** A run of capitals starts one word, so {@code htmlURLText} is {@code html_urltext}. */
    private static String snakeCase(String name) {
        String text = name.length() > 1 && name.charAt(0) == '_' ? name.substring(1) : name;
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (i > 0
                    && Character.isUpperCase(c)
                    && !Character.isUpperCase(text.charAt(i - 1))
                    && text.charAt(i - 1) != '_') {
                result.append('_');
            }
            result.append(Character.toLowerCase(c));
        }
        return result.toString();
    }

    /** The last of a run of capitals also starts a word, so {@code htmlURLText} is {@code html-url-text}. */
    private static String separated(String name, char separator) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            boolean endsRun = i + 1 < name.length() && !isCapital(name, i + 1);
            if (i > 0 && isCapital(name, i) && (!isCapital(name, i - 1) || endsRun)) {
                result.append(separator);
            }
            result.append(Character.toLowerCase(name.charAt(i)));
        }
        return result.toString();
    }

    private static boolean isCapital(String name, int index) {
        return Character.toLowerCase(name.charAt(index)) != name.charAt(index);
    }
}
