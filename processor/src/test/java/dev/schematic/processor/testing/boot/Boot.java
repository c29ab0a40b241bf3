package dev.schematic.processor.testing.boot;

/** The generations of Spring Boot that applications are run on. */
public enum Boot {
    V3("3.5.16"),
    V4("4.2.0");

    private final String version;

    Boot(String version) {
        this.version = version;
    }

    String version() {
        return version;
    }

    /** As a case names it. */
    public String major() {
        return version.substring(0, 1);
    }
}
