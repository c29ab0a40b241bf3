package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.read.java.element.JavaClass;

/** The names of Jackson's classes, which moved between its versions. */
public final class JacksonClasses {
    private static final String ROOT_2 = "com.fasterxml.jackson.";
    private static final String ROOT_3 = "tools.jackson.";

    private JacksonClasses() {}

    /** The full name of one of a version's classes, such as {@code databind.JsonNode}. */
    public static String name(int version, String belowRoot) {
        return (version == 3 ? ROOT_3 : ROOT_2) + belowRoot;
    }

    /** The full name of the class that a version's modules extend. */
    public static String moduleName(int version) {
        return name(version, version == 3 ? "databind.JacksonModule" : "databind.Module");
    }

    /** The full name of a class among the annotations, which both versions share. */
    public static String annotationName(String simpleName) {
        return ROOT_2 + "annotation." + simpleName;
    }

    /** Whether the class belongs to either version of Jackson. */
    public static boolean owns(JavaClass javaClass) {
        return javaClass.name().startsWith(ROOT_2) || javaClass.name().startsWith(ROOT_3);
    }
}
