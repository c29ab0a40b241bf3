package dev.schematic.processor.model;

import java.util.List;

/**
 * An import that the user asked for.
 *
 * @param defaultName the name of the default export, or {@code * as name}; empty where that is not imported
 */
public record Import(String path, String defaultName, List<String> named, Origin origin) {}
