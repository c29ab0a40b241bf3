/** The places in Java that a message can be about, and how a finding in a library reaches the user's line. */
package dev.schematic.processor.read.java.finding;
