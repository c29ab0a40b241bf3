/** Javadoc and deprecation, as the model's Markdown. */
package dev.schematic.processor.read.java.doc;
