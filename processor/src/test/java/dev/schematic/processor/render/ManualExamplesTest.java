package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.testing.Schematics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these pages, a comment before a block of code says that it is a schematic file, or a part of their output. */
class ManualExamplesTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("<!-- (file|output|printed): (\\S+)(.*?) -->\n```\\w+\n(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"output.md", "schematic-files.md", "from-shapeshifter.md"})
    void theExamplesGiveTheOutputShown(String page, @TempDir Path folder) throws IOException {
        Matcher example = EXAMPLE.matcher(Files.readString(Path.of("../docs", page)));
        int outputs = 0;
        while (example.find()) {
            if (example.group(1).equals("file")) {
                Files.writeString(folder.resolve(example.group(2)), example.group(4));
                continue;
            }
            boolean printed = example.group(1).equals("printed");
            Options options = printed
                    ? Schematics.options(EntryPoint.CLI, example.group(2) + example.group(3))
                    : Schematics.options(EntryPoint.PROCESSOR, example.group(3));
            Schematics run = new Schematics(options, List.of(folder));

            assertThat(printed ? run.combined() : Models.text(run.files(), example.group(2)))
                    .contains(example.group(4));
            assertThat(run.messages()).isEmpty();
            outputs++;
        }
        assertThat(outputs).isGreaterThan(0);
    }
}
