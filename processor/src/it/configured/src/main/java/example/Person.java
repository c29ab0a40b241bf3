package example;

import dev.schematic.Schematic;

@Schematic
public record Person(String firstName) {}
