package dev.schematic.processor.testing;

import dev.schematic.processor.render.code.GeneratedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A project as a user of version 0.1.0 has it. Its folder's README says what is where. */
public final class Release {
    private static final Path FOLDER = Path.of("src/test/resources/released/0.1.0");

    private Release() {}

    public static String read(String path) throws IOException {
        return Files.readString(FOLDER.resolve(path));
    }

    public static List<GeneratedFile> filesIn(String folder) {
        return JavaBuild.filesIn(FOLDER.resolve(folder));
    }

    public static void copy(String folder, Path target) throws IOException {
        for (GeneratedFile file : filesIn(folder)) {
            Path copy = target.resolve(file.path());
            Files.createDirectories(copy.getParent());
            Files.writeString(copy, file.text());
        }
    }
}
