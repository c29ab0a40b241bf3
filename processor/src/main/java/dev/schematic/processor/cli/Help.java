package dev.schematic.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What the command line prints about itself. */
final class Help {
    private static final String COMMAND = "java -jar schematic-processor.jar";
    private static final int WIDTH = 100;
    private static final String EXAMPLES = """

            Examples:
              Print TypeScript types for a folder:
                $ --typescript --definitions schematics
              Keep PropTypes and Schema objects up to date while you work:
                $ --prop-types --definitions --schemas -w -o src/api.js schematics
              Fail a CI build if the committed file is out of date:
                $ --typescript --definitions --check -o src/api.ts schematics
              Fail it if a front end that was built against the released API may break:
                $ --compare api/released.json target/classes/schematics/schematics.openapi.json
            """;

    private Help() {}

    /** The text that a flag such as {@code --help} asks for in the place of a run; or null. */
    static @Nullable String askedFor(Arguments arguments) {
        if (arguments.has(Flag.HELP)) {
            return usage(FlagDefinitions.forHelp().spec());
        } else if (arguments.has(Flag.VERSION)) {
            return Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "unpackaged") + "\n";
        }
        return arguments.has(Flag.EDITOR_SCHEMA) ? editorSchema() : null;
    }

    private static String usage(CommandSpec spec) {
        spec.parser().separator(" ");
        spec.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(WIDTH / 3)
                .sortOptions(false)
                .customSynopsis(COMMAND + " [options] PATH...", "       " + COMMAND + " --compare [--markdown] OLD NEW")
                .description("Turns JSON, YAML, GraphQL and JavaScript schematics into one front-end module.", "");
        return new CommandLine(spec).getUsageMessage(CommandLine.Help.Ansi.OFF) + EXAMPLES.replace("$", COMMAND);
    }

    private static String editorSchema() {
        try (InputStream schema = requireNonNull(Help.class.getResourceAsStream("schematic.schema.json"))) {
            return new String(schema.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
