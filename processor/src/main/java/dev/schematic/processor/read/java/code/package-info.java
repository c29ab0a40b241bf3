/** What can this code do? One abstract interpreter reads class files, and the classes here put everyday questions to it. */
package dev.schematic.processor.read.java.code;
