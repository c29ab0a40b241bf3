/** Every option, defined once for the processor and the command line. */
package dev.schematic.processor.options;
