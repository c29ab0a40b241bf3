package dev.schematic.validation;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * A schema for moments in time. It accepts ISO 8601 text, milliseconds since 1970, and the JDK's date classes. What has
 * no offset is read as UTC, so that the result does not depend on the machine.
 */
public final class DateSchema extends FluentSchema<Instant, DateSchema> {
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
        if (text.indexOf('T') < 0) {
            return LocalDate.parse(text);
        }
        return DateTimeFormatter.ISO_DATE_TIME.parseBest(text, ZonedDateTime::from, LocalDateTime::from);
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
