/** Builds the settings from the options, the class path, the application's files and its beans. */
package dev.schematic.processor.read.java.settings.reader;
