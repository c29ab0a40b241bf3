/** Arrays, collections, maps and the {@code Optional} kinds. */
package dev.schematic.processor.read.java.shape.container;
