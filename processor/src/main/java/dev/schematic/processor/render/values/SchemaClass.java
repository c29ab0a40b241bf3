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
import java.util.regex.Pattern;

/** The class of the {@code Schema} objects: the one that the option {@code import} names, or else our own. */
public final class SchemaClass {
    private static final Pattern TYPES = Pattern.compile("/\\*(?::: |(?=:))(.*?) \\*/", Pattern.DOTALL);

    private final Context context;
    private final String ownLocation;
    private boolean ownIsUsed;

    public SchemaClass(Context context) {
        this.context = context;
        ownLocation = context.fileName() + ".runtime";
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
        module.declare(context.writer().reindent(code.strip()));
        return module.file();
    }

    /**
     * One source serves both languages. Its types stand in comments, which are opened for TypeScript and dropped for
     * JavaScript. After two colons a comment holds any code, and after one an annotation.
     */
    private static String applyTypeComments(String source, boolean keep) {
        return TYPES.matcher(source).replaceAll(keep ? "$1" : "");
    }
}
