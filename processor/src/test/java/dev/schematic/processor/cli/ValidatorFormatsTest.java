package dev.schematic.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Schematics;
import dev.schematic.processor.testing.Validators;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats {@code zod} and {@code json-schema} on the command line. */
class ValidatorFormatsTest {
    @TempDir
    Path root;

    private Run run(String flags) {
        Schematics.write(root.resolve("tag.json"), "{'name': 'Tag', 'attributes': {'label': 'string'}}");
        return Run.in(root, flags + " ~/tag.json");
    }

    @Test
    void zodComesWithTheTypesThatItIsHeldTo() {
        assertThat(run("--zod").cleanOutput()).isEqualTo(GeneratedFile.HEADER + """

                import * as z from 'zod';

                export interface TagInterface {
                  label: string;
                }

                export const zTag = /* @__PURE__ */ makeTag();
                function makeTag() {
                  return z.object({
                    label: z.string(),
                  }) satisfies z.core.$ZodType<TagInterface>;
                }

                """);
    }

    @Test
    void aJsonSchemaIsKnownAsOursWhenItIsWrittenAgain() throws IOException {
        run("--json-schema --nullable -o ~/out/api.json").cleanOutput();
        run("--json-schema -o ~/out/api.json").cleanOutput();

        assertThat(Validators.JSON
                        .readTree(root.resolve("out/api.json").toFile())
                        .at("/$defs/Tag/properties/label/type")
                        .asText())
                .isEqualTo("string");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --json-schema --typescript | --json-schema writes JSON, which cannot share a file with code. Give it a run of its own.
            --zod --flow               | --zod writes TypeScript, which cannot share a file with Flow. Give each a run of its own.
            """)
    void formatsThatCannotShareAFileAreRefused(String flags, String message) {
        Run run = run(flags);

        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
        assertThat(run.exitCode()).isNotEqualTo(0);
    }
}
