package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.SchematicProcessor;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Lombok adds is in the trees of a class that is being compiled, and only in the class file of any other. */
class LombokEditsTest {
    private static final String IMPORTS = "import lombok.*; import org.springframework.web.bind.annotation.*; ";

    private static final Map<String, String> PROJECT = Map.of(
            "Orders",
            "@Schematic @RestController class Orders { @PostMapping(\"/o\") Order put(@RequestBody Order order) { return order; } }",
            "Stored",
            "@Getter class Stored { private long id; }",
            "Order",
            "@Data @EqualsAndHashCode(callSuper = false) class Order extends Stored { private boolean isPaid; private List<Line> lines = new ArrayList<>(); private Buyer buyer; }",
            "Line",
            "@Getter @Builder @NoArgsConstructor @AllArgsConstructor class Line { @Builder.Default private String unit = \"kg\"; private int count; }",
            "Buyer",
            "@Value class Buyer { String name; Tier tier; }",
            "Tier",
            "@RequiredArgsConstructor enum Tier { GOLD(\"g\"); @Getter @JsonValue private final String code; }");

    private record Edit(String file, String before, String after) {}

    private static final List<Edit> EDITS = List.of(
            new Edit("Stored", "private long id", "@Getter(AccessLevel.NONE) private long id"),
            new Edit("Stored", " class Stored {", " class Stored { private String owner;"),
            new Edit("Order", "boolean isPaid", "Boolean isPaid"),
            new Edit("Order", "private Buyer", "public String getNote() { return null; } private Buyer"),
            new Edit("Line", "String unit = \"kg\"", "Integer unit = 1"),
            new Edit("Line", "@Getter @Builder", "@lombok.experimental.Accessors(fluent = true) @Getter @Builder"),
            new Edit("Buyer", "Tier tier", "@JsonProperty(\"rank\") Tier tier"),
            new Edit("Tier", "\"g\"", "\"gold\""));

    @TempDir
    Path folder;

    private final Map<String, String> sources = new TreeMap<>(PROJECT);

    @Test
    void afterEachEditTheOutputIsThatOfACleanBuild() {
        JavaBuild build = cleanBuild("partial");
        List<Edit> edits = new ArrayList<>(EDITS);
        Collections.shuffle(edits, new Random(1));

        for (Edit edit : edits) {
            List<GeneratedFile> before = build.generatedFiles();
            String path = "p/" + edit.file() + ".java";
            String text = sources.get(edit.file()).replace(edit.before(), edit.after());
            sources.put(edit.file(), text);

            assertThat(build.source(path, IMPORTS + text)
                            .compileOnly(List.of(path), processors())
                            .succeeded())
                    .isTrue();

            assertWithMessage("%s", edit).that(build.generatedFiles()).isNotEqualTo(before);
            assertWithMessage("%s", edit)
                    .that(build.generatedFiles())
                    .isEqualTo(cleanBuild("clean" + EDITS.indexOf(edit)).generatedFiles());
        }
    }

    @Test
    void aNewClassIsSeenThoughLombokClaimsAllItsAnnotations() {
        sources.put("Stored", "@JsonTypeInfo(use = JsonTypeInfo.Id.NAME) " + PROJECT.get("Stored"));
        sources.put("Buyer", "@Value class Buyer { Stored last; }");
        JavaBuild build = cleanBuild("partial");
        sources.put("Refund", "@Getter class Refund extends Stored { private int cents; }");

        build.source("p/Refund.java", IMPORTS + sources.get("Refund"))
                .compileOnly(List.of("p/Refund.java"), processors())
                .assertClean();

        assertThat(build.generated("schematics.ts")).contains("cents");
        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());
    }

    private JavaBuild cleanBuild(String name) {
        JavaBuild clean = new JavaBuild(folder.resolve(name))
                .option("formats", "typescript,zod,client")
                .option("contract", "off");
        sources.forEach((file, text) -> clean.source("p/" + file + ".java", IMPORTS + text));
        JavaBuild.Result result = clean.compileWith(processors());
        assertWithMessage("%s", result.messages()).that(result.succeeded()).isTrue();
        return clean;
    }

    private static List<Processor> processors() {
        List<Processor> processors = new ArrayList<>(JavaBuild.lombok());
        processors.add(new SchematicProcessor());
        return processors;
    }
}
