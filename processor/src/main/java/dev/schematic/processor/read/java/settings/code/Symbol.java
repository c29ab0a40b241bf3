package dev.schematic.processor.read.java.settings.code;

import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.settings.file.ConfigValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a call that is not followed. The other values are literals, a {@link JavaType} for a class literal, a
 * {@link JavaMember} for a library's constant, a {@link JavaClass} as a receiver, lists, maps, {@link Instance} and
 * {@link Closure}.
 */
public record Symbol(Object receiver, String method, List<Object> arguments) {
    /** A value of which nothing is known. */
    public static final Symbol UNKNOWN = new Symbol("", "", List.of());

    public static final Symbol NULL = new Symbol("", "null", List.of());

    /** The calls that led to a value, the first one first. */
    public static List<Symbol> chainOf(Object value) {
        List<Symbol> chain = new ArrayList<>();
        for (Object link = value; link instanceof Symbol call && !call.equals(UNKNOWN); link = call.receiver()) {
            chain.add(0, call);
        }
        return chain;
    }

    /** The name of the constant that a value is; otherwise null. */
    public static @Nullable String nameOf(Object value) {
        return value instanceof JavaMember constant ? constant.name() : null;
    }

    /** Null where the value is not known to be true or false. */
    public static @Nullable Boolean truthOf(Object value) {
        if (value instanceof JavaMember constant && constant.owner().name().equals("java.lang.Boolean")) {
            return constant.name().equals("TRUE");
        }
        return value instanceof Boolean flag ? flag : value instanceof String text ? ConfigValue.flagOf(text) : null;
    }
}
