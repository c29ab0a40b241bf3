package dev.schematic.processor.read.java.settings;

/** The version of Spring or Spring Boot on the class path. */
public record FrameworkVersion(int major, int minor) {
    public static final FrameworkVersion ABSENT = new FrameworkVersion(0, 0);

    public boolean isPresent() {
        return major > 0;
    }

    public boolean isAtLeast(int otherMajor, int otherMinor) {
        return major > otherMajor || (major == otherMajor && minor >= otherMinor);
    }
}
