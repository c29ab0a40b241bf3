package dev.schematic.processor.read.java.settings;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Libraries are matched by name, so small stand-ins serve for their classes here. */
class ForeignClassesTest {
    @TempDir
    Path folder;

    private JavaBuild build(String used) {
        return new JavaBuild(folder)
                .source("com/google/protobuf/MessageLiteOrBuilder.java", "public interface MessageLiteOrBuilder {}")
                .source(
                        "com/google/gson/annotations/SerializedName.java",
                        "public @interface SerializedName { String value(); }")
                .source(
                        "jakarta/json/bind/annotation/JsonbProperty.java",
                        "public @interface JsonbProperty { String value(); }")
                .source("p/Used.java", used)
                .source("p/Holder.java", "@Schematic record Holder(Used used) {}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class Used implements com.google.protobuf.MessageLiteOrBuilder { public int getSize() { return 1; } }      | protobuf
            class Used { @com.google.gson.annotations.SerializedName("a") public int b; }                              | Gson
            record Used(@jakarta.json.bind.annotation.JsonbProperty("a") int b) {}                                     | JSON-B
            """)
    void aClassWhoseJsonIsNotItsGettersIsWidened(String used, String library) {
        JavaBuild build = build(used);

        List<String> messages = build.compile().messages();

        assertThat(messages).hasSize(1);
        assertThat(messages.get(0)).containsMatch("Used.java:1: warning: \\[schematic:foreign-class].*" + library);
        assertThat(build.generated("schematics.ts")).contains("used: unknown;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class Used { @com.google.gson.annotations.SerializedName("a") @JsonProperty public int b; }      | nullable=false
            class Used { @com.google.gson.annotations.SerializedName("a") public int b; }                    | jackson=3
            """)
    void oneThatJacksonWritesPlainlyIsRead(String used, String option) {
        JavaBuild build = build(used).argument("-Aschematic." + option);

        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains("  b: number;");
    }

    @Test
    void aLibrarysTypeWithoutItsModuleIsWidened() {
        JavaBuild build = build("record Used(com.google.common.collect.Multimap<String, String> pages) {}");

        assertThat(build.compile().messages().toString())
                .containsMatch("foreign-class.*Used.pages uses Multimap.*GuavaModule");
        assertThat(build.generated("schematics.ts")).contains("pages: unknown;");
    }
}
