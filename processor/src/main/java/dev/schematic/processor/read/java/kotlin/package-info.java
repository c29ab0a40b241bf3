/** What Kotlin declares that a class file shows only in its metadata. */
package dev.schematic.processor.read.java.kotlin;
