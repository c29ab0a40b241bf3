package dev.schematic.processor.read.java.spring;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Selecting a whole application or a tree of packages, and stating its envelope. */
class ApplicationSelectionTest {
    @TempDir
    Path folder;

    @Test
    void aTreeOfPackagesGivesItsDataAndControllersButNotItsServices() {
        JavaBuild build = new JavaBuild(folder)
                .option("formats", "client")
                .source("app/Main.java", "@SchematicSource(packages = \"app..\") class Main {}")
                .source("app/shop/deep/Lamp.java", """
                        record Lamp(int watts) {}
                        interface Lamps { Lamp find(int id); }
                        class Missing extends RuntimeException {}
                        abstract class Resolver implements org.springframework.web.method.support.HandlerMethodArgumentResolver {}
                        """)
                .source("app/web/Shop.java", ControllerModels.IMPORTS + """
                        @RestController class Shop { @GetMapping int count() { return 1; } }
                        @org.springframework.stereotype.Controller class Pages { @GetMapping String home() { return "home"; } }
                        """)
                .source("apple/Tree.java", "record Tree(int age) {}");
        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")
                        .lines()
                        .filter(line -> line.startsWith("export"))
                        .toList())
                .containsExactly("export interface LampInterface {");
        assertThat(build.generated("schematics.client.ts")).contains("createShopClient");
        assertThat(build.generated("schematics.client.ts")).doesNotContain("createPagesClient");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTreeOfPackagesCanBeInALibrary(boolean packed) {
        JavaBuild library = new JavaBuild(folder.resolve("library"))
                .source("lib/some/Top.java", "public record Top(int a) {}")
                .source("lib/very/deep/Bottom.java", "public record Bottom(int b) {}");
        library.compileWith(List.of()).assertClean();
        JavaBuild build = new JavaBuild(folder.resolve("app"))
                .dependOn(packed ? library.jar(folder.resolve("a library.jar")) : library.classes())
                .source("app/Main.java", "@SchematicSource(packages = \"lib..\") class Main {}");
        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains("interface TopInterface");
        assertThat(build.generated("schematics.ts")).contains("interface BottomInterface");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @SchematicSource(packages = "nowhere..") class A {} | error: [schematic:invalid-source] | which have no types
            @SchematicSource(packages = "..") class A {} | error: [schematic:invalid-source] | which has no types
            @SchematicSource(envelope = Map.class) class A {} | error: [schematic:invalid-source] | one type parameter
            @SchematicSource(envelope = int.class) class A {} | error: [schematic:invalid-source] | one type parameter
            @SchematicSource(envelope = List.class) class A {} @SchematicSource(envelope = Set.class) class B {} | error: [schematic:invalid-source] | Keep one
            @Schematic @org.springframework.context.annotation.ComponentScan class A {} | warning: [schematic:endpoint-left-out] | finds no controller
            """)
    void aStatementThatCannotBeFollowedIsReported(String source, String kind, String words) {
        List<String> messages =
                new JavaBuild(folder).source("p/A.java", source).compile().messages();

        assertThat(messages).hasSize(1);
        assertThat(messages.get(0)).startsWith("A.java:1: " + kind);
        assertThat(messages.get(0)).contains(words);
    }
}
