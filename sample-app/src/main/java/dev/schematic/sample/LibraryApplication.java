package dev.schematic.sample;

import dev.schematic.Mapping;
import dev.schematic.SchematicSource;
import dev.schematic.sample.catalog.Isbn;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** A lending library that keeps everything in memory. */
@SpringBootApplication(proxyBeanMethods = false)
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
