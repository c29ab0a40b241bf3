package dev.schematic.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A new folder under {@code target} that is an ES module package, and sees the pinned npm packages. */
public final class Workspace {
    /** Holds the npm packages, and the scripts that tests run. */
    public static final Path TOOLS = Path.of("src/test/node").toAbsolutePath();

    private static final int MOST_MINUTES = 5;

    /** How a process ended. */
    public record Outcome(int exitCode, String output, String errors) {
        /** The output as JSON. */
        public JsonNode json() {
            assertWithMessage(toString()).that(output).isNotEmpty();
            try {
                return new ObjectMapper().readTree(output);
            } catch (IOException e) {
                throw new AssertionError(toString(), e);
            }
        }
    }

    private final Path root;

    public Workspace() {
        Path packages = TOOLS.resolve("node_modules");
        assertWithMessage("Run `npm install` in %s", TOOLS)
                .that(Files.isDirectory(packages))
                .isTrue();
        try {
            root = Files.createTempDirectory(
                    Files.createDirectories(Path.of("target/judged").toAbsolutePath()), "run");
            Files.createSymbolicLink(root.resolve("node_modules"), packages);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        write("package.json", "{ \"name\": \"judged\", \"type\": \"module\" }\n");
    }

    public Path root() {
        return root;
    }

    public Path write(String path, String text) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            return Files.writeString(root.resolve(path), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs Node in this folder, and waits for it. */
    public Outcome node(String... arguments) {
        List<String> command = new ArrayList<>(List.of("node"));
        command.addAll(List.of(arguments));
        Path output = root.resolve(".stdout");
        Path errors = root.resolve(".stderr");
        try {
            ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
            // In production, prop-types checks nothing.
            builder.environment().remove("NODE_ENV");
            Process process = builder.redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start();
            if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                throw new AssertionError(command + " did not end");
            }
            return new Outcome(process.exitValue(), Files.readString(output), Files.readString(errors));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }

    void unlinkPackages() {
        delete(root.resolve("node_modules"));
    }

    public void delete() {
        delete(root);
    }

    /** A link is removed, and not followed. */
    public static void delete(Path top) {
        try (Stream<Path> paths =
                Files.exists(top, java.nio.file.LinkOption.NOFOLLOW_LINKS) ? Files.walk(top) : Stream.empty()) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
