package dev.schematic.processor.render;

/**
 * One file of output.
 *
 * @param path relative to the output folder, with forward slashes
 */
public record GeneratedFile(String path, String text) {}
