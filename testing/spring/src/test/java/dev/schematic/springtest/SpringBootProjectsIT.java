package dev.schematic.springtest;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Real Maven projects outside our reactor, whose only set-up is the manual's. Their tests' reports are judged here. */
class SpringBootProjectsIT {
    private static final Path PROJECTS = Path.of("target/it/projects").toAbsolutePath();
    private static final String PASSED = "passed";
    private static final String NO_EMAIL =
            "`: `$.author.email` is null, but `Author.email` (Author.java:5) is typed `string`. Mark it `@Nullable`.";
    private static final Map<String, String> LIES = Map.ofEntries(
            Map.entry("lieNull", "`GET /books/2" + NO_EMAIL),
            Map.entry("lieLater", "`GET /books/2/later" + NO_EMAIL),
            Map.entry("lieEmpty", "`GET /books/lost`: the body is empty"),
            Map.entry(
                    "lieDeclaredType",
                    "`GET /books/misdeclared`: `$` is an array, but `BookController.misdeclared` (BookController.java:"),
            Map.entry("lieMissing", "`GET /books/1`: `$.id` is missing, but `Book.id` (Book.java:6)"),
            Map.entry(
                    "lieExtra",
                    "`GET /books/1`: `$.author.passwordHash` is sent, but `Author` (Author.java:5) does not declare it."),
            Map.entry(
                    "lieKind", "`GET /books/1`: `$.offers[0].priceInCents` is a string, but `Offer.Sale.priceInCents`"),
            Map.entry("lieEnum", "`GET /books/1`: `$.genre` is \"POETRY\", but `Book.genre`"),
            Map.entry(
                    "lieUnionMember",
                    "`GET /books/1`: `$.offers[1].priceInCents` is missing, but `Offer.Sale.priceInCents`"),
            Map.entry("lieTypeId", "`GET /books/1`: `$.offers[1].kind` is \"gift\", but `Book.offers`"),
            Map.entry("lieInAHandlersError", "`GET /books/refused` (status 400): `$.id` is missing"),
            Map.entry(
                    "lieInAnAdvicesError",
                    "`GET /books/0` (status 410): `$.reason` is null, but `Refusals.Refusal.reason`"));

    private static final String AROUND_EXAMPLE = """
            package shop;

            import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
            import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

            import dev.schematic.springtest.ContractCheck;
            import org.junit.jupiter.api.Test;

            @Boot.Slice
            class ManualTest {
                @org.springframework.beans.factory.annotation.Autowired
                org.springframework.test.web.servlet.MockMvc mvc;

                %s
            }
            """;

    /** By project and class, each test's failure. */
    private static final Map<String, Map<String, String>> OUTCOMES = new HashMap<>();

    private static String log;

