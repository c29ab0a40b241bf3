package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code @Constant} on an enum's instance field. */
class EnumTablesTest {
    private static final String SOURCE = """
            @Schematic record Order(Status status, HTTPLevel level) {
                @Constant enum Status {
                    @JsonProperty("in-progress") OPEN("Open", "secret", HTTPLevel.LOW),
                    @JsonProperty("__proto__") DONE("It's done", "secret") { @Override void act() {} };

                    @Constant private final String shortLabel;
                    @Constant(name = "levels") private final List<HTTPLevel> level;
                    public final String hidden;

                    Status(String label, String hidden) { this(label, hidden, HTTPLevel.HIGH); }
                    Status(String label, String hidden, HTTPLevel level) { shortLabel = label; this.hidden = hidden; this.level = List.of(level); }
                    void act() {}
                }
            }
            enum HTTPLevel {
                LOW(-1, null), HIGH(100, "High");
                @JsonValue final int code;
                @Constant private String label;
                HTTPLevel(int code, String label) { this.code = code; this.label = label; }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void aTableIsKeyedByTheValuesInJsonAndHoldsOnlyMarkedFields() {
        JavaBuild build = new JavaBuild(folder).source("p/Order.java", SOURCE).source("p/Other.java", "class Other {}");
        build.compile().assertClean();
        List<GeneratedFile> files = build.generatedFiles();
        files.forEach(file -> assertThat(file.text()).doesNotContain("secret"));
        Judge node = Judge.node();
        node.add("values", files)
                .passes(
                        "assert.deepEqual(out.ORDER_STATUS_SHORT_LABEL, { 'in-progress': 'Open', ['__proto__']: \"It's done\" });")
                .passes("assert.deepEqual(out.levels, { 'in-progress': [-1], ['__proto__']: [100] });")
                .passes("assert.deepEqual([out.HTTP_LEVEL_LABEL[-1], out.HTTP_LEVEL_LABEL[100]], [null, 'High']);");
        node.verify();
        Judge tsc = Judge.tsc();
        tsc.add("types", files)
                .passes("void ((order: out.OrderInterface): string => out.ORDER_STATUS_SHORT_LABEL[order.status]);")
                .passes("void ((order: out.OrderInterface): string | null => out.HTTP_LEVEL_LABEL[order.level]);")
                .fails("void out.ORDER_STATUS_SHORT_LABEL.OPEN;");
        tsc.verify();

        build.compileOnly(List.of("p/Other.java")).assertClean();
        assertThat(build.generatedFiles()).isEqualTo(files);
    }

    @Test
    void whatCannotBeTabledIsAnErrorAtItsField() {
        JavaBuild build = new JavaBuild(folder).source("p/A.java", """
                enum A { X; @Constant final long at; A() { at = System.nanoTime(); } }
                enum B { X("x"); @Constant public String label; B(String label) { this.label = label; } }
                @JsonFormat(shape = JsonFormat.Shape.OBJECT) enum C { X("x"); @Constant public final String label; C(String label) { this.label = label; } }
                enum D { @JsonProperty("a") X(1), @JsonProperty("a") Y(2); @Constant final int rank; D(int rank) { this.rank = rank; } }
                """);
        assertThat(String.join("\n", build.compile().messages()))
                .matches("(?s)A.java:1: error.*nanoTime.*A.java:2: error.*can change.*"
                        + "A.java:3: error.*no single value.*A.java:4: error.*two constants are written as \"a\".*");
    }
}
