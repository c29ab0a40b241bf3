/** Which classes are an application's beans, and what Spring makes of the annotations on them. */
package dev.schematic.processor.read.java.component;
