package dev.schematic.processor.read.java.shape.scalar;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JDK's types, other than dates and times, that are written as one string, number or boolean. */
public final class JdkScalars {
    /** Classes whose subclasses are written the same way. */
    private static final List<String> TEXT_FAMILIES = List.of(
            "java.nio.file.Path",
            "java.net.InetAddress",
            "java.net.InetSocketAddress",
            "java.nio.charset.Charset",
            "java.util.TimeZone",
            "javax.xml.namespace.QName",
            "javax.xml.datatype.Duration",
            "org.w3c.dom.Node");

    private static final Set<String> EVERYDAY = Set.of("java.util.List", "java.util.Map", "java.util.Set");

    private JdkScalars() {}

    public static @Nullable Type of(JavaType type, UseSite use, Jackson jackson) {
        String shape = use.json().shape();
        Scalar scalar = plain(type, jackson);
        if (scalar == null || shape.equals("ANY") || type.name().startsWith("java.util.concurrent.atomic.Atomic")) {
            return scalar;
        } else if (shape.equals("OBJECT") && jackson.isVersion3() && isOtherNumber(type)) {
            return null;
        } else if (scalar == Scalar.BOOLEAN && use.hasNumericShape()) {
            return TypeUnions.ofValues(List.of(new Value.Numeric(0), new Value.Numeric(1)));
        } else if (shape.equals("STRING") && (scalar == Scalar.BOOLEAN || scalar.isNumber())) {
            return Scalar.STRING;
        }
        return scalar == Scalar.UUID && shape.equals("BINARY") ? Scalar.BASE64 : scalar;
    }

    private static boolean isOtherNumber(JavaType type) {
        return type.isSubtypeOf("java.lang.Number")
                && !type.name().startsWith("java.math.")
                && !(type.name().startsWith("java.lang.") && !type.javaClass().isAbstract());
    }

    private static @Nullable Scalar plain(JavaType type, Jackson jackson) {
        return switch (type.name()) {
            case "java.lang.String",
                    "java.lang.CharSequence",
                    "java.lang.StringBuilder",
                    "java.lang.StringBuffer",
                    "java.lang.Class",
                    "java.io.File",
                    "java.net.URI",
                    "java.net.URL",
                    "java.util.Currency",
                    "java.util.Locale",
                    "java.util.regex.Pattern" -> Scalar.STRING;
            case "char", "java.lang.Character" -> Scalar.CHAR;
            case "boolean", "java.lang.Boolean", "java.util.concurrent.atomic.AtomicBoolean" -> Scalar.BOOLEAN;
            case "byte", "java.lang.Byte" -> Scalar.INT8;
            case "short", "java.lang.Short" -> Scalar.INT16;
            case "int", "java.lang.Integer", "java.util.concurrent.atomic.AtomicInteger" -> Scalar.INT32;
            case "long", "java.lang.Long", "java.util.concurrent.atomic.AtomicLong" -> Scalar.INT64;
            case "java.math.BigInteger" -> Scalar.INTEGER;
            case "float", "double", "java.lang.Float", "java.lang.Double" -> Scalar.NUMBER;
            case "java.math.BigDecimal" -> Scalar.DECIMAL;
            case "java.util.UUID" -> Scalar.UUID;
            case "void", "java.lang.Void" -> Scalar.NULL;

            default -> type.isClass() && !isEveryday(type.name()) ? byFamily(type, jackson) : null;
        };
    }

    /** These are in no family, and asking for their supertypes would make the compiler read those. */
    private static boolean isEveryday(String name) {
        return name.startsWith("java.time.") || EVERYDAY.contains(name);
    }

    private static @Nullable Scalar byFamily(JavaType type, Jackson jackson) {
        if (type.isSubtypeOf("java.lang.Number")) {
            return jackson.annotationsOf(type.javaClass()).shape().equals("STRING") ? Scalar.STRING : Scalar.NUMBER;
        } else if (type.isSubtypeOf("java.nio.ByteBuffer")) {
            return Scalar.BASE64;
        }
        for (String family : TEXT_FAMILIES) {
            if (type.isSubtypeOf(family)) {
                return Scalar.STRING;
            }
        }
        boolean isText = type.isSubtypeOf("java.lang.CharSequence");
        return isText && jackson.beanOf(type.javaClass()).properties().isEmpty() ? Scalar.STRING : null;
    }
}
