package dev.schematic.processor.render.client;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.SourceModule;

/** The code that sends requests and reads answers. It is the same in every project, and a bundler keeps what is used. */
public final class ClientRuntime {
    static final String ENDING = ".client.runtime";

    /** What the files that use it import it as. */
    private static final String NAMESPACE = "http";

    private static final String PARTS =
            "send errors request middleware replies streams numbers codecs failures fieldErrors";

    private ClientRuntime() {}

    public static GeneratedFile file(Context context) {
        SourceModule module = new SourceModule(context, ENDING);
        for (String part : PARTS.split(" ", -1)) {
            module.declareSnippet("client/" + part + ".ts");
        }
        return module.file();
    }

    /** The statement by which a file beside it imports it. */
    public static String importIn(Context context) {
        return "import * as " + NAMESPACE + " from " + context.specifier(ENDING) + ";";
    }

    /** One of its exports, as the files that use it spell it. */
    public static String member(String name) {
        return NAMESPACE + "." + name;
    }
}
