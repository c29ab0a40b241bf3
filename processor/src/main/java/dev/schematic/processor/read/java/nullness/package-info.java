/** Whether a value may be null, and what the evidence is. */
package dev.schematic.processor.read.java.nullness;
