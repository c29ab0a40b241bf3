/** Which values reach an endpoint's answer? The handlers are followed through the application's beans and its data. */
package dev.schematic.processor.read.java.flow;
