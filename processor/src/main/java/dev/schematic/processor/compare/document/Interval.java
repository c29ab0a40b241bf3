package dev.schematic.processor.compare.document;

/** The numbers between two limits, each of which may be infinite or left out itself. */
public record Interval(double min, boolean aboveMin, double max, boolean belowMax) {
    public static final Interval ALL = closed(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Interval closed(double min, double max) {
        return new Interval(min, false, max, false);
    }

    static Interval from(double min, boolean exclusive) {
        return new Interval(min, exclusive, Double.POSITIVE_INFINITY, false);
    }

    static Interval upTo(double max, boolean exclusive) {
        return new Interval(Double.NEGATIVE_INFINITY, false, max, exclusive);
    }

    public boolean contains(Interval other) {
        return startsNoLaterThan(other) && endsNoEarlierThan(other);
    }

    public boolean contains(double number) {
        return contains(closed(number, number));
    }

    Interval and(Interval other) {
        Interval lower = startsNoLaterThan(other) ? other : this;
        Interval upper = endsNoEarlierThan(other) ? other : this;
        return new Interval(lower.min, lower.aboveMin, upper.max, upper.belowMax);
    }

    /** With whole numbers as its limits, so that "above 0" and "at least 1" are the same. */
    Interval whole() {
        return closed(aboveMin ? Math.floor(min) + 1 : Math.ceil(min), belowMax ? Math.ceil(max) - 1 : Math.floor(max));
    }

    private boolean startsNoLaterThan(Interval other) {
        return min < other.min || (min == other.min && (!aboveMin || other.aboveMin));
    }

    private boolean endsNoEarlierThan(Interval other) {
        return max > other.max || (max == other.max && (!belowMax || other.belowMax));
    }
}
