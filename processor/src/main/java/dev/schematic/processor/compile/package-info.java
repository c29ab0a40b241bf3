/** One run inside a compiler: its rounds, what earlier runs left behind, and where messages and files go. */
package dev.schematic.processor.compile;
