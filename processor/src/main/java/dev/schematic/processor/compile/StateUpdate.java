package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.output.Changes;
import java.nio.file.Path;
import java.util.Set;

/**
 * The state that a compilation leaves once it has passed.
 *
 * @param isStored whether the file says so already
 * @param compiling the classes and packages that the compiler was given
 */
record StateUpdate(ProjectState state, boolean isStored, Set<String> compiling) {
    void write(boolean classesWritten, Path folder, Diagnostics diagnostics) {
        if (!classesWritten || !isStored) {
            String text = (classesWritten ? state : state.withoutClassFiles(compiling)).text();
            Changes.replacing(folder.resolve(ProjectState.FILE), text).apply(diagnostics);
        }
    }
}
