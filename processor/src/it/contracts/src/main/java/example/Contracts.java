package example;

import dev.schematic.SchematicSource;

@SchematicSource("contracts")
class Contracts {}
