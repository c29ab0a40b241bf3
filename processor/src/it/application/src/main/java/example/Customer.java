package example;

import dev.schematic.Schematic;
import example.library.Address;

@Schematic
public record Customer(Address address) {}
