/** Which request leads to a handler: its mapping, and the prefixes and API versions that the application configures. */
package dev.schematic.processor.read.java.spring.route;
