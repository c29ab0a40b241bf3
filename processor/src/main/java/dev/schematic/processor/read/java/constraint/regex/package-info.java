/** Java's regular expressions as JavaScript's. */
package dev.schematic.processor.read.java.constraint.regex;
