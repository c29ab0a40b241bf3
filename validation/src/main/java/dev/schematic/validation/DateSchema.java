package dev.schematic.validation;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A schema for moments in time. It accepts ISO 8601 text, milliseconds since 1970, and the JDK's date classes. What has
 * no offset is read as UTC, so that the result does not depend on the machine.
 */
public final class DateSchema extends FluentSchema<Instant, DateSchema> {
    /** A year, and as much of the rest as is given. The JDK's own formats each want all of their parts. */
    private static final DateTimeFormatter ISO_8601 = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("[-MM[-dd['T'")
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .parseCaseSensitive()
            .appendPattern("['['VV']']")
            .optionalEnd()
            .optionalEnd()
            .optionalEnd()
            .optionalEnd()
            .parseDefaulting(ChronoField.MONTH_OF_YEAR, 1)
            .parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    DateSchema(Rules rules) {
        super(rules);
    }

    @Override
    DateSchema with(Rules changed) {
        return new DateSchema(changed);
    }

    @Override
    Object read(Object value, Context context) {
        try {
            Instant instant = toInstant(value instanceof String text ? parse(text) : value);
            return instant != null ? instant : context.failType(value, "a date");
        } catch (DateTimeException e) {
            return context.failCriterion(value, "be a date such as 2030-01-31 or 2030-01-31T12:00:00Z", null);
        }
    }

    public DateSchema after(Instant start) {
        return after(start, null);
    }

    public DateSchema after(Instant start, @Nullable String message) {
        return with(new Criterion<>(Instant.class, start::isBefore, "be after " + start, message));
    }

    public DateSchema before(Instant end) {
        return before(end, null);
    }

    public DateSchema before(Instant end, @Nullable String message) {
        return with(new Criterion<>(Instant.class, end::isAfter, "be before " + end, message));
    }

    private static TemporalAccessor parse(String text) {
        return ISO_8601.parseBest(text.replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
    }

    private static @Nullable Instant toInstant(Object value) {
        if (value instanceof Number millis) {
            if (!(Math.abs(millis.doubleValue()) < 0x1p63)) {
                throw new DateTimeException("Out of range");
            }
            return Instant.ofEpochMilli(millis.longValue());
        }
        if (value instanceof Date date) {
            return fromLegacy(date);
        }
        if (value instanceof LocalDate date) {
            return date.atStartOfDay().toInstant(ZoneOffset.UTC);
        }
        if (value instanceof LocalDateTime dateTime) {
            return dateTime.toInstant(ZoneOffset.UTC);
        }
        return value instanceof TemporalAccessor temporal ? Instant.from(temporal) : null;
    }

    @SuppressWarnings("JavaUtilDate") // YAML parsers return these, and java.sql.Date refuses toInstant().
    private static Instant fromLegacy(Date date) {
        return Instant.ofEpochMilli(date.getTime());
    }
}
