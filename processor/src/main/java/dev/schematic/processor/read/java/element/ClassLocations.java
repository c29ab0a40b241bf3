package dev.schematic.processor.read.java.element;

import java.io.IOException;
import java.net.URI;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Where the class path has a class. */
public final class ClassLocations {
    private ClassLocations() {}

    /** The file of a top-level class, in a folder or a jar; null where it is elsewhere. */
    public static @Nullable URI of(JavaClass javaClass) {
        try {
            URI file = javaClass
                    .classes()
                    .filer()
                    .getResource(
                            StandardLocation.CLASS_PATH, javaClass.packageName(), javaClass.simpleName() + ".class")
                    .toUri();
            return file.toString().startsWith("file:") || file.toString().startsWith("jar:file:") ? file : null;
        } catch (IOException | RuntimeException notThere) {
            return null;
        }
    }
}
