/** Turns units that were read one by one into a whole model: subsets and variants, references, order and names. */
package dev.schematic.processor.link;
