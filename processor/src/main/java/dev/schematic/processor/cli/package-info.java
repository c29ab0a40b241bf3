/** The command line: flags in, schematic files through the pipeline, one text out. */
package dev.schematic.processor.cli;
