/** What Spring sees of a controller and of the application around it. */
package dev.schematic.processor.read.java.spring.handler;
