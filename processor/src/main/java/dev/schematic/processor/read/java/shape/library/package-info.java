/** Classes of other libraries whose JSON is not their getters. */
package dev.schematic.processor.read.java.shape.library;
