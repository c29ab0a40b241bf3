package dev.schematic.processor.read.java.reuse;

/** Names for the searches of the project's classes. A trail has them beside classes, and a new class changes them. */
public final class Searches {
    private Searches() {}

    public static String subtypesOf(String className) {
        return "subtypes of " + className;
    }

    public static String classesOf(String packageName) {
        return "classes of " + packageName;
    }
}
