package shop;

import dev.schematic.SchematicSource;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
@SchematicSource(classes = BookController.class)
public class ShopApplication {}
