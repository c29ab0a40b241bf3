/** Writes the Java side of schematic files: records and enums that Jackson writes as the JSON that they describe. */
package dev.schematic.processor.render.java;
