package dev.schematic.processor.read.java.reuse;

/** Names for the searches of the project's classes. A trail has them beside classes, and only outlines change them. */
public final class Searches {
    private static final String OUTLINE = "outline of ";

    private Searches() {}

    /** A question about one class that its outline answers. */
    public static String outlineOf(String className) {
        return OUTLINE + className;
    }

    static boolean isOutline(String name) {
        return name.startsWith(OUTLINE);
    }

    public static String subtypesOf(String className) {
        return "subtypes of " + className;
    }

    public static String classesOf(String packageName) {
        return "classes of " + packageName;
    }
}
