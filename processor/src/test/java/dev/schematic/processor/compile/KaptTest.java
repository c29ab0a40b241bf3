package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KaptTest {
    @Test
    void theOptionThatKaptPassesStopsTheProcessor(@TempDir Path folder) {
        JavaBuild build = new JavaBuild(folder)
                .source("p/Stub.java", "@Schematic record Stub(String name) {}")
                .argument("-Akapt.kotlin.generated=" + folder);

        JavaBuild.Result result = build.compile();

        assertThat(result.succeeded()).isFalse();
        assertThat(result.messages().toString()).containsMatch("error: \\[schematic:kapt].*schematic-maven-plugin");
        assertThat(build.generatedFiles()).isEmpty();
    }
}
