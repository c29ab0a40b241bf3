package dev.schematic.springtest.check;

import dev.schematic.springtest.contract.Place;
import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.json.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a document is not what its type promises.
 *
 * @param path such as {@code $.author.email}
 * @param value what came; null where it is missing
 * @param expected the type at the path; for an undeclared property, that of its object
 * @param union a sentence on the union in which it arose; or empty
 */
public record Mismatch(Kind kind, String path, @Nullable JsonValue value, Schema expected, Owner owner, String union) {
    /** What is wrong. */
    public enum Kind {
        NULL,
        MISSING,
        UNDECLARED,
        WRONG_KIND,
        /** It is of the right kind, but no date, no whole number, or a tuple of another length. */
        WRONG_FORM,
        UNKNOWN_VALUE,
        UNKNOWN_KEY,
        UNKNOWN_TYPE_ID
    }

    /**
     * The nearest declaration above the path, which is the one to change.
     *
     * @param path where its own value is
     */
    public record Owner(Place place, Schema type, String path, boolean optional) {}

    Mismatch inMember(String reason) {
        return union.isEmpty() ? new Mismatch(kind, path, value, expected, owner, reason) : this;
    }
}
