/** Errors and warnings as values. Stages report them, and the entry points print them. */
package dev.schematic.processor.diagnostic;
