/** Types that are one string, number or boolean: the JDK's, dates and times, and enums. */
package dev.schematic.processor.read.java.shape.scalar;
