package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.WireDetails;
import dev.schematic.processor.read.java.element.JavaType;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds texts that the server can read, where a property's type says only "string" and Jackson parses it. */
record ParsedTexts(String pattern, String locale) {
    private static final List<String> MOMENTS =
            List.of("2021-03-14T09:30:00Z", "2022-07-21T11:15:00Z", "2023-11-28T10:45:00Z");

    WireDetails.Samples of(JavaType declared, Type json) {
        JavaType type = declared;
        List<String> keys = null;
        while (hasContents(type)) {
            List<JavaType> arguments = type.arguments();
            keys = keys == null && arguments.size() == 2 ? usualFor(arguments.get(0)) : keys;
            type = arguments.get(arguments.size() - 1);
        }
        return new WireDetails.Samples(holdsText(json) ? valuesOf(type) : null, keys);
    }

    /** Whether it is an array or one of the JDK's containers, which holds its last argument. */
    static boolean hasContents(JavaType type) {
        return !type.arguments().isEmpty() && (type.isArray() || type.name().startsWith("java.util."));
    }

    private static boolean holdsText(Type json) {
        return json instanceof Type.MapOf map
                ? holdsText(map.value())
                : json == Scalar.STRING
                        || (!(json instanceof Type.Named || json instanceof Type.Shape)
                                && TypeTree.children(json).stream().anyMatch(ParsedTexts::holdsText));
    }

    private @Nullable List<String> valuesOf(JavaType type) {
        boolean isLegacy = type.name().matches("java\\.(util\\.(Date|\\w*Calendar)|sql\\.(Date|Timestamp))");
        if (!pattern.isEmpty() && (isLegacy || type.name().matches("java\\.time\\.(?!Zone(Id|Offset)).*"))) {
            // The server's own locale decides the names of months, unless one is stated.
            List<String> texts = format(isLegacy, Locale.forLanguageTag(locale.replace('_', '-')));
            return !locale.isEmpty() || texts.equals(format(isLegacy, Locale.CHINESE)) ? texts : List.of();
        }
        // A date without a pattern is plain text only where code decides its form, as it does for a class of the
        // user's.
        boolean byCode = type.name()
                        .matches(
                                "java\\.(util\\.(Date|\\w*Calendar)|sql\\.Timestamp|time\\.(Instant|\\w*Date|\\w*Time|YearMonth))")
                || (!type.isBuiltIn() && !type.isSubtypeOf("java.lang.CharSequence"));
        return byCode ? List.of() : usualFor(type);
    }

    private List<String> format(boolean isLegacy, Locale language) {
        try {
            Stream<ZonedDateTime> moments = MOMENTS.stream().map(ZonedDateTime::parse);
            if (!isLegacy) {
                return moments.map(DateTimeFormatter.ofPattern(pattern, language)::format)
                        .toList();
            }
            SimpleDateFormat format = new SimpleDateFormat(pattern, language);
            format.setTimeZone(TimeZone.getTimeZone("UTC"));
            return moments.map(moment -> format.format(Date.from(moment.toInstant())))
                    .toList();
        } catch (IllegalArgumentException | DateTimeException invalid) {
            return List.of();
        }
    }

    /** Null where any text will do. */
    private static @Nullable List<String> usualFor(JavaType type) {
        return switch (type.name().replaceFirst("^java\\.(lang|math|net|nio\\.charset|time|util)\\.", "")) {
            case "byte", "short", "int", "long", "float", "double" -> List.of("1", "2", "3");
            case "Byte", "Short", "Integer", "Long", "Float", "Double", "BigInteger", "BigDecimal" ->
                List.of("1", "2", "3");
            case "boolean", "Boolean" -> List.of("true", "false");
            case "UUID" -> List.of("3f2b8c1e-7a4d-4e09-9b65-1c0d2e8f7a31", "a91c5d70-2e6b-4f38-8d14-6b7e9f03c2a5");
            case "URL", "URI" -> List.of("https://example.com/a", "https://example.org/b");
            case "InetAddress" -> List.of("192.0.2.1", "192.0.2.2");
            case "Charset" -> List.of("UTF-8");
            case "Currency" -> List.of("EUR", "USD", "JPY");
            case "Locale" -> List.of("en", "de", "ja");
            case "ZoneId", "TimeZone" -> List.of("Europe/Paris", "Asia/Tokyo");
            case "ZoneOffset" -> List.of("+01:00", "+09:00");
            case "Instant", "OffsetDateTime", "ZonedDateTime", "Date" -> MOMENTS;
            case "LocalDateTime" -> partOfMoments(0, 19);
            case "LocalDate", "java.sql.Date" -> partOfMoments(0, 10);
            case "YearMonth" -> partOfMoments(0, 7);
            case "Year" -> partOfMoments(0, 4);
            case "LocalTime", "java.sql.Time" -> partOfMoments(11, 19);
            default -> null;
        };
    }

    private static List<String> partOfMoments(int start, int end) {
        return MOMENTS.stream().map(moment -> moment.substring(start, end)).toList();
    }
}
