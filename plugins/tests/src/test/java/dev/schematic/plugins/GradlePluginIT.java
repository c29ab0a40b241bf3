package dev.schematic.plugins;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradlePluginIT extends PluginContract {
    private static final Path HOME = Path.of("target/it/gradle-home").toAbsolutePath();
    private static final Set<String> STARTED = new HashSet<>();

    private static String gradle;

    @BeforeAll
    static void findGradle() {
        gradle = Stream.concat(
                        Stream.ofNullable(System.getenv("GRADLE")),
                        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(folder -> folder + File.separator + "gradle"))
                .filter(command -> new File(command).canExecute())
                .findFirst()
                .orElseGet(() -> leaveOut(
                        "The Gradle plugin's tests were",
                        "Put Gradle on the PATH, or name it in the variable GRADLE."));
    }

    @AfterAll
    static void stopDaemons(@TempDir Path anywhere) throws IOException {
        for (String each : STARTED) {
            new Shop(anywhere).run(true, command(each, "--stop"));
        }
    }

    @Test
    void aCopyElsewhereTakesTheFilesFromTheBuildCacheAndAnEditCompilesOnlyItsClass() throws IOException {
        shop.edit(BOOK, "on the shelf", "in " + folder.getFileName());
        gradle(true, ":app:assemble", ":records:assemble");
        String types = shop.read(TYPES);
        assertThat(gradle(true, ":app:assemble", ":records:assemble"))
                .containsMatch("(?s)Reusing configuration cache.*:app:generateSchematics UP-TO-DATE");

        shop.edit("records/src/main/java/orders/Clock.java", "1", "2 + " + folder.hashCode());
        assertThat(gradle(true, ":records:assemble", "--info")).contains("Incremental compilation of");
        shop.edit("records/src/main/resources/contracts/order.json", "total", "sum");
        gradle(true, ":records:assemble");
        assertThat(shop.read("records/build/generated/sources/annotationProcessor/java/main/orders/api/Order.java"))
                .contains("sum");

        shop = Shop.copyTo(folder.resolve("elsewhere"));
        shop.edit(BOOK, "on the shelf", "in " + folder.getFileName());
        shop.write("web/src/api/mine.ts", "mine");
        assertThat(generate(true)).contains(":app:compileSchematics FROM-CACHE");
        assertThat(shop.read(TYPES)).isEqualTo(types);
        assertThat(shop.read("web/src/api/mine.ts")).isEqualTo("mine");
    }

    @Test
    void aContinuousBuildFollowsAnEditInAnotherModule() throws Exception {
        Process build = shop.start(command(gradle, ":app:generateSchematics", "--continuous"));
        try {
            awaitInLog("Waiting for changes", build);
            shop.edit(CONTROLLER, "/books/", "/volumes/");
            awaitInLog("(?s)Change detected.*written to", build);
            assertThat(shop.read(CLIENT)).contains("/volumes/");
        } finally {
            build.destroy();
            build.waitFor();
        }
    }

    @Test
    void aNewerToolchainRunsTheStep() throws IOException {
        Path jdk = Shop.newerJdk();
        shop.write(
                "app/build.gradle",
                shop.read("app/build.gradle") + "java.toolchain.languageVersion = JavaLanguageVersion.of("
                        + Shop.versionOf(jdk) + ")");
        shop.edit(BOOK, "private String", "public Runnable task; private String");

        assertThat(gradle(
                        true,
                        ":app:generateSchematics",
                        "--no-build-cache",
                        "-Dorg.gradle.java.installations.paths=" + jdk))
                .contains("Book.java:8: [schematic:open-type]");
        assertThat(shop.read(CLIENT)).contains("/books/");
    }

    @Test
    void theOldestGradleTakesTheKotlinBlock() throws IOException {
        String oldest = Optional.ofNullable(System.getenv("OLDEST_GRADLE"))
                .orElseGet(() -> leaveOut("The test on Gradle 8.11 was", "Name it in the variable OLDEST_GRADLE."));
        String groovy = shop.read("app/build.gradle");
        Files.delete(shop.path("app/build.gradle"));
        shop.write(
                "app/build.gradle.kts",
                Shop.example("docs/builds.md", "id(\"dev.schematic\")")
                        + groovy.substring(groovy.indexOf("dependencies"))
                                .replace('\'', '"')
                                .replaceAll("(implementation|compileOnly) (.*)", "$1($2)"));

        shop.run(true, command(oldest, ":app:assemble", ":records:assemble"));

        assertThat(shop.read(TYPES)).contains("A book on the shelf.");
    }

    @Test
    void aSchematicFileThatGradleDoesNotWatchIsRefused() throws IOException {
        shop.write("common/far.json", "{ \"name\": \"Far\", \"attributes\": { \"miles\": \"number\" } }");
        shop.edit("app/src/main/java/shop/Contracts.java", "contracts/note.json", "../../../../../common/far.json");
        assertThat(generate(false)).contains("set schematic.sourceDir");

        set("app", "sourceDir", "../common");

        assertThat(generate(true)).contains("written to");
    }

    @Test
    void theProcessorAloneFindsResourcesAndOtherModulesAndRefusesARelativeFolder() throws IOException {
        gradle(true, ":alone:compileJava");
        assertThat(shop.read("alone/" + TYPES)).containsMatch("(?s)(?=.*Memo)(?=.*fullTitle)");

        shop.edit("alone/build.gradle", "${file('web/src/api')}", "web");

        assertThat(gradle(false, ":alone:compileJava")).contains("-Aschematic.outputDir is relative");
    }

    @Test
    void kotlinIsReadAfterItsCompilerAndAgainAfterAnEdit() throws IOException {
        shop.edit("settings.gradle", "'app', 'checks', 'records', 'alone'", "'notes'");
        String[] arguments = {":notes:generateSchematics", "-Pkotlin.compiler.execution.strategy=in-process"};
        gradle(true, arguments);
        assertKotlinIsRead("text");

        shop.edit("notes/src/main/kotlin/shop/Notes.kt", "val text", "val words");
        gradle(true, arguments);

        assertKotlinIsRead("words");
    }

    @Override
    String generate(boolean succeeds) throws IOException {
        return gradle(succeeds, ":app:generateSchematics");
    }

    @Override
    String check(boolean succeeds) throws IOException {
        return gradle(succeeds, ":app:generateSchematics", ":app:checkSchematics");
    }

    @Override
    String test() throws IOException {
        gradle(false, ":checks:test");
        return shop.read("checks/build/test-results/test/TEST-shop.BooksTest.xml");
    }

    @Override
    String generateAll(boolean succeeds) throws IOException {
        return gradle(succeeds, "generateSchematics");
    }

    @Override
    void set(String module, String setting, String path) throws IOException {
        shop.edit(module + "/build.gradle", "schematic { ", "schematic { " + setting + " = file('" + path + "'); ");
    }

    @Override
    void addOpenApi() throws IOException {
        shop.edit("app/build.gradle", "'client'", "'openapi'");
    }

    @Override
    String buildDirectory() {
        return "build";
    }

    @Override
    String jar() {
        return "build/libs/app.jar";
    }

    @Override
    String classes() {
        return "build/classes/java/main";
    }

    private String gradle(boolean succeeds, String... arguments) throws IOException {
        return shop.run(succeeds, command(gradle, arguments));
    }

    private static List<String> command(String launcher, String... arguments) {
        STARTED.add(launcher);
        return Stream.concat(
                        Stream.of(launcher, "--gradle-user-home", HOME.toString(), "--console=plain"),
                        Stream.of(arguments))
                .toList();
    }

    private void awaitInLog(String pattern, Process build) throws Exception {
        for (int tries = 0;
                tries < 3000
                        && build.isAlive()
                        && !Pattern.compile(pattern).matcher(shop.read("log")).find();
                tries++) {
            Thread.sleep(100);
        }
        assertThat(shop.read("log")).containsMatch(pattern);
    }

    private static String leaveOut(String what, String fix) {
        assertWithMessage(fix).that(Boolean.getBoolean("gradle.required")).isFalse();
        System.err.println("[WARNING] " + what + " LEFT OUT. " + fix);
        return Assumptions.abort(fix);
    }
}
