package dev.schematic.processor.render.values;

import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Snippets;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.Target;
import java.util.ArrayList;
import java.util.List;

/** The class of the {@code Schema} objects: the one that the option {@code import} names, or else our own. */
public final class SchemaClass {
    private static final String TYPES_START = "/*:";
    private static final String TYPES_END = " */";

    private final Context context;
    private final String ownLocation;
    private boolean ownIsUsed;

    public SchemaClass(Context context) {
        this.context = context;
        ownLocation = context.options().text(Option.FILE_NAME) + ".runtime";
    }

    /** Imports the class, and gives its name. */
    public String use(SourceModule module) {
        String path = context.options().text(Option.IMPORT);
        if (path.isEmpty()) {
            ownIsUsed = true;
            path = "./" + ownLocation + ".js";
        }
        String name = context.symbols().importedDefault(path, "Schema");
        module.importDefault(path, name);
        return name;
    }

    /** Our own class, if it was used. The JavaScript is always among the files, because every import names it. */
    public List<GeneratedFile> files() {
        List<GeneratedFile> files = new ArrayList<>();
        if (ownIsUsed) {
            String source = Snippets.read("schema.js");
            files.add(file(Target.JAVASCRIPT, applyTypeComments(source, false)));
            if (context.options().has(Format.TYPESCRIPT)) {
                files.add(file(Target.TYPESCRIPT, applyTypeComments(source, true)));
            }
            if (context.options().has(Format.FLOW)) {
                files.add(file(Target.FLOW, Snippets.read("schema.js.flow")));
            }
        }
        return files;
    }

    private GeneratedFile file(Target target, String code) {
        SourceModule module = new SourceModule(context, target, ownLocation);
        module.add(SourceModule.Section.DECLARATIONS, context.writer().reindent(code.strip()));
        return new GeneratedFile(module.path(), module.text());
    }

    /**
     * One source serves both languages. Its types stand in comments, which are opened for TypeScript and dropped for
     * JavaScript. After two colons a comment holds any code, and after one an annotation.
     */
    private static String applyTypeComments(String source, boolean keep) {
        StringBuilder code = new StringBuilder();
        int done = 0;
        for (int start = source.indexOf(TYPES_START); start >= 0; start = source.indexOf(TYPES_START, done)) {
            int end = source.indexOf(TYPES_END, start);
            String types = source.substring(start + TYPES_START.length(), end);
            code.append(source, done, start);
            if (keep) {
                code.append(types.startsWith(":") ? types.substring(2) : ":" + types);
            }
            done = end + TYPES_END.length();
        }
        return code.append(source, done, source.length()).toString();
    }
}
