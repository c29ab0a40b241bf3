package dev.schematic.processor.read.java.reuse;

/** Names for the searches of the project. A trail has them beside classes. Only outlines change those of classes. */
public final class Searches {
    public static final String CONFIGURATION_FILES = "configuration files";

    private static final String OUTLINE = "outline of ";

    private Searches() {}

    /** A question about one class that its outline answers. */
    public static String outlineOf(String className) {
        return OUTLINE + className;
    }

    /** The outline of one class, with the values of its annotations. */
    public static String headerOf(String className) {
        return "header of " + className;
    }

    public static String carriersOf(String annotationName) {
        return "carriers of " + annotationName;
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
