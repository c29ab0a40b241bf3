package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NullnessTest {
    @TempDir
    Path folder;

    @Test
    void typeUseAnnotationsAndEnumValuesAreReadFromALibrary() {
        JavaBuild library = new JavaBuild(folder.resolve("library")).source("lib/Sheet.java", """
                public class Sheet extends Base<@Nullable Long> {
                    public @Nullable String title;
                    public Map<String, ? extends @Nullable List<@Nullable String> @Nullable []> cells;
                    public Sheet.@Nullable Inner inner;
                    public Unit unit;
                    private @Nullable Integer count;
                    public Integer getCount() { return count; }
                    public class Inner { public int a; }
                    public enum Unit { KG("kg"), L("l") {}; private final String s; Unit(String s) { this.s = s; } @Override public String toString() { return s; } }
                }
                class Base<T extends @Nullable Object> { public T id; }
                """);
        library.compileWith(List.of()).assertClean();
        JavaBuild build = new JavaBuild(folder.resolve("app"))
                .dependOn(library.classes())
                .source("p/Doc.java", "@Schematic record Doc(lib.Sheet sheet) {}");
        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains("""
                  id: number | null;
                  title: string | null;
                  cells: { [key: string]: Array<Array<string | null> | null> | null };
                  inner: SheetInnerInterface | null;
                  unit: SheetUnitEnum;
                  count: number | null;
                """);
        assertThat(build.generated("schematics.ts")).contains("export type SheetUnitEnum = 'kg' | 'l';");
    }

    @Test
    void withTheOptionNullableOnlyWhatSaysSoIsNotNull() {
        JavaBuild build = new JavaBuild(folder)
                .option("nullable", true)
                .source("marked/package-info.java", "@org.jspecify.annotations.NullMarked\npackage marked;")
                .source(
                        "marked/Marked.java",
                        "@Schematic record Marked(List<String> a, @Nullable String b) { @NullUnmarked public String getC() { return null; } }")
                .source("p/Plain.java", """
                        @Schematic record Plain(List<String> d, int e, @jakarta.validation.constraints.NotBlank String f, List<@NonNull String> g,
                                @jakarta.validation.constraints.NotNull(groups = Runnable.class) String h, @JsonInclude(JsonInclude.Include.NON_NULL) String i) {}
                        """);
        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")
                        .lines()
                        .filter(line -> line.startsWith("  ") && line.endsWith(";"))
                        .map(String::strip))
                .containsExactly(
                        "a: Array<string>;",
                        "b: string | null;",
                        "c: string | null;",
                        "d: Array<string | null> | null;",
                        "e: number;",
                        "f: string;",
                        "g: Array<string> | null;",
                        "h: string | null;",
                        "i?: string;");
    }
}
