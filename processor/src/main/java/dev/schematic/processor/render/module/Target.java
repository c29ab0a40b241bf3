package dev.schematic.processor.render.module;

/**
 * The kind of file that a format writes.
 *
 * @param folder holds its modules when the output is split. TypeScript and JavaScript modules are kept apart because
 *     both are imported as {@code .js}.
 * @param importedAs the extension in an import of such a file
 */
public record Target(String folder, String extension, String importedAs, boolean flow) {
    public static final Target TYPESCRIPT = new Target("ts", ".ts", ".js", false);
    public static final Target ZOD = new Target("zod", ".zod.ts", ".zod.js", false);
    public static final Target JAVASCRIPT = new Target("js", ".js", ".js", false);
    public static final Target FLOW = new Target("js", ".js.flow", ".js", true);

    /** JavaScript with Flow's types in it. */
    public static final Target FLOW_SOURCE = new Target("js", ".js", ".js", true);

    /** Whether the file never runs, so that all it imports is types. */
    boolean isDeclarations() {
        return extension.endsWith(".flow");
    }
}
