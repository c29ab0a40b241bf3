/** How Jackson 2 and 3 see a class: its properties, their names and annotations, its subtypes and their ids. */
package dev.schematic.processor.read.java.jackson;
