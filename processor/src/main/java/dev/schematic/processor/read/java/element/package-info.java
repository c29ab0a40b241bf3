/**
 * A cached view of the compiler's elements that is the same whether a class comes from source or from a class file.
 * Every workaround for a compiler lives here.
 */
package dev.schematic.processor.read.java.element;
