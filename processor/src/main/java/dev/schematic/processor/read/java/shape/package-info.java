/** From a Java type to its JSON. {@code Shapes} is the way in, and {@code TypeWalk} decides which rule applies. */
package dev.schematic.processor.read.java.shape;
