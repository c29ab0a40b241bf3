package dev.schematic.processor.render.code;

import dev.schematic.processor.mark.GeneratedMark;

/**
 * One file of output.
 *
 * @param path relative to the output folder, with forward slashes
 */
public record GeneratedFile(String path, String text) {
    public static final String NOTICE = GeneratedMark.TEXT + " Do not modify!";

    /** The first line of every file, by which we know our own. */
    public static final String HEADER = "/* " + NOTICE + " */";
}
