package dev.schematic.springtest;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.springtest.check.AnswerCheck;
import dev.schematic.springtest.contract.Contract;
import dev.schematic.springtest.contract.Endpoint;
import dev.schematic.springtest.contract.UnusableContractException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.ToolProvider;

/** A small application, laid out as Maven does and compiled by real javac with the real processor. */
final class Application {
    /** On one line, so that a line in a message is that of the test's text. */
    private static final String START = "package app; import dev.schematic.*; import java.math.*; import java.time.*;"
            + " import java.util.*; import com.fasterxml.jackson.annotation.*; import org.jspecify.annotations.*;"
            + " import org.springframework.web.bind.annotation.*; ";

    private final Path root;
    private final Set<String> sources = new TreeSet<>();

    Application(Path root) {
        this.root = root;
    }

    /** A file of the package {@code app}. */
    Application source(String name, String text) throws IOException {
        return file("app/" + name + ".java", START + text);
    }

    Application file(String path, String text) throws IOException {
        Path file = root.resolve("src/main/java").resolve(path);
        Files.createDirectories(file.getParent());
        sources.add(Files.writeString(file, text).toString());
        return this;
    }

    Application compile(String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-parameters", "-nowarn", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-processor", "dev.schematic.processor.SchematicProcessor"));
        arguments.addAll(List.of("-cp", classes() + File.pathSeparator + System.getProperty("java.class.path")));
        arguments.addAll(List.of("-d", Files.createDirectories(classes()).toString()));
        arguments.addAll(List.of(
                "-s", Files.createDirectories(contractFile().getParent()).toString()));
        arguments.addAll(List.of(options));
        arguments.addAll(sources);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertWithMessage(messages.toString(UTF_8)).that(status).isEqualTo(0);
        return this;
    }

    Path classes() {
        return root.resolve("target/classes");
    }

    Path contractFile() {
        return root.resolve("target/generated-sources/annotations/schematic.contract.json");
    }

    Contract contract() throws UnusableContractException {
        return Contract.read(contractFile(), classes());
    }

    URLClassLoader loader() throws IOException {
        return new URLClassLoader(
                new URL[] {classes().toUri().toURL()}, getClass().getClassLoader());
    }

    /** What is wrong with this as the answer of the handler of that name. */
    static List<String> check(Contract contract, String handler, String json) {
        Endpoint endpoint = contract.endpoints().stream()
                .filter(each -> each.method().equals(handler))
                .findFirst()
                .orElseThrow();
        return AnswerCheck.of(json.getBytes(UTF_8), endpoint.answer(), endpoint.place());
    }
}
