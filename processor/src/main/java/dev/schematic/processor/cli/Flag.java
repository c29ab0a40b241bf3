package dev.schematic.processor.cli;

import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;

/** The flags that are about the run itself. Those about what is generated come from {@link Option} and {@link Format}. */
enum Flag {
    OUTPUT("--output", "-o", "FILE", "Write to this file, if it would change, instead of standard output."),
    WATCH("--watch", "-w", "", "Run again whenever a schematic changes."),
    DEPENDENCY_FILE("--dependency-file", "", "FILE", "List there, as JSON, the paths that the output depends on."),
    COMPARE("--compare", "", "", "Take two OpenAPI documents, OLD and NEW, and report the breaking changes."),
    MARKDOWN("--markdown", "", "", "Write that report as Markdown."),
    EDITOR_SCHEMA("--editor-schema", "", "", "Print the JSON Schema with which editors check schematic files."),
    HELP("--help", "-h", "", "Print this help."),
    VERSION("--version", "-V", "", "Print the version.");

    final String longName;
    final String shortName;
    /** What the help calls its value; empty if it takes none. */
    final String valueLabel;

    final String description;

    Flag(String longName, String shortName, String valueLabel, String description) {
        this.longName = longName;
        this.shortName = shortName;
        this.valueLabel = valueLabel;
        this.description = description;
    }
}