    @BeforeAll
    static void runTheirTests() throws Exception {
        FileSystemUtils.deleteRecursively(PROJECTS);
        FileSystemUtils.copyRecursively(Path.of("src/it"), PROJECTS);
        // Our own build files name the dependency too, and must not be what makes it work.
        Files.createDirectory(PROJECTS.resolve(".git"));
        for (String project : List.of("boot3", "boot4", "webflux", "testng")) {
            Path pom = PROJECTS.resolve(project + "/pom.xml");
            Files.writeString(pom, Files.readString(pom).replace("<!-- docs/contract-tests.md -->", example("xml")));
        }
        for (String project : List.of("boot3", "boot4")) {
            FileSystemUtils.copyRecursively(PROJECTS.resolve("shop"), PROJECTS.resolve(project + "/src"));
            Files.writeString(
                    PROJECTS.resolve(project + "/src/test/java/shop/ManualTest.java"),
                    AROUND_EXAMPLE.formatted(example("java")));
        }
        FileSystemUtils.copyRecursively(PROJECTS.resolve("shop/main"), PROJECTS.resolve("testng/src/main"));
        String repository =
                Path.of(System.getProperty("localRepository")).toUri().toString();
        Files.writeString(
                PROJECTS.resolve("settings.xml"),
                Files.readString(Path.of("../../processor/src/it/settings.xml"))
                        .replace("@localRepository@", repository));

        log = maven("test");
        for (String project : List.of("boot3", "boot4", "webflux", "testng")) {
            try (Stream<Path> reports = Files.list(PROJECTS.resolve(project + "/target/surefire-reports"))) {
                for (Path report :
                        reports.filter(file -> file.toString().endsWith(".xml")).toList()) {
                    read(project, report);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "boot3,SliceTest",
        "boot3,OwnMockMvcTest",
        "boot3,PortTest",
        "boot3,StandaloneTest",
        "boot4,StandaloneTest",
        "boot4,SliceTest",
        "boot4,OwnMockMvcTest",
        "boot4,PortTest"
    })
    void eachLieFailsItsTestAndNothingElseDoes(String project, String testClass) {
        Map<String, String> outcomes = OUTCOMES.get(project + testClass);

        assertThat(outcomes.keySet()).containsAtLeastElementsIn(LIES.keySet());
        assertThat(outcomes.keySet()).containsAtLeast("trueAnswers", "whatAFilterMends", "switchedOff", "onlyReported");
        outcomes.forEach((test, outcome) -> {
            assertWithMessage(test).that(outcome).startsWith(LIES.getOrDefault(test, PASSED));
            assertWithMessage(test).that(outcome).ignoringCase().doesNotContain("secret");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"boot3", "boot4"})
    void parallelTestsGetOnlyTheirOwnFailures(String project) {
        Map<String, String> outcomes = new TreeMap<>(OUTCOMES.get(project + "ParallelTest"));

        String ofTheClass = outcomes.keySet().stream()
                .filter(test -> !test.matches("(lie|true|sends).*"))
                .findFirst()
                .orElseThrow();
        assertThat(outcomes.remove(ofTheClass)).startsWith("`GET /books/7" + NO_EMAIL + "\nOne of these sent it");
        assertThat(outcomes).hasSize(10);
        outcomes.forEach((test, outcome) -> assertWithMessage(test)
                .that(outcome)
                .isEqualTo(test.startsWith("lie") ? "`GET /books/" + test.charAt(3) + NO_EMAIL : PASSED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"boot3", "boot4"})
    void aMapperThatDiffersFailsOneTestWithoutARequest(String project) {
        Map<String, String> outcomes = OUTCOMES.get(project + "MapperTest");

        assertThat(outcomes.get("first")).startsWith("The mapper writes `price_in_cents`, but `Offer.Sale`");
        assertThat(outcomes.get("second")).isEqualTo(PASSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"boot3", "boot4"})
    void theContractStaysOutOfTheClassesAndTheManualsExamplePasses(String project) throws Exception {
        try (Stream<Path> files = Files.walk(PROJECTS.resolve(project + "/target/classes"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.contains("contract")))
                    .isEmpty();
        }
        assertThat(OUTCOMES.get(project + "ManualTest").values()).containsExactly(PASSED);
    }

    @Test
    void reportsAndTheSummaryArePrinted() {
        assertThat(log).contains("[schematic] `GET /books/9" + NO_EMAIL);
        assertThat(log).doesNotContain("/books/8");
        assertThat(log.split("\\[schematic] The tests called 7 of 8 endpoints", -1))
                .hasLength(3);
        assertThat(log).contains("[schematic] No test called:\n  DELETE /books/{id}\n");
    }

    @Test
    void underTestNgTheTestWithTheMismatchFails() {
        String lie = "`GET /books/2" + NO_EMAIL;

        assertThat(OUTCOMES.get("testngNgTest"))
                .containsExactly("lieNull", lie, "trueAnswer", PASSED, "lieStandalone", lie, "switchedOff", PASSED);
    }

    @Test
    void webFluxIsSaidNotToBeChecked() {
        assertThat(log).contains("[schematic] ReactiveTest runs on WebFlux, so its answers are NOT checked");
        assertThat(OUTCOMES.get("webfluxReactiveTest")).containsExactly("starts", PASSED);
    }

    @Test
    void aMissingOrStaleContractFailsWithTheCause() throws Exception {
        Path contract = PROJECTS.resolve("boot3/target/generated-sources/annotations/schematic.contract.json");
        Files.delete(contract);
        Path author = PROJECTS.resolve("boot4/src/main/java/shop/Author.java");
        Files.writeString(author, Files.readString(author).replace("website", "homepage"));
        String classes = PROJECTS.resolve("boot4/target/classes").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes, author.toString()))
                .isEqualTo(0);

        String output = maven("surefire:test", "-pl", "boot3,boot4", "-Dtest=MapperTest#second");

        assertThat(output).contains("The contract (schematic.contract.json) is missing for");
        assertThat(output).contains("is stale: shop.Author has changed since Schematic's processor last ran");
        assertThat(output).doesNotContain("Failures: 0");
    }

    private static String example(String language) throws Exception {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("../../docs/contract-tests.md")));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }

    private static void read(String project, Path report) throws Exception {
        NodeList tests = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getElementsByTagName("testcase");
        for (int i = 0; i < tests.getLength(); i++) {
            Element test = (Element) tests.item(i);
            String outcome = PASSED;
            for (String kind : List.of("failure", "error", "skipped")) {
                if (test.getElementsByTagName(kind).item(0) instanceof Element found) {
                    outcome = found.getAttribute("message");
                }
            }
            String testClass = test.getAttribute("classname").replaceFirst(".*\\.", "");
            OUTCOMES.computeIfAbsent(project + testClass, key -> new TreeMap<>())
                    .put(test.getAttribute("name"), outcome);
        }
    }

    private static String maven(String... arguments) throws Exception {
        StringBuilder output = new StringBuilder();
        InvocationRequest request = new DefaultInvocationRequest()
                .addArgs(List.of(arguments))
                .addArgs(List.of("-B", "-ntp", "-Dmaven.test.failure.ignore", "-DargLine=-XX:TieredStopAtLevel=1"))
                .setBaseDirectory(PROJECTS.toFile())
                .setGlobalSettingsFile(PROJECTS.resolve("settings.xml").toFile())
                .setLocalRepositoryDirectory(new File(System.getProperty("it.repository")))
                .setOutputHandler(line -> output.append(line).append('\n'))
                .setInputStream(InputStream.nullInputStream())
                .setMavenOpts("-XX:TieredStopAtLevel=1");
        int exitCode = new DefaultInvoker().execute(request).getExitCode();
        Files.writeString(PROJECTS.resolve("maven.log"), output, CREATE, APPEND);
        assertWithMessage(output.toString()).that(exitCode).isEqualTo(0);
        return output.toString();
    }
}
