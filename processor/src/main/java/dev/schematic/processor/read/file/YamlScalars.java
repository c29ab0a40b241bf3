package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.resolver.CoreScalarResolver;

/** The value of a scalar under YAML 1.2's core schema, in which {@code NO} and {@code 2024-01-01} are text. */
final class YamlScalars {
    private static final String CORE_PREFIX = "tag:yaml.org,2002:";
    /** Parsing a number takes time that grows with the square of its length. */
    private static final int LONGEST_NUMBER = 1000;

    private YamlScalars() {}

    static @Nullable Object valueOf(ScalarEvent scalar, Origin origin) {
        String tag = scalar.getTag().orElse(scalar.isPlain() ? "" : "!").replace(CORE_PREFIX, "!!");
        if (tag.equals("!") || tag.equals("!!str")) {
            return scalar.getValue();
        }
        Object value = resolve(scalar.getValue());
        boolean fitsTag = switch (tag) {
            case "" -> true;
            case "!!null" -> value == null;
            case "!!bool" -> value instanceof Boolean;
            case "!!int", "!!float" -> value instanceof Number;
            default -> false;
        };
        if (!fitsTag) {
            throw new UnreadableFileException(
                    Tag.SYNTAX, origin, "This value cannot be read as " + tag + ". Remove the tag.");
        }
        return value;
    }

    private static @Nullable Object resolve(String text) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> null;
            case "true", "True", "TRUE" -> true;
            case "false", "False", "FALSE" -> false;
            case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF" -> Double.POSITIVE_INFINITY;
            case "-.inf", "-.Inf", "-.INF" -> Double.NEGATIVE_INFINITY;
            case ".nan", ".NaN", ".NAN" -> Double.NaN;
            default -> numberOrText(text);
        };
    }

    private static Object numberOrText(String text) {
        if (text.length() > LONGEST_NUMBER || Character.isLetter(text.charAt(0))) {
            return text;
        } else if (CoreScalarResolver.INT.matcher(text).matches()) {
            int radix = text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : 10;
            return Node.wholeNumber(new BigInteger(radix == 10 ? text : text.substring(2), radix));
        }
        return CoreScalarResolver.FLOAT.matcher(text).matches() ? Double.valueOf(text) : text;
    }
}
