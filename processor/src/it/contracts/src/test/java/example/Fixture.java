package example;

import dev.schematic.Schematic;

@Schematic
record Fixture(int id) {}
