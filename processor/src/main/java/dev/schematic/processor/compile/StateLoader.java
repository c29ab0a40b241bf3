package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.output.OutputFolder;
import dev.schematic.processor.read.java.element.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import javax.tools.StandardLocation;

/** Reads the state of earlier compilations, and makes sure that nothing is lost in silence where it cannot. */
record StateLoader(CompilerFolders folders, Set<String> rootClasses, Diagnostics diagnostics) {
    ProjectState load() {
        String fault;
        try {
            byte[] bytes = folders.read(folders.stateLocation(), ProjectState.FILE);
            if (bytes != null) {
                return ProjectState.parse(new String(bytes, UTF_8));
            }
            fault = hasEarlierOutput() ? "it is missing" : null;
        } catch (IOException unreadable) {
            fault = unreadable.getCause() == null ? unreadable.getMessage() : "it cannot be read";
        }
        if (fault != null && hasOtherClasses()) {
            Path folder = folders.rootOf(folders.stateLocation());
            diagnostics.error(
                    Tag.NEEDS_CLEAN_BUILD,
                    Origin.Run.INSTANCE,
                    "Only some classes are being compiled, and what is known of the others is in "
                            + (folder == null ? ProjectState.FILE : folder.resolve(ProjectState.FILE)) + ", but "
                            + fault + ". Run a clean build, such as mvn clean compile.");
        }
        return ProjectState.EMPTY;
    }

    private boolean hasEarlierOutput() {
        Path classOutput = folders.rootOf(StandardLocation.CLASS_OUTPUT);
        return classOutput != null
                && !new OutputFolder(classOutput.resolve(Delivery.CLASS_OUTPUT_FOLDER))
                        .ownFiles("")
                        .isEmpty();
    }

    /** Whether the class output has a class that is not being compiled. If it has none, no state is needed. */
    private boolean hasOtherClasses() {
        Path classOutput = folders.rootOf(StandardLocation.CLASS_OUTPUT);
        if (classOutput == null) {
            return true;
        }
        return new ClassFolder(classOutput)
                .topLevelNames().stream()
                        .anyMatch(name -> !name.endsWith(Sources.PACKAGE_INFO) && !rootClasses.contains(name));
    }
}
