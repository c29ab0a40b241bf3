/**
 * A step of our own build, and no part of the jar. javac leaves each lambda, and each record's {@code equals} and {@code
 * hashCode}, for the JVM to generate at first use. The processor always runs in a cold JVM, where that takes a tenth of
 * a small compilation's time, so this writes them out ahead.
 */
package dev.schematic.processor.prelink;
