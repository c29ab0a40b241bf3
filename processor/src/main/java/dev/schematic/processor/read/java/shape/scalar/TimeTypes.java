package dev.schematic.processor.read.java.shape.scalar;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.Setting;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Dates and times, which are text or timestamps according to the mapper and {@code @JsonFormat}. */
public final class TimeTypes {
    private static final Type FIELDS = new Type.ArrayOf(Scalar.INT32);

    private final String shape;
    private final boolean numericShape;
    private final boolean patterned;
    private final boolean withZoneId;
    private final boolean version3;
    private final boolean mapperWritesTimestamps;
    private final Settings settings;

    private TimeTypes(UseSite use, Settings settings) {
        this.shape = use.json().shape();
        this.numericShape = use.hasNumericShape();
        this.patterned = !use.json().text("JsonFormat", "pattern", "").isEmpty();
        this.withZoneId = use.json().enables("WRITE_DATES_WITH_ZONE_ID")
                || settings.isOn(JacksonFeature.WRITE_DATES_WITH_ZONE_ID);
        this.settings = settings;
        this.version3 = settings.isJackson3();
        this.mapperWritesTimestamps = settings.isOn(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS);
    }

    public static @Nullable Type of(JavaType type, UseSite use, Settings settings) {
        if (type.name().startsWith("java.time.")) {
            return new TimeTypes(use, settings).modern(type.simpleName());
        }
        boolean legacy = type.isSubtypeOf("java.util.Date")
                || type.isSubtypeOf("java.util.Calendar")
                || type.isSubtypeOf("javax.xml.datatype.XMLGregorianCalendar");
        return legacy ? new TimeTypes(use, settings).legacy(type, use.json()) : null;
    }

    private @Nullable Type modern(String name) {
        return switch (name) {
            case "Instant" -> either(Scalar.INSTANT, epoch());
            case "OffsetDateTime" -> either(Scalar.OFFSET_DATE_TIME, epoch());
            case "ZonedDateTime" -> either(withZoneId ? Scalar.MOMENT : Scalar.ZONED_DATE_TIME, epoch());
            case "LocalDate" -> either(Scalar.LOCAL_DATE, shape.equals("NUMBER_INT") ? Scalar.INT64 : FIELDS);
            case "LocalTime" -> either(Scalar.LOCAL_TIME, FIELDS);
            case "LocalDateTime" -> either(Scalar.LOCAL_DATE_TIME, FIELDS);
            case "OffsetTime" ->
                either(Scalar.OFFSET_TIME, new Type.ArrayOf(new Type.Union(List.of(Scalar.INT32, Scalar.STRING))));
            case "YearMonth" -> either(Scalar.YEAR_MONTH, FIELDS);
            case "MonthDay" -> isTimestamp(false) ? FIELDS : text(Scalar.MONTH_DAY);
            case "Year" -> isTimestamp(version3 || mapperWritesTimestamps) ? Scalar.INT32 : Scalar.STRING;
            case "Month" -> version3 ? month() : null;
            case "Duration" -> duration();
            case "Period" -> Scalar.PERIOD;
            case "ZoneId", "ZoneOffset" -> Scalar.STRING;
            default -> null;
        };
    }

    private Type month() {
        if (isTimestamp(false)) {
            return FIELDS;
        }
        return patterned ? Scalar.STRING : Scalar.INT32;
    }

    /** Durations have a switch of their own on the mapper, which the option {@code dates} does not settle. */
    private Type duration() {
        if (numericShape || shape.equals("ARRAY")) {
            return Scalar.NUMBER;
        }
        Map<JacksonFeature, Setting<Boolean>> stated = settings.mapper().features();
        Setting<Boolean> dates = stated.get(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS);
        if (shape.equals("STRING")) {
            return Scalar.DURATION;
        } else if (settings.isOn(JacksonFeature.WRITE_DURATIONS_AS_TIMESTAMPS)) {
            return Scalar.NUMBER;
        }
        return dates != null && dates.value() && dates.source() == Setting.Source.OPTION
                ? new Type.Union(List.of(Scalar.DURATION, Scalar.NUMBER))
                : Scalar.DURATION;
    }

    private Type legacy(JavaType type, JsonAnnotations json) {
        if (type.isSubtypeOf("java.sql.Time")) {
            return Scalar.STRING;
        }
        boolean localized = !json.text("JsonFormat", "timezone", "").isEmpty()
                || !json.text("JsonFormat", "locale", "").isEmpty();
        if (numericShape || (mapperWritesTimestamps && !shape.equals("STRING") && !patterned && !localized)) {
            return Scalar.EPOCH_MILLIS;
        }
        return settings.mapper().patternedDates()
                        || (type.name().startsWith("java.sql.") && !type.name().equals("java.sql.Timestamp"))
                ? Scalar.STRING
                : text(Scalar.LEGACY_DATE_TIME);
    }

    private Type epoch() {
        return shape.equals("NUMBER_INT") ? Scalar.EPOCH_MILLIS : Scalar.EPOCH_SECONDS;
    }

    private Type either(Scalar text, Type timestamp) {
        return isTimestamp(mapperWritesTimestamps) ? timestamp : text(text);
    }

    private boolean isTimestamp(boolean byDefault) {
        return numericShape || shape.equals("ARRAY") || (byDefault && !shape.equals("STRING") && !patterned);
    }

    private Type text(Scalar standard) {
        return patterned ? Scalar.STRING : standard;
    }
}
