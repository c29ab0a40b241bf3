package dev.schematic.sample;

import dev.schematic.Mapping;
import dev.schematic.Schematic;
import dev.schematic.SchematicSource;
import dev.schematic.sample.catalog.Isbn;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.data.web.config.EnableSpringDataWebSupport;
import org.springframework.data.web.config.EnableSpringDataWebSupport.PageSerializationMode;

/** A lending library. {@code @Schematic} here selects all its controllers, and so all the types that they use. */
@Schematic
@SpringBootApplication(proxyBeanMethods = false)
@EnableSpringDataWebSupport(pageSerializationMode = PageSerializationMode.VIA_DTO)
@SchematicSource(
        value = "contracts/branch.json",
        javaPackage = "dev.schematic.sample.branch",
        mappings = @Mapping(from = Isbn.class, to = String.class))
public class LibraryApplication {
    private LibraryApplication() {}

    public static void main(String[] args) {
        SpringApplication.run(LibraryApplication.class, args);
    }
}
