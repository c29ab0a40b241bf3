/** The files of a format: which unit goes in which, the names that are free there, and the imports between them. */
package dev.schematic.processor.render.module;
