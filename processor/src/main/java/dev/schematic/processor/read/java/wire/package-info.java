/**
 * From a Java type to the JSON that Jackson writes for it. {@link dev.schematic.processor.read.java.wire.WireTypes}
 * decides which rule applies, and each other class holds the rules for one concern.
 */
package dev.schematic.processor.read.java.wire;
