/** The annotation processor. Nothing below this package is API: only the annotations, options and output are. */
package dev.schematic.processor;
