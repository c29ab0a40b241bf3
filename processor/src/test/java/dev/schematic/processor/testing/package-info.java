/** Lets the real consumers judge generated code. See {@link dev.schematic.processor.testing.Judge}. */
package dev.schematic.processor.testing;
