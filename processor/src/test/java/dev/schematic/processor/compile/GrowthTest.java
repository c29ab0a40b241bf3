package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Output grows in step with the input, or the build stops at a stated limit. */
class GrowthTest {
    private static final String IMPORTS =
            "import org.springframework.web.bind.annotation.*; import jakarta.validation.*; "
                    + "import jakarta.validation.constraints.*; import jakarta.validation.groups.*; ";

    @TempDir
    Path folder;

    @Test
    void entitiesThatAllLeadToEachOtherAreEachWrittenOnce() {
        StringBuilder source = new StringBuilder(IMPORTS);
        StringBuilder handlers = new StringBuilder();
        for (int i = 0; i < 24; i++) {
            source.append("class E%d { public void setId(long id) {} %s }"
                    .formatted(i, each(24, "public void setE#(E# e) {} public E# getE#() { return null; }", " ")));
            handlers.append("@GetMapping(\"/%d\") void find%d(E%d query) {}".formatted(i, i, i));
        }
        JavaBuild build = new JavaBuild(folder)
                .source("p/Shop.java", source + "@Schematic @RestController class Shop {" + handlers + "}")
                .option("formats", "typescript,client,query,openapi");

        build.compile().assertClean();

        assertThat(build.generated("schematics.client.ts").length()).isLessThan(10 * source.length());
        assertThat(build.generated("schematics.openapi.json").length()).isLessThan(10 * source.length());
        assertThat(build.generated("schematics.openapi.json")).contains("\"e23.id\"");
        assertThat(build.generated("schematics.openapi.json")).contains("nested further are not listed");
    }

    @ParameterizedTest
    @CsvSource({"4,false", "10,true", "24,true"})
    void groupsThatAreConvertedIntoEveryCombinationStopAtTheLimit(int count, boolean stops) {
        StringBuilder source = new StringBuilder(IMPORTS + each(count, "interface G# {}", " "));
        for (int i = 0; i < count; i++) {
            source.append("class E%d { %s }"
                    .formatted(
                            i,
                            each(
                                    count,
                                    "@NotNull(groups = G#.class) public String s#; @Valid @ConvertGroup(from = G" + i
                                            + ".class, to = G#.class) public E# e#;",
                                    " ")));
        }
        source.append("@Schematic @RestController class Shop { @PostMapping void add(@RequestBody "
                + "@org.springframework.validation.annotation.Validated({" + each(count, "G#.class", ",")
                + "}) E0 body) {} }");

        List<String> messages = new JavaBuild(folder)
                .source("p/Shop.java", source.toString())
                .option("formats", "client")
                .compile()
                .messages();

        assertThat(messages).hasSize(stops ? 1 : 0);
        assertThat(messages.toString().contains("more than 64 combinations of groups"))
                .isEqualTo(stops);
    }

    @Test
    void aGenericClassThatShufflesItsArgumentsStopsAtTheLimit() {
        JavaBuild build = new JavaBuild(folder)
                .option("formats", "json-schema")
                .source("p/Shop.java", each(9, "record R#() {}", " ") + """
                record Mix<A, B, C, D, E, F, G, H, I>(Mix<B, A, C, D, E, F, G, H, I> swapped, Mix<B, C, D, E, F, G, H, I, A> turned) {}
                @Schematic record Shop(Mix<%s> mix) {}""".formatted(each(9, "R#", ",")));

        assertThat(build.compile().messages().toString()).contains("20,000 copies in all are the limit");
    }

    /** The text once for each number below the count, which takes the place of {@code #}. */
    private static String each(int count, String text, String between) {
        return IntStream.range(0, count)
                .mapToObj(i -> text.replace("#", String.valueOf(i)))
                .collect(Collectors.joining(between));
    }
}
