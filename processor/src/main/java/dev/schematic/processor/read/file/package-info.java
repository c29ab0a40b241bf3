/** Reads a file of any schematic format into one kind of tree, with positions. */
package dev.schematic.processor.read.file;
