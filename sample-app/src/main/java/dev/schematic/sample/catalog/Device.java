package dev.schematic.sample.catalog;

import dev.schematic.Schematic;

/** A piece of equipment, such as an e-reader. */
@Schematic(resourceName = "devices")
public record Device(long id, String model) implements Item {}
