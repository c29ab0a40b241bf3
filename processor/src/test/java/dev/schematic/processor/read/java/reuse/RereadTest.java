package dev.schematic.processor.read.java.reuse;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.ModelCapture;
import dev.schematic.processor.testing.RereadCheck;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ApplicationsTest} has the same check for Spring's part of the reading. */
class RereadTest {
    @Test
    void anyPartOfTheWireCasesCanBeReadAgainAlone(@TempDir Path folder) {
        JavaBuild build = new JavaBuild(folder).argument("-proc:only");
        for (GeneratedFile file : JavaBuild.filesIn(Path.of("src/test/resources/wire"))) {
            String[] packageAndRoot = file.path().replace(".java", "").split("/", -1);
            build.source(file.path(), file.text());
            build.source(
                    packageAndRoot[0] + "/Selected.java",
                    "@SchematicSource(classes = " + packageAndRoot[1] + ".class) class Selected {}");
        }
        List<RereadCheck> checks = Stream.of(2, 3)
                .map(version -> new RereadCheck(ModelCapture.jackson(version).with(Option.FORMATS, "zod")))
                .toList();

        build.compileWith(Stream.concat(JavaBuild.lombok().stream(), checks.stream())
                        .toList())
                .assertClean();

        for (RereadCheck check : checks) {
            assertThat(check.faults()).isEmpty();
            assertThat(check.runsSpared()).isGreaterThan(0);
        }
    }
}
