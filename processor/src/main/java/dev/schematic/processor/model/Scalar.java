package dev.schematic.processor.model;

/** A type with no parts. Static types need only its {@link #json()} kind; run-time validators check the exact form. */
public enum Scalar implements Type {
    STRING(Json.STRING),
    /** Exactly one UTF-16 unit. */
    CHAR(Json.STRING),
    BASE64(Json.STRING),
    UUID(Json.STRING),
    INSTANT(Json.STRING),
    /** {@code java.util.Date} and {@code Calendar}: always with milliseconds and an offset. */
    LEGACY_DATE_TIME(Json.STRING),
    /** Text that stands for an instant in ISO 8601, and whose exact form is not checked. */
    MOMENT(Json.STRING),
    LOCAL_DATE(Json.STRING),
    LOCAL_TIME(Json.STRING),
    LOCAL_DATE_TIME(Json.STRING),
    OFFSET_TIME(Json.STRING),
    OFFSET_DATE_TIME(Json.STRING),
    ZONED_DATE_TIME(Json.STRING),
    YEAR_MONTH(Json.STRING),
    MONTH_DAY(Json.STRING),
    DURATION(Json.STRING),
    PERIOD(Json.STRING),

    NUMBER(Json.NUMBER),
    /** A number with any count of digits, all of which matter. */
    DECIMAL(Json.NUMBER),
    /** An instant as seconds since 1970, with a fraction; or, if the mapper is set so, as milliseconds without one. */
    EPOCH_SECONDS(Json.NUMBER),
    EPOCH_MILLIS(Json.NUMBER),
    INT8(Json.NUMBER),
    INT16(Json.NUMBER),
    INT32(Json.NUMBER),
    INT64(Json.NUMBER),
    /** A whole number of any size. */
    INTEGER(Json.NUMBER),

    BOOLEAN(Json.BOOLEAN),
    /** A primary or foreign key. */
    KEY(Json.STRING_OR_NUMBER),
    NULL(Json.NULL),
    /** Any JSON value, {@code null} included. */
    UNKNOWN(Json.ANY);

    /** The kinds of JSON value that a scalar can be. */
    public enum Json {
        STRING,
        NUMBER,
        BOOLEAN,
        STRING_OR_NUMBER,
        NULL,
        ANY
    }

    private final Json json;

    Scalar(Json json) {
        this.json = json;
    }

    public Json json() {
        return json;
    }

    /** The scalar that JSON alone shows it to be, for a format that does not care what it means. */
    public Scalar plain() {
        return switch (this) {
            case MOMENT -> STRING;
            case DECIMAL, EPOCH_SECONDS -> NUMBER;
            case EPOCH_MILLIS -> INT64;
            default -> this;
        };
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.scalar(this);
    }
}
