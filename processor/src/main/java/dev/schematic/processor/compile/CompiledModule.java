package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.options.OptionsParser;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a build tool knows of a module that it has compiled.
 *
 * @param resourceFolder where the build has copied its resources; it need not exist
 * @param classPath the other modules and the libraries, at compile time and at run time
 * @param sourceFolders its own, and then those of the modules that it depends on
 * @param options by their keys, with absolute paths
 * @param workFolder a folder of the step's own, outside all that is packaged
 * @param needsApplication whether to pass over it unless it has a {@code @SpringBootApplication} class
 */
public record CompiledModule(
        List<File> classFolders,
        File resourceFolder,
        List<File> classPath,
        List<File> sourceFolders,
        String encoding,
        Map<String, String> options,
        File workFolder,
        boolean needsApplication)
        implements Serializable {
    /** The name of the work folder in a build's directory. The contract tests look for the contract there. */
    public static final String WORK_FOLDER = "schematic-work";

    Options parseOptions(Diagnostics diagnostics) {
        return OptionsParser.parse(new HashMap<String, @Nullable String>(options), EntryPoint.PLUGIN, diagnostics);
    }

    List<Path> existingClassFolders() {
        return classFolders.stream().filter(File::isDirectory).map(File::toPath).toList();
    }

    /** Its own folders, and then its class path. */
    List<Path> wholeClassPath() {
        return Stream.of(classFolders, List.of(resourceFolder), classPath)
                .flatMap(List::stream)
                .filter(File::exists)
                .distinct()
                .map(File::toPath)
                .toList();
    }
}
