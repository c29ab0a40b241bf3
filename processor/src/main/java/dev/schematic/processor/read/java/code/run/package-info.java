/** The abstract interpreter. It follows class files on sets of values, and never loads or runs a class of the user's. */
package dev.schematic.processor.read.java.code.run;
