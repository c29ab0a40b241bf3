package shop;

import dev.schematic.Schematic;
import dev.schematic.SchematicSource;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@Schematic
@SchematicSource("contracts/memo.json")
@SpringBootApplication
class Alone {}
