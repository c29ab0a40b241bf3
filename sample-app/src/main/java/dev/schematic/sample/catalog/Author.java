package dev.schematic.sample.catalog;

import dev.schematic.Schematic;

@Schematic(resourceName = "authors")
public record Author(long id, String name) {}
