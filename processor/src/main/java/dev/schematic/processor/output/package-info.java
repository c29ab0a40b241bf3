/** Writes generated files into folders that are the user's. */
package dev.schematic.processor.output;
