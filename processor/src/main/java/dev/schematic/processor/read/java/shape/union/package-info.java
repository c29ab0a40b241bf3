/** Types with several forms: subtypes with their type ids, and objects that may stand as their id. */
package dev.schematic.processor.read.java.shape.union;
