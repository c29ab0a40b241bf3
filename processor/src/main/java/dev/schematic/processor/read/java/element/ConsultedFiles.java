package dev.schematic.processor.read.java.element;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * What has been looked at or for, beyond classes. The output depends on each, even on one that is not there.
 *
 * @param resources by their names on the class path
 */
public record ConsultedFiles(Set<Path> files, Set<String> resources) {
    ConsultedFiles() {
        this(new HashSet<>(), new HashSet<>());
    }
}
