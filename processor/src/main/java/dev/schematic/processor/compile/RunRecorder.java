package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.output.Changes;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Stores a run once its compilation has passed.
 *
 * @param readings null where those that are stored still hold
 * @param inputs the paths of its outer inputs, found while the compiler still answers
 */
record RunRecorder(LastRun run, @Nullable Future<byte[]> readings, List<Path> inputs, Stamps sinceStart) {
    static void forget(Path stateFolder) {
        stateFolder.resolve(LastRun.FILE).toFile().delete();
        stateFolder.resolve(ReadingsFile.NAME).toFile().delete();
    }

    void store(List<Path> written, Path stateFolder, Diagnostics diagnostics) {
        if (readings != null && !ReadingsFile.write(readings, stateFolder)) {
            forget(stateFolder);
            return;
        }
        for (Path file : written) {
            run.outer().addOutput(file, stateFolder);
        }
        run.outer().addOutput(stateFolder.resolve(ProjectState.FILE), stateFolder);
        run.outer().addOutput(stateFolder.resolve(ContractFile.NAME), stateFolder);
        run.outer().addOutput(stateFolder.resolve(ReadingsFile.NAME), stateFolder);
        Changes.replacing(stateFolder.resolve(LastRun.FILE), run.text()).apply(diagnostics);

        // What was edited during the compilation is older than the record, and would pass for read.
        for (Path input : inputs) {
            if (sinceStart.of(input).equals(Stamps.NEWER)) {
                forget(stateFolder);
            }
        }
    }
}
