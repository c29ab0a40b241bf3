package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.read.java.settings.library.LibraryModule;
import java.util.Map;

/**
 * The modules of libraries that the mapper has.
 *
 * @param takesBeans whether it has those that are beans, as Spring's own are
 */
public record MapperModules(Map<LibraryModule, Switches> present, boolean takesBeans) {
    /** The features that the code set on a module, by name. */
    public record Switches(Map<String, Boolean> stated) {
        public boolean isOn(String feature, boolean byDefault) {
            return stated.getOrDefault(feature, byDefault);
        }
    }

    public boolean has(LibraryModule module) {
        return present.containsKey(module);
    }
}
