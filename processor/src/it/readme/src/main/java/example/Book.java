package example;

import dev.schematic.Schematic;

@Schematic
public record Book(long id, String title) {}
