package dev.schematic.processor.render.checks;

import dev.schematic.processor.model.Scalar;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The exact forms in which Jackson writes scalars, for the formats that check them at run time. */
public final class ScalarForms {
    /** A number in the keys of a map. */
    public static final String NUMERIC_KEY = "^-?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?$";

    private static final String YEAR = "(?:\\d{4}|\\+\\d{5,10}|-\\d{4,10})";
    private static final String LEAP_YEAR =
            "(?=[+-]?\\d*(?:0[48]|[2468][048]|[13579][26]|(?:[02468][048]|[13579][26])00)-)";
    private static final String MONTH = "(?:0[1-9]|1[0-2])";
    private static final String COMMON_DAY =
            MONTH + "-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31";
    private static final String ANY_DAY = "(?:" + COMMON_DAY + "|02-29)";
    private static final String DATE = "(?:" + YEAR + "-(?:" + COMMON_DAY + ")|" + LEAP_YEAR + YEAR + "-02-29)";
    private static final String MINUTES = "(?:[01]\\d|2[0-3]):[0-5]\\d";
    private static final String SECONDS = ":[0-5]\\d(?:\\.\\d{1,9})?";
    private static final String TIME = MINUTES + "(?:" + SECONDS + ")?";
    private static final String DATE_TIME = DATE + "T" + TIME;
    private static final String OFFSET = "(?:Z|[+-](?:(?:0\\d|1[0-7])(?::[0-5]\\d){1,2}|18:00))";
    private static final String ZONE = "(?:\\[[\\w~.+:\\/-]+\\])?";
    private static final String HEX = "[\\da-fA-F]";
    private static final String BASE64 = "[A-Za-z\\d+\\/]";

    /**
     * The strings of one kind.
     *
     * @param name a variable's name for it
     * @param noun completes "Must be"
     */
    public record Form(String name, String noun, String regex) {}

    private ScalarForms() {}

    /** Null for what is no string, or may be any. */
    public static @Nullable Form of(Scalar scalar) {
        return switch (scalar) {
            case CHAR -> whole("character", "one character", "[\\u0000-\\uffff]");
            // With a count inside the loop, V8 runs out of stack on a large file.
            case BASE64 ->
                whole("base64", "Base64", "(?:" + BASE64.repeat(4) + ")*(?:" + BASE64 + "{2}==|" + BASE64 + "{3}=)?");
            case UUID -> whole("uuid", "a UUID", HEX + "{8}(?:-" + HEX + "{4}){3}-" + HEX + "{12}");
            case INSTANT -> whole("instant", "a date and time in UTC", DATE + "T" + MINUTES + SECONDS + "Z");
            // Its calendar is the Julian one before 1582, which has other leap years.
            case LEGACY_DATE_TIME ->
                whole(
                        "timestamp",
                        "a date and time with milliseconds and an offset",
                        "[+-]?\\d{4,9}-" + ANY_DAY + "T" + MINUTES + ":[0-5]\\d\\.\\d{3}(?:Z|[+-]\\d\\d:?[0-5]\\d)");
            case LOCAL_DATE -> whole("localDate", "a date", DATE);
            case LOCAL_TIME -> whole("localTime", "a time", TIME);
            case LOCAL_DATE_TIME -> whole("localDateTime", "a date and time without an offset", DATE_TIME);
            case OFFSET_TIME -> whole("offsetTime", "a time with an offset", TIME + OFFSET);
            case OFFSET_DATE_TIME -> whole("offsetDateTime", "a date and time with an offset", DATE_TIME + OFFSET);
            case ZONED_DATE_TIME -> whole("zonedDateTime", "a date and time with an offset", DATE_TIME + OFFSET + ZONE);
            case YEAR_MONTH -> whole("yearMonth", "a year and month", "(?:\\d{4,9}|\\+\\d{5,9}|-\\d{4,9})-" + MONTH);
            case MONTH_DAY -> whole("monthDay", "a month and day", "--" + ANY_DAY);
            case DURATION ->
                whole("duration", "a duration", "PT(?!$)(?:-?\\d+H)?(?:-?\\d+M)?(?:-?\\d+(?:\\.\\d{1,9})?S)?");
            case PERIOD -> whole("period", "a period", "P(?!$)(?:-?\\d+Y)?(?:-?\\d+M)?(?:-?\\d+D)?");
            default -> null;
        };
    }

    /** The greatest value of an integer type as JavaScript reads it, where the least is one below its negative. */
    public static @Nullable Double maximumOf(Scalar scalar) {
        return switch (scalar) {
            case INT8 -> (double) Byte.MAX_VALUE;
            case INT16 -> (double) Short.MAX_VALUE;
            case INT32 -> (double) Integer.MAX_VALUE;
            case INT64 -> 0x1p63;
            default -> null;
        };
    }

    private static Form whole(String name, String noun, String regex) {
        return new Form(name, noun, "^" + regex + "$");
    }
}
