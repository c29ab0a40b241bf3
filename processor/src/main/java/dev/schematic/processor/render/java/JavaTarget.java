package dev.schematic.processor.render.java;

/**
 * Where the Java goes, and what it may use there.
 *
 * @param hasJackson whether Jackson's annotations, which versions 2 and 3 share, are on the class path
 * @param hasJspecify whether JSpecify's are
 */
public record JavaTarget(String packageName, boolean hasJackson, boolean hasJspecify) {}
