package dev.schematic.plugins;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A copy of the application in {@code src/it/shop}, with the manual's blocks in its build files. */
record Shop(Path root) {
    static final Path OUR_JARS = Path.of(System.getProperty("it.repository"));

    static Shop copyTo(Path root) throws IOException {
        Shop shop = new Shop(root);
        Path original = Path.of("src/it/shop");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                shop.write(
                        original.relativize(file).toString(),
                        Files.readString(file)
                                .replace("<!-- README -->", example("README.md", "<goal>generate"))
                                .replace("// README", example("README.md", "id 'dev.schematic'"))
                                .replace("// docs/builds.md", example("docs/builds.md", "annotationProcessor '"))
                                .replace("@ours@", OUR_JARS.toUri().toString()));
            }
        }
        return shop;
    }

    /** The first block of code on a page that has the text in it. */
    static String example(String page, String text) throws IOException {
        String[] parts = Files.readString(Path.of("../..", page)).split("```\\w*\n", -1);
        for (int i = 1; i < parts.length; i += 2) {
            if (parts[i].contains(text)) {
                return parts[i];
            }
        }
        throw new AssertionError(page + " has no example with " + text);
    }

    Path path(String name) {
        return root.resolve(name);
    }

    String read(String name) throws IOException {
        return Files.readString(path(name));
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(path(name).getParent());
        Files.writeString(path(name), text);
    }

    void edit(String name, String before, String after) throws IOException {
        assertThat(read(name)).contains(before);
        write(name, read(name).replace(before, after));
    }

    /** Starts a build tool here, with its output going to the file {@code log}. */
    Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(path("log").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        return builder.start();
    }

    /** Runs a build tool to its end, and gives its output. */
    String run(boolean succeeds, List<String> command) throws IOException {
        int exitCode = start(command).onExit().join().exitValue();
        assertWithMessage("%s", read("log")).that(exitCode == 0).isEqualTo(succeeds);
        return read("log");
    }

    /** A JDK beside this one that is newer. Without one, the test is left out. */
    static Path newerJdk() throws IOException {
        try (Stream<Path> neighbours =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path jdk : neighbours
                    .filter(each -> Files.exists(each.resolve("bin/javac")))
                    .sorted()
                    .toList()) {
                if (versionOf(jdk) > Runtime.version().feature()) {
                    return jdk;
                }
            }
        }
        System.err.println(
                "[WARNING] The test of a toolchain was LEFT OUT, since no newer JDK stands beside this one.");
        return org.junit.jupiter.api.Assumptions.abort("There is no newer JDK.");
    }

    static int versionOf(Path jdk) throws IOException {
        return Integer.parseInt(
                Files.readString(jdk.resolve("release")).replaceFirst("(?s).*JAVA_VERSION=\"(\\d+).*", "$1"));
    }
}
