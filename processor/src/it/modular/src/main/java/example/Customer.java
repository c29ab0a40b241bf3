package example;

import dev.schematic.Schematic;
import dev.schematic.SchematicSource;
import example.library.Address;

@Schematic
@SchematicSource("note.json")
public record Customer(Address address) {}
