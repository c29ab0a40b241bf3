package shop;

import dev.schematic.SchematicSource;

@SchematicSource("contracts/note.json")
class Contracts {}
