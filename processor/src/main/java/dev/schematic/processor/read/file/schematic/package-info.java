/** Turns the tree of a schematic file, whatever its format, into the model. */
package dev.schematic.processor.read.file.schematic;
