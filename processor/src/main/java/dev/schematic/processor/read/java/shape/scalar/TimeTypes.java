package dev.schematic.processor.read.java.shape.scalar;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import org.jspecify.annotations.Nullable;

/** Dates and times, which are text or timestamps according to the mapper and {@code @JsonFormat}. */
public record TimeTypes(UseSite use, Settings settings) {
    private static final Type FIELDS = new Type.ArrayOf(Scalar.INT32);

    public static @Nullable Type of(JavaType type, UseSite use, Settings settings) {
        if (type.name().startsWith("java.time.")) {
            return new TimeTypes(use, settings).modern(type.simpleName());
        }
        boolean legacy = type.isSubtypeOf("java.util.Date")
                || type.isSubtypeOf("java.util.Calendar")
                || type.isSubtypeOf("javax.xml.datatype.XMLGregorianCalendar");
        return legacy ? new TimeTypes(use, settings).legacy(type) : null;
    }

    private @Nullable Type modern(String name) {
        boolean isInteger = use.json().shape().equals("NUMBER_INT");
        Type epoch = isInteger ? Scalar.EPOCH_MILLIS : Scalar.EPOCH_SECONDS;
        boolean withZoneId = use.enables(JacksonFeature.WRITE_DATES_WITH_ZONE_ID, settings);
        return switch (name) {
            case "Instant" -> either(Scalar.INSTANT, epoch);
            case "OffsetDateTime" -> either(Scalar.OFFSET_DATE_TIME, epoch);
            case "ZonedDateTime" -> either(withZoneId ? Scalar.MOMENT : Scalar.ZONED_DATE_TIME, epoch);
            case "LocalDate" -> either(Scalar.LOCAL_DATE, isInteger ? Scalar.INT64 : FIELDS);
            case "LocalTime" -> either(Scalar.LOCAL_TIME, FIELDS);
            case "LocalDateTime" -> either(Scalar.LOCAL_DATE_TIME, FIELDS);
            case "OffsetTime" ->
                either(Scalar.OFFSET_TIME, new Type.ArrayOf(TypeUnions.either(Scalar.INT32, Scalar.STRING)));
            case "YearMonth" -> either(Scalar.YEAR_MONTH, FIELDS);
            case "MonthDay" -> isTimestamp(false) ? FIELDS : text(Scalar.MONTH_DAY);
            case "Year" ->
                isTimestamp(settings.isJackson3() || mapperWritesTimestamps()) ? Scalar.INT32 : Scalar.STRING;
            case "Month" -> settings.isJackson3() ? month() : null;
            case "Duration" -> duration();
            case "Period" -> Scalar.PERIOD;
            case "ZoneId", "ZoneOffset" -> Scalar.STRING;
            default -> null;
        };
    }

    private Type month() {
        return isTimestamp(false) ? FIELDS : text(Scalar.INT32);
    }

    /** Durations have a switch of their own on the mapper, which the option {@code dates} does not settle. */
    private Type duration() {
        if (use.json().shape().equals("STRING")) {
            return Scalar.DURATION;
        } else if (isTimestamp(false) || settings.isOn(JacksonFeature.WRITE_DURATIONS_AS_TIMESTAMPS)) {
            return Scalar.NUMBER;
        }
        return settings.mapper().timestampsByOption()
                ? TypeUnions.either(Scalar.DURATION, Scalar.NUMBER)
                : Scalar.DURATION;
    }

    private Type legacy(JavaType type) {
        if (type.isSubtypeOf("java.sql.Time")) {
            return Scalar.STRING;
        }
        JsonAnnotations json = use.json();
        boolean localized = !json.text("JsonFormat", "timezone", "").isEmpty()
                || !json.text("JsonFormat", "locale", "").isEmpty();
        boolean statesText = json.shape().equals("STRING") || json.hasPattern() || localized;
        if (use.hasNumericShape() || (mapperWritesTimestamps() && !statesText)) {
            return Scalar.EPOCH_MILLIS;
        }
        boolean isSqlDate = type.name().startsWith("java.sql.") && !type.name().equals("java.sql.Timestamp");
        return settings.mapper().patternedDates() || isSqlDate ? Scalar.STRING : text(Scalar.LEGACY_DATE_TIME);
    }

    private boolean mapperWritesTimestamps() {
        return settings.isOn(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS);
    }

    private Type either(Scalar text, Type timestamp) {
        return isTimestamp(mapperWritesTimestamps()) ? timestamp : text(text);
    }

    private boolean isTimestamp(boolean byDefault) {
        return use.asksForTimestamp(byDefault && !use.json().hasPattern());
    }

    private Type text(Scalar standard) {
        return use.json().hasPattern() ? Scalar.STRING : standard;
    }
}
