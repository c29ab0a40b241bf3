package dev.schematic.sample.catalog;

/** Something that the library lends. */
public sealed interface Item permits Book, Device {
    long id();
}
