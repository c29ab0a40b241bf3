package dev.schematic.processor.compile;

import dev.schematic.processor.read.java.element.Sources;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;

/** A folder of class files. */
record ClassFolder(Path root) {
    Path fileOf(String binaryName) {
        return root.resolve(binaryName.replace('.', '/') + ".class");
    }

    /** The names of its top-level classes, and of each {@code p.package-info}. */
    SortedSet<String> topLevelNames() {
        SortedSet<String> names = new TreeSet<>();
        for (String file : DiskFiles.below(root).keySet()) {
            if (file.endsWith(".class")) {
                names.add(file.substring(0, file.lastIndexOf('.')).replace('/', '.'));
            }
        }
        names.removeIf(name -> name.indexOf('-') >= 0 && !name.endsWith(Sources.PACKAGE_INFO));
        names.removeIf(name -> name.indexOf('$', name.lastIndexOf('.') + 2) > 0);
        return names;
    }
}
