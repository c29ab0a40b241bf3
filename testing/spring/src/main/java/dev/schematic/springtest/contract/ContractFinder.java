package dev.schematic.springtest.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the contract of a folder or jar of classes. It lies among the generated sources or in a plugin's work folder, which are on no class path. */
final class ContractFinder {
    static final String FILE = "schematic.contract.json";

    private static final String WORK_FOLDER = "schematic-work";
    private static final int DEEPEST = 4;

    private ContractFinder() {}

    static @Nullable Path of(Path classes) {
        // A build that has moved between the processor and a plugin may have one from each.
        return Stream.concat(usualFolders(classes).stream(), pluginFolders(classes).stream())
                .map(folder -> classes.resolve(folder).resolve(FILE).normalize())
                .filter(Files::isRegularFile)
                .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                .orElseGet(() -> classes.endsWith("classes") ? searchBeside(classes) : null);
    }

    /** The work folder of the Maven and Gradle plugins, seen from the main classes or their jar. */
    private static List<String> pluginFolders(Path classes) {
        String name = String.valueOf(classes.getFileName());
        if (name.endsWith(".jar") && classes.resolveSibling("").endsWith("libs")) {
            return List.of("../../" + WORK_FOLDER);
        } else if (name.equals("classes") || (name.endsWith(".jar") && !name.endsWith("-tests.jar"))) {
            return List.of("../" + WORK_FOLDER);
        }
        return classes.endsWith("java/main") || classes.endsWith("kotlin/main")
                ? List.of("../../../" + WORK_FOLDER)
                : List.of();
    }

    private static List<String> usualFolders(Path classes) {
        String name = String.valueOf(classes.getFileName());
        if (name.equals("test-classes") || name.endsWith("-tests.jar")) {
            return List.of(".", "../generated-test-sources/test-annotations");
        }
        String gradle = "generated/sources/annotationProcessor/java/";
        return name.endsWith(".jar")
                ? List.of("../generated-sources/annotations", "../../" + gradle + "main")
                : List.of(
                        ".",
                        name.equals("classes") ? "../generated-sources/annotations" : "../../../" + gradle + name,
                        "generated",
                        "generated_tests");
    }

    /** For a build that has chosen its own folder for generated sources, and may have chosen another before. */
    private static @Nullable Path searchBeside(Path classes) {
        Path build = classes.resolve("..").normalize();
        try (Stream<Path> files = Files.find(build, DEEPEST, (file, attributes) -> file.endsWith(FILE))) {
            return files.filter(file -> !build.relativize(file).toString().contains("test"))
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .orElse(null);
        } catch (IOException | UncheckedIOException unreadable) {
            return null;
        }
    }
}
