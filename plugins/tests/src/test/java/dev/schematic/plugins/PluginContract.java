package dev.schematic.plugins;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What both plugins promise, shown by real builds. */
abstract class PluginContract {
    static final String TYPES = "web/src/api/schematics.ts";
    static final String CLIENT = "web/src/api/schematics.client.ts";
    static final String BOOK = "books/src/main/java/shop/books/Book.java";
    static final String CONTROLLER = "books/src/main/java/shop/books/BookController.java";

    @TempDir
    Path folder;

    Shop shop;

    /** Generates in the module {@code app}, and gives the log. */
    abstract String generate(boolean succeeds) throws IOException;

    /** Checks the committed output of {@code app}. */
    abstract String check(boolean succeeds) throws IOException;

    /** Packages {@code app}, and runs the tests of {@code checks}, which fail. Gives their report. */
    abstract String test() throws IOException;

    /** Generates in {@code app} and in {@code records}. */
    abstract String generateAll(boolean succeeds) throws IOException;

    abstract void set(String module, String setting, String path) throws IOException;

    abstract void addOpenApi() throws IOException;

    abstract String buildDirectory();

    abstract String jar();

    abstract String classes();

    @BeforeEach
    void copy() throws IOException {
        shop = Shop.copyTo(folder.resolve("shop"));
    }

    @Test
    void theOutputFollowsEachKindOfEdit() throws IOException {
        shop.write("web/src/api/mine.ts", "mine");
        assertThat(generate(true)).containsMatch("Schematic: 1 endpoint and \\d+ types, written to .*api");
        String first = shop.read(TYPES);
        assertThat(first).containsMatch("(?s)A book on the shelf.*fullTitle: string;");
        assertThat(shop.path("web/src/api").toFile().list())
                .asList()
                .containsExactly("mine.ts", "schematics.ts", "schematics.client.ts", "schematics.client.runtime.ts");

        Path fingerprint = shop.path("app/" + buildDirectory() + "/schematic-work/schematic.fingerprint");
        List<FileTime> times =
                List.of(Files.getLastModifiedTime(fingerprint), Files.getLastModifiedTime(shop.path(TYPES)));
        assertThat(generate(true)).contains("up to date in");
        assertThat(List.of(Files.getLastModifiedTime(fingerprint), Files.getLastModifiedTime(shop.path(TYPES))))
                .isEqualTo(times);

        assertThat(after(BOOK, "on the shelf", "in the window", TYPES)).contains("A book in the window.");
        assertThat(after(BOOK, "in the window", "on the shelf", TYPES)).isEqualTo(first);
        assertThat(after(CONTROLLER, "/books/", "/volumes/", CLIENT)).contains("/volumes/");
        assertThat(after(BOOK, "\"isbn\"", "\"ean\"", TYPES)).contains("ean: string");
        assertThat(after(BOOK, "\"Emma\"", "null", TYPES)).contains("fullTitle: string | null;");
        assertThat(after("app/src/main/resources/application.properties", "LOWER_CAMEL", "SNAKE", TYPES))
                .contains("full_title");
        assertThat(after("app/src/main/resources/contracts/note.json", "text", "body", TYPES))
                .contains("body: string");

        String last = shop.read(TYPES);
        Files.delete(shop.path(TYPES));
        assertThat(check(false)).contains("[schematic:out-of-date]");
        generate(true);
        assertThat(shop.read(TYPES)).isEqualTo(last);
        assertThat(shop.read("web/src/api/mine.ts")).isEqualTo("mine");
    }

    @Test
    void aBreakOfTheBaselineFailsEveryBuildOnItsLineInAnotherModule() throws IOException {
        addOpenApi();
        generate(true);
        String good = shop.read(TYPES);
        shop.write("app/api.json", shop.read("web/src/api/schematics.openapi.json"));
        set("app", "baseline", "api.json");
        check(true);

        shop.edit("app/api.json", "\"fullTitle\"", "\"longTitle\"");

        for (int build = 0; build < 2; build++) {
            assertThat(generate(false)).containsMatch("Book.java:6: \\[schematic:breaking-change].*longTitle");
        }
        assertThat(shop.read(TYPES)).isEqualTo(good);
    }

    @Test
    void theTestsOfAnotherModuleAreHeldToTheContractAndTheJarHasNothingOfOurs() throws IOException {
        assertThat(test()).containsMatch("GET /books/1.*full");

        try (ZipFile jar = new ZipFile(shop.path("app/" + jar()).toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).toList().toString()).doesNotContain("schematic");
        }
    }

    @Test
    void theProcessorBesideThePluginOnlyGeneratesRecordsAndTwoModulesCannotShareAFile() throws IOException {
        generateAll(true);
        assertThat(shop.read("records/" + buildDirectory() + "/schematics/schematics.ts"))
                .contains("readonly total: number");
        assertThat(shop.path("records/" + classes()).toFile().list()).asList().doesNotContain("schematics");
        assertThat(Files.exists(shop.path("records/" + classes() + "/orders/api/Order.class")))
                .isTrue();

        set("records", "outputDir", "../web/src/api");

        assertThat(generateAll(false))
                .containsMatch("The modules :?(app|records) and :?(app|records) would both write");
    }

    /** The module {@code notes} mixes Kotlin and Java. Only one test includes it, since its compiler is slow to start. */
    void assertKotlinIsRead(String textName) throws IOException {
        assertThat(shop.read(TYPES))
                .containsMatch(
                        "(?s)(?=.*" + textName
                                + ": string;\\s+tags: Array<string \\| null>;\\s+isPinned\\?: boolean)(?=.*note: NoteInterface)(?=.*fullTitle)");
    }

    private String after(String file, String before, String after, String output) throws IOException {
        shop.edit(file, before, after);
        generate(true);
        return shop.read(output);
    }
}
