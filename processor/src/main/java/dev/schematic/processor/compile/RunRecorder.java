package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.output.Changes;
import java.nio.file.Path;
import java.util.List;

/**
 * Stores a run once its compilation has passed.
 *
 * @param inputs the paths of its outer inputs, found while the compiler still answers
 */
record RunRecorder(LastRun run, List<Path> inputs, Stamps sinceStart) {
    static void forget(Path stateFolder) {
        stateFolder.resolve(LastRun.FILE).toFile().delete();
    }

    void store(List<Path> written, Path stateFolder, Diagnostics diagnostics) {
        for (Path file : written) {
            run.outer().addOutput(file, stateFolder);
        }
        run.outer().addOutput(stateFolder.resolve(ProjectState.FILE), stateFolder);
        run.outer().addOutput(stateFolder.resolve(ContractFile.NAME), stateFolder);
        Changes.replacing(stateFolder.resolve(LastRun.FILE), run.text()).apply(diagnostics);

        // What was edited during the compilation is older than the record, and would pass for read.
        for (Path input : inputs) {
            if (sinceStart.of(input).equals(Stamps.NEWER)) {
                forget(stateFolder);
            }
        }
    }
}
