package dev.schematic.processor.render;

/**
 * The kind of file that a format writes.
 *
 * @param folder holds its modules when the output is split. TypeScript and JavaScript modules are kept apart because
 *     both are imported as {@code .js}.
 * @param importedAs the extension in an import of such a file
 */
record Target(String folder, String extension, String importedAs, boolean flow) {
    static final Target TYPESCRIPT = new Target("ts", ".ts", ".js", false);
    static final Target ZOD = new Target("zod", ".zod.ts", ".zod.js", false);
    static final Target JAVASCRIPT = new Target("js", ".js", ".js", false);
    static final Target FLOW = new Target("js", ".js.flow", ".js", true);

    /** JavaScript with Flow's types in it. */
    static final Target FLOW_SOURCE = new Target("js", ".js", ".js", true);

    /** Whether the file never runs, so that all it imports is types. */
    boolean isDeclarations() {
        return extension.endsWith(".flow");
    }
}
