package dev.schematic.validation;

import java.util.regex.Pattern;

/** The text form of a UUID, as in RFC 9562. */
final class Uuids {
    private static final int LATEST_VERSION = 8;
    private static final String NIL = "00000000-0000-0000-0000-000000000000";

    private Uuids() {}

    static Step anyVersion() {
        return criterion("[1-" + LATEST_VERSION + "]", "be a UUID");
    }

    static Step version(int version) {
        if (version < 1 || version > LATEST_VERSION) {
            throw new IllegalArgumentException("A UUID's version is 1 to " + LATEST_VERSION + ", not " + version + ".");
        }
        return criterion(String.valueOf(version), "be a version " + version + " UUID");
    }

    private static Step criterion(String version, String requirement) {
        String hex = "\\p{XDigit}";
        Pattern pattern = Pattern.compile(String.join(
                        "-", hex + "{8}", hex + "{4}", version + hex + "{3}", "[89abAB]" + hex + "{3}", hex + "{12}")
                + "|" + NIL);
        return new Criterion<>(String.class, pattern.asMatchPredicate(), requirement, null);
    }
}
