/** The table of libraries whose JSON is not their getters. */
package dev.schematic.processor.read.java.settings.library;
