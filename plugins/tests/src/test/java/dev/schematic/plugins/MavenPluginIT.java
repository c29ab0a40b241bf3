package dev.schematic.plugins;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MavenPluginIT extends PluginContract {
    @Test
    void theReadmesCommandNeedsNoEditAndPassesOverModulesWithoutAnApplication() throws IOException {
        shop.edit("app/pom.xml", Shop.example("README.md", "<goal>generate"), "");
        shop.edit(BOOK, "public class", "@dev.schematic.Schematic public class");
        Files.delete(shop.path("app/src/main/java/shop/Contracts.java"));
        String command = Shop.example("README.md", "mvn compile dev").strip().replace("\"", "");
        List<String> arguments = new ArrayList<>(List.of("-pl", "books,app"));
        Stream.of(command.split(" ", -1))
                .skip(1)
                .forEach(word -> arguments.add(word.replace("$PWD", shop.root().toString())));

        assertThat(maven(true, arguments.toArray(String[]::new))
                        .lines()
                        .filter(line -> line.contains("Schematic: "))
                        .count())
                .isEqualTo(1);
        assertThat(shop.read(CLIENT)).contains("/books/");

        arguments.add("-Dschematic.fromats=zod");
        assertThat(maven(false, arguments.toArray(String[]::new)))
                .containsMatch("-Dschematic.fromats is not an option. Did you mean .*formats");
    }

    @Test
    void kotlinIsReadAfterItsCompilerAndAnyOtherOrderIsRefused() throws IOException {
        shop.edit("pom.xml", "<module>app", "<module>notes");
        maven(true, "compile", "-pl", "books,notes", "-Dkotlin.compiler.daemon=false");
        assertKotlinIsRead("text");

        String ours = Shop.example("README.md", "<goal>generate");
        shop.edit("notes/pom.xml", ours, "");
        shop.edit("notes/pom.xml", "<plugins>", "<plugins>" + ours);

        assertThat(maven(false, "compile", "-pl", "books,notes")).contains("would run before kotlin-maven-plugin");
    }

    @Override
    String generate(boolean succeeds) throws IOException {
        return maven(succeeds, "compile", "-pl", "books,app");
    }

    @Override
    String check(boolean succeeds) throws IOException {
        return maven(succeeds, "compile", "-pl", "books,app", "-Dschematic.check=true");
    }

    @Override
    String test() throws IOException {
        return maven(false, "package", "-pl", "books,app,checks");
    }

    @Override
    String generateAll(boolean succeeds) throws IOException {
        return maven(succeeds, "compile", "-T2");
    }

    @Override
    void set(String module, String setting, String value) throws IOException {
        String pom = shop.read(module + "/pom.xml");
        int end = pom.lastIndexOf("</configuration>");
        shop.write(
                module + "/pom.xml",
                pom.substring(0, end) + "<" + setting + ">" + value + "</" + setting + ">" + pom.substring(end));
    }

    @Override
    void addOpenApi() throws IOException {
        set("app", "formats", "<format>typescript</format><format>openapi</format>");
    }

    @Override
    String buildDirectory() {
        return "target";
    }

    @Override
    String jar() {
        return "target/app-1.jar";
    }

    @Override
    String classes() {
        return "target/classes";
    }

    private String maven(boolean succeeds, String... arguments) throws IOException {
        String outer = Path.of(System.getProperty("localRepository")).toUri().toString();
        shop.write(
                "settings.xml",
                Files.readString(Path.of("../../processor/src/it/settings.xml")).replace("@localRepository@", outer));
        String launcher = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", launcher).toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "--global-settings",
                "settings.xml",
                "-Dmaven.repo.local=" + Shop.OUR_JARS));
        command.addAll(List.of(arguments));
        return shop.run(succeeds, command);
    }
}
