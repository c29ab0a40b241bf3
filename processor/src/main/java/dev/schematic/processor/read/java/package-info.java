/** From the compiler's elements to the model: what is selected, and one unit for each class that it leads to. */
package dev.schematic.processor.read.java;
