package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.schematic.processor.SchematicProcessor;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.testing.AfterCompilationProcessor;
import dev.schematic.processor.testing.JavaBuild;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;

/** What we rely on javac for, once it has written the class files. */
class AfterCompilationTest {
    private static final String SHOP = """
            class Shop {
                Runnable task = new Runnable() {
                    public void run() {
                        System.out.println();
                    }
                };
                @SuppressWarnings("schematic")
                int quiet() {
                    return 1;
                }
            }""";
    private static final String UNIT = """
            /** A unit. */
            @Schematic enum Unit {
                KG("kg");
                @JsonValue final String symbol;
                Unit(String symbol) { this.symbol = symbol; }
            }""";

    @TempDir
    Path folder;

    @Test
    void everyClassFileCanBeRead() {
        JavaBuild build = new JavaBuild(folder).source("p/Earlier.java", "class Earlier {}");
        build.compile().assertClean();
        List<String> names = List.of(
                "p/Shop",
                "p/Shop$1",
                "p/Earlier",
                "java/util/Map$Entry",
                "javax/sql/DataSource",
                "org/junit/jupiter/api/Test");
        List<String> found = new ArrayList<>();

        build.source("p/Shop.java", SHOP)
                .compileOnly(List.of("p/Shop.java"), after(classes -> {
                    names.forEach(name -> found.add(new ClassReader(classes.classFile(name)).getClassName()));
                    assertThat(classes.classFile("p/Missing")).isNull();
                    assertThat(classes.hasCode()).isTrue();
                }))
                .assertClean();

        assertThat(found).isEqualTo(names);
    }

    @Test
    void anOldClassFileIsNotTakenForOneThatWasNotWritten() {
        JavaBuild build = new JavaBuild(folder).source("p/Shop.java", SHOP);
        build.compile().assertClean();
        List<Object> answers = new ArrayList<>();

        build.argument("-proc:only")
                .compileWith(after(
                        classes -> answers.addAll(Arrays.asList(classes.hasCode(), classes.classFile("p/Shop$1")))));

        assertThat(answers).containsExactly(false, null);
    }

    @Test
    void aMessageSitsOnALineOfCodeUnlessItIsSuppressedThere() {
        AfterCompilationProcessor reporter = new AfterCompilationProcessor() {
            @Override
            protected void onCompiled(JavaClasses classes) {
                Diagnostics diagnostics = new Diagnostics();
                diagnostics.warning(Tag.OPEN_TYPE, classes.originAt("p/Shop$1", 4), "Here.");
                diagnostics.warning(Tag.OPEN_TYPE, classes.originAt("p/Shop", 9), "Not here.");
                diagnostics.warning(Tag.OPEN_TYPE, classes.originAt("org/junit/jupiter/api/Test", 7), "There.");
                new Messages(classes, Options.defaults(EntryPoint.PROCESSOR), name -> false).print(diagnostics);
            }
        };

        assertThat(new JavaBuild(folder)
                        .source("p/Shop.java", SHOP)
                        .compileWith(List.of(reporter))
                        .messages())
                .containsExactly(
                        "Shop.java:4: warning: [schematic:open-type] Here.",
                        "warning: Test.java:7: [schematic:open-type] There.");
    }

    @Test
    void sourcesAndClassFilesMayBeInMemory() {
        JavaFileObject open = JavaFileObjects.forSourceString(
                "p.Open", JavaBuild.complete("p/Open.java", "@Schematic record Open(\nRunnable task) {}"));

        var compilation = Compiler.javac()
                .withProcessors(new SchematicProcessor())
                .compile(open, JavaFileObjects.forSourceString("p.Unit", JavaBuild.complete("p/Unit.java", UNIT)));

        CompilationSubject.assertThat(compilation)
                .hadWarningContaining("open-type")
                .inFile(open)
                .onLine(2);
        CompilationSubject.assertThat(compilation)
                .generatedFile(StandardLocation.CLASS_OUTPUT, "schematics/schematics.ts")
                .contentsAsUtf8String()
                .containsMatch("(?s)A unit\\..*'kg'");
    }

    @Test
    void withoutClassFilesThereIsOneWarningAndOutputDirStays() {
        JavaBuild build = new JavaBuild(folder)
                .option("outputDir", folder.resolve("out"))
                .source("p/A.java", "@Schematic record A(int before) {}");
        build.compile().assertClean();

        JavaBuild.Result result = build.argument("-proc:only")
                .source(
                        "p/A.java",
                        "@Schematic record A(int after) { @Constant static final List<String> ALL = List.of(); }")
                .source("p/Unit.java", UNIT)
                .compile();

        assertThat(result.succeeded()).isTrue();
        assertThat(result.messages()).hasSize(1);
        assertThat(result.messages().get(0)).startsWith("warning: [schematic:no-class-files]");
        assertThat(build.generated("schematics.ts")).contains("after");
        assertThat(build.read("out/schematics.ts")).contains("before");
    }

    @Test
    void anErrorOfOursLeavesTheClassFilesOlderThanTheirSources() throws IOException {
        JavaBuild build = new JavaBuild(folder).source("p/A.java", "\n@Schematic(primaryKey = \"no\") record A() {}");

        JavaBuild.Result result = build.compile();

        assertThat(result.succeeded()).isFalse();
        assertThat(result.messages().get(0)).startsWith("A.java:2: error:");
        assertThat(Files.getLastModifiedTime(build.classes().resolve("p/A.class")))
                .isLessThan(Files.getLastModifiedTime(folder.resolve("src/p/A.java")));
    }

    @Test
    void underWerrorAWarningFailsTheBuildUnlessItIsSuppressed() {
        JavaBuild build =
                new JavaBuild(folder).argument("-Werror").source("p/A.java", "@Schematic record A(Runnable task) {}");

        assertThat(build.compile().succeeded()).isFalse();
        assertThat(build.generatedFiles()).isEmpty();
        build.option("suppress", "open-type").compile().assertClean();
    }

    @Test
    void nothingThatIsNotMarkedIsStored() throws IOException {
        JavaBuild build = new JavaBuild(folder)
                .argument(
                        "-s",
                        Files.createDirectories(folder.resolve("generated")).toString())
                .source(
                        "p/A.java",
                        "@Schematic record A(int a) { static final String KEY = \"hunter2\"; } /** Also hunter2. */ class B {}");

        build.compile().assertClean();

        assertThat(JavaBuild.filesIn(folder.resolve("generated")).toString()).contains("p.B");
        assertThat(JavaBuild.filesIn(folder.resolve("generated")).toString()).doesNotContain("hunter2");
    }

    @Test
    void theJavadocOfAnEarlierClassIsReadInTheCompilersEncoding() throws IOException {
        JavaBuild build = new JavaBuild(folder)
                .argument("-encoding", "ISO-8859-1")
                .source("p/A.java", "")
                .source("p/B.java", "class B {}");
        Files.writeString(
                folder.resolve("src/p/A.java"),
                JavaBuild.complete("p/A.java", "/** Caf\u00e9. */ @Schematic record A() {}"),
                Charset.forName("ISO-8859-1"));
        build.compile().assertClean();

        build.option("readonly", true).compileOnly(List.of("p/B.java")).assertClean();

        assertThat(build.generated("schematics.ts")).contains("Caf\u00e9.");
    }

    private static List<AfterCompilationProcessor> after(Consumer<JavaClasses> action) {
        return List.of(new AfterCompilationProcessor() {
            @Override
            protected void onCompiled(JavaClasses classes) {
                action.accept(classes);
            }
        });
    }
}
