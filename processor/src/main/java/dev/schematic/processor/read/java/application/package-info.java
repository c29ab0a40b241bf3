/** Which classes and beans are the application's, in whichever module, and what Spring makes of their annotations. */
package dev.schematic.processor.read.java.application;
