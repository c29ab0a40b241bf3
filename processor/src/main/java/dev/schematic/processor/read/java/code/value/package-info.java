/** What the interpreter computes with: sets of values, the objects among them, and what those hold. */
package dev.schematic.processor.read.java.code.value;
