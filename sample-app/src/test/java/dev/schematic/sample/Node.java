package dev.schematic.sample;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs Node and the tools that npm installed. */
final class Node {
    static final Path FRONT_END = Path.of("frontend").toAbsolutePath();
    static final Path TESTS = Path.of("src/test/node").toAbsolutePath();
    static final String TSC = TESTS.resolve("node_modules/typescript/bin/tsc").toString();

    private static final int MOST_MINUTES = 5;

    record Outcome(int exitCode, String output) {
        void assertSucceeded() {
            assertWithMessage(output).that(exitCode).isEqualTo(0);
        }
    }

    private Node() {}

    static Outcome run(Path folder, Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        Path output = Files.createTempFile(Path.of("target"), "node", ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("node"), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        Outcome outcome = new Outcome(process.exitValue(), Files.readString(output));
        Files.delete(output);
        return outcome;
    }

    /** Compiles the tests in src/test/node, which checks their types, and runs one file of them. */
    static void assertTestsPass(String name, Map<String, String> environment) throws IOException, InterruptedException {
        run(TESTS, Map.of(), TSC).assertSucceeded();
        Outcome outcome = run(TESTS, environment, "--test-reporter=tap", "dist/src/test/node/" + name + ".test.js");
        outcome.assertSucceeded();
        assertThat(outcome.output()).containsMatch("# pass [1-9]");
    }
}
