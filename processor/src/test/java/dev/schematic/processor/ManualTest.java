package dev.schematic.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.Manual;
import dev.schematic.processor.testing.boot.Boot;
import dev.schematic.processor.testing.boot.BootJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's examples compile and give what it shows, and its tables are complete. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile(
            "(?s)```java\n(.*?)```(?:(?:(?!```).)*?(?:<!-- options: (\\w+)=(\\w+) -->\n)?```ts\n(.*?)```)?");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"annotations.md", "java-types.md", "nulls.md", "requests.md", "from-typescript-generator.md"})
    void eachJavaExampleGivesTheTypeScriptBelowIt(String page) throws IOException {
        int count = 0;
        for (Matcher example = EXAMPLE.matcher(Manual.page(page)); example.find(); count++) {
            JavaBuild build =
                    new JavaBuild(folder.resolve("example" + count)).source("p/Example.java", example.group(1));
            if (example.group(2) != null) {
                build.option(example.group(2), example.group(3));
            }
            build.compile().assertClean();
            for (String paragraph : example.group(4).split("\n\n", -1)) {
                assertThat(build.generated("schematics.ts")).contains(paragraph.strip());
            }
        }
        assertThat(count).isGreaterThan(0);
    }

    @Test
    void theReadmesApplicationGivesItsTypedCall() throws IOException, InterruptedException {
        JavaBuild build = new JavaBuild(folder)
                .source(
                        "p/Library.java",
                        "import org.springframework.boot.autoconfigure.*; import org.springframework.web.bind.annotation.*; @Schematic "
                                + Manual.example("../README.md", "java"));
        BootJars.of(Boot.V4).forEach(build::dependOn);
        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains(Manual.example("../README.md", "ts", "interface Book"));

        Judge tsc = Judge.tsc();
        tsc.add("README", build.generatedFiles())
                .with("call.ts", Manual.example("../README.md", "ts", "createClient") + "export { book };")
                .importing("./call.js")
                .passes("const text: string | null = out.book.subtitle; void text;")
                .fails("const text: string = out.book.subtitle; void text;");
        tsc.verify();
    }

    @Test
    void theReadmesAnnotationsAndSchematicFileGiveTheTypeScriptBelowThem() throws IOException {
        JavaBuild build = new JavaBuild(folder)
                .source("p/Example.java", Manual.example("../README.md", "java", "@Polymorph"))
                .source("p/contracts/branch.json", Manual.example("../README.md", "json"));
        build.compile().assertClean();

        for (String paragraph : Manual.example("../README.md", "ts", "morphTo").split("\n\n", -1)) {
            assertThat(build.generated("schematics.ts")).contains(paragraph.strip());
        }
    }

    @Test
    void theExampleOfAPropertiesFileChangesTheTypeBelowIt() throws IOException, InterruptedException {
        JavaBuild build = new JavaBuild(folder)
                .source(
                        "p/Main.java",
                        "@org.springframework.boot.autoconfigure.SpringBootApplication class Main {} "
                                + Manual.example("configuration.md", "java"));
        build.write("classes/application.properties", Manual.example("configuration.md", "properties"));
        BootJars.of(Boot.V4).forEach(build::dependOn);
        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains(Manual.example("configuration.md", "ts"));
    }

    @Test
    void theTableOfJavaTypesIsRight() throws IOException {
        String table = Manual.page("java-types.md")
                .split("\\| Java \\| TypeScript \\|\n.*\n", 2)[1]
                .split("\n\n", 2)[0];
        List<String> components = new ArrayList<>();
        StringBuilder expected = new StringBuilder();
        for (String row : table.lines().toList()) {
            List<String> code = codeIn(row);
            for (String javaType : code.subList(0, code.size() - 1)) {
                expected.append("  p%d: %s;\n"
                        .formatted(components.size(), code.get(code.size() - 1).replace("\\|", "|")));
                components.add(javaType + " p" + components.size());
            }
        }
        JavaBuild build = new JavaBuild(folder)
                .source("p/All.java", "@Schematic record All(" + String.join(", ", components) + ") {}");
        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains(expected);
    }

    @Test
    void everyTagIsListed() throws IOException {
        assertThat(codeIn(Manual.page("messages.md")))
                .containsAtLeastElementsIn(
                        Stream.of(Tag.values()).map(Tag::text).toList());
    }

    @Test
    void everyOptionIsListedWithItsDefault() throws IOException {
        List<String> rows = Manual.page("options.md")
                .lines()
                .filter(line -> line.startsWith("| `"))
                .toList();
        for (Option option : Option.values()) {
            String[] cells = rows.stream()
                    .map(row -> row.split("\\|", -1))
                    .filter(row -> codeIn(row[1]).contains(option.key()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(option.key()));
            String standard = option.defaultFor(EntryPoint.PROCESSOR);
            if (!standard.isBlank()) {
                assertWithMessage(option.key()).that(codeIn(cells[2])).containsExactly(standard);
            }
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            for (Path page : Stream.concat(
                            docs.filter(file -> file.toString().endsWith(".md")),
                            Stream.of("README", "CHANGELOG", "CONTRIBUTING").map(name -> Path.of("..", name + ".md")))
                    .toList()) {
                for (Matcher link = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)")
                                .matcher(Files.readString(page));
                        link.find(); ) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertWithMessage("%s links to %s", page, link.group())
                            .that(Files.exists(target)
                                    && (link.group(2) == null
                                            || anchorsOf(target).contains(link.group(2))))
                            .isTrue();
                }
            }
        }
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> codeIn(String markdown) {
        return Pattern.compile("`([^`\n]+)`")
                .matcher(markdown)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
