package dev.schematic.processor.render.client;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Snippets;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.Target;
import java.util.List;

/** The code that sends requests and reads answers. It is the same in every project, and a bundler keeps what is used. */
public final class ClientRuntime {
    /** What the files that use it import it as. */
    static final String NAMESPACE = "http";

    private static final List<String> PARTS = List.of(
            "send",
            "errors",
            "request",
            "middleware",
            "replies",
            "streams",
            "numbers",
            "codecs",
            "failures",
            "fieldErrors");

    private ClientRuntime() {}

    public static GeneratedFile file(Context context) {
        SourceModule module = new SourceModule(context, Target.TYPESCRIPT, stemOf(context));
        for (String part : PARTS) {
            module.add(
                    SourceModule.Section.DECLARATIONS,
                    context.writer()
                            .reindent(Snippets.read("client/" + part + ".ts").strip()));
        }
        return new GeneratedFile(module.path(), module.text());
    }

    /** The quoted path by which a file beside it imports it. */
    static String specifier(Context context) {
        return CodeWriter.string("./" + stemOf(context) + ".js");
    }

    /** One of its exports, as the files that use it spell it. */
    static String member(String name) {
        return NAMESPACE + "." + name;
    }

    private static String stemOf(Context context) {
        return context.options().text(Option.FILE_NAME) + ".client.runtime";
    }
}
