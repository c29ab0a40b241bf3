package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.schematic.processor.model.Scalar.STRING;
import static dev.schematic.processor.model.Scalar.UNKNOWN;
import static dev.schematic.processor.render.Models.named;
import static dev.schematic.processor.render.Models.object;
import static dev.schematic.processor.render.Models.render;
import static dev.schematic.processor.render.Models.variable;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.Workspace;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An optional property's schema, with and without {@code exactOptionalPropertyTypes}. */
class StrictZodTest {
    private static final String ZOD = "./schematics.zod.js";

    private final List<GeneratedFile> files = render(
            "zod",
            List.of(
                    object("Box T", "item?", variable("T"), "valueOf?", STRING),
                    object("User", "nick?", STRING.orNull(), "any?", UNKNOWN, "boss?", named("Box", named("User")))));

    @Test
    void whatASchemaParsesIsOfItsTypeUnderTheExactFlag() {
        Workspace workspace = new Workspace();
        files.forEach(file -> workspace.write(file.path(), file.text()));
        workspace.write("use.ts", """
                import type { UserInterface } from './schematics.js';
                import { zUser } from './schematics.zod.js';
                export const whole: UserInterface = zUser.parse(null);
                export const part: Pick<UserInterface, 'nick'> = zUser.pick({ nick: true }).parse(null);
                export const extended = zUser.extend({ name: zUser.shape.nick.unwrap() });
                """);
        String command = "node_modules/typescript/bin/tsc use.ts --strict --exactOptionalPropertyTypes"
                + " --declaration --module nodenext --skipLibCheck";
        Workspace.Outcome outcome = workspace.node(command.split(" "));
        assertWithMessage(outcome.toString()).that(outcome.exitCode()).isEqualTo(0);
        workspace.delete();
    }

    @Test
    void itIsZodsOwnOptionalAndTakesTheUndefinedOfAnEmptyField() {
        Judge tsc = Judge.tsc();
        tsc.add("without the flag", files)
                .importing(ZOD)
                .passes("const nick: ReturnType<typeof out.zUser.shape.nick.parse> = undefined; void nick;")
                .fails("const nick: string | null = out.zUser.shape.nick.parse(null); void nick;");
        tsc.verify();
        Judge node = Judge.nodeOnTypeScript();
        node.add("at run time", files)
                .importing(ZOD)
                .passes("assert.ok(out.zUser.shape.nick instanceof (await import('zod')).ZodOptional);")
                .passes("out.zUser.parse({ nick: undefined, boss: {} });")
                .fails("out.zUser.parse({ nick: 1 });");
        node.verify();
    }
}
