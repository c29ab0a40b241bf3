/** What every rule is handed: the place of use, a way to type what is nested, and the declarations so far. */
package dev.schematic.processor.read.java.shape.walk;
