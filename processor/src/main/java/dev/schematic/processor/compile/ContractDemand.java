package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.element.JavaClasses;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Whether any test will read a contract. Only the main compilation knows what the front end was given, and a
 * dependency of the tests is not on its class path, so the build's own files are asked.
 */
final class ContractDemand {
    private static final String ARTIFACT = "schematic-spring-test";
    private static final String ARTIFACT_CLASS = "dev.schematic.springtest.ContractCheck";
    private static final String SPRING_CLASS = "org.springframework.web.bind.annotation.RequestMapping";
    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "gradle/libs.versions.toml");

    private ContractDemand() {}

    static boolean exists(Options options, JavaClasses classes) {
        String choice = options.text(Option.CONTRACT);
        if (!choice.equals("auto")) {
            return choice.equals("on");
        } else if (classes.find(SPRING_CLASS) == null) {
            return false;
        }
        Path classOutput = classes.folders().classOutput();
        return (classOutput != null && isNamedAround(classOutput)) || classes.find(ARTIFACT_CLASS) != null;
    }

    /** Looks in the module, in its parents up to the root of the repository, and in their other modules. */
    private static boolean isNamedAround(Path classOutput) {
        for (File folder = classOutput.toFile(); folder != null; folder = folder.getParentFile()) {
            File[] modules = isBuildRoot(folder) ? folder.listFiles(File::isDirectory) : null;
            if (isNamedIn(folder) || (modules != null && Stream.of(modules).anyMatch(ContractDemand::isNamedIn))) {
                return true;
            } else if (new File(folder, ".git").exists()) {
                break;
            }
        }
        return false;
    }

    private static boolean isBuildRoot(File folder) {
        return new File(folder, "pom.xml").isFile()
                || new File(folder, "settings.gradle").isFile()
                || new File(folder, "settings.gradle.kts").isFile();
    }

    private static boolean isNamedIn(File folder) {
        return BUILD_FILES.stream().anyMatch(name -> mentionsArtifact(new File(folder, name)));
    }

    private static boolean mentionsArtifact(File file) {
        try {
            // The name is ASCII, so without its zero bytes it looks the same in any encoding.
            return file.isFile()
                    && Files.readString(file.toPath(), ISO_8859_1)
                            .replace("\0", "")
                            .contains(ARTIFACT);
        } catch (IOException unreadable) {
            // If it did name the artifact, the tests will say that the contract is missing.
            return false;
        }
    }
}
