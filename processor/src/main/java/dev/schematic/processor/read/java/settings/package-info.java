/** How the application is set up, as one immutable value. Rules read that value, never the options. */
package dev.schematic.processor.read.java.settings;
