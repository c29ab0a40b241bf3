/** How each argument of a handler is bound, and so what a caller sends. */
package dev.schematic.processor.read.java.spring.request;
