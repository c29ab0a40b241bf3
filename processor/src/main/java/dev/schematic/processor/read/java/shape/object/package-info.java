/** Objects and their properties. */
package dev.schematic.processor.read.java.shape.object;
