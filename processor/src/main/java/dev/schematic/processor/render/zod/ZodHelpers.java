package dev.schematic.processor.render.zod;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.Scope;
import dev.schematic.processor.render.module.Snippets;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.module.Target;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What all schemas share: the library, our functions for what Zod cannot say, and common expressions. Each is written
 * once, when it is first used. A split output has them in two modules that its index does not export.
 */
final class ZodHelpers {
    /** Tells a bundler that the call after it may be dropped. */
    static final String PURE = "/* @__PURE__ */ ";

    private static final String PACKAGE = "zod";

    private final Context context;
    private final boolean split;
    private final String folder;
    private final SourceModule home;
    private final Set<String> defined = new HashSet<>();
    private boolean libraryIsUsed;

    ZodHelpers(Context context, Modules modules) {
        this.context = context;
        split = context.layout().isSplit();
        // No unit's module can have these names, since those end in .zod.ts.
        folder = context.fileName() + "/" + Target.ZOD.folder() + "/";
        home = split ? new SourceModule(context, Target.TYPESCRIPT, folder + "_helpers") : modules.root();
    }

    /** An expression that a bundler drops if nothing uses its value. A mark on a call would not cover its arguments. */
    static String pure(String expression) {
        return PURE + "(() => " + expression + ")()";
    }

    /**
     * Imports the library, and gives its name. A split output imports it through one module, because a bundler that
     * leaves it external keeps the import of every module, used or not.
     */
    String useLibrary(SourceModule into) {
        String name = context.symbols().imported(PACKAGE, "z");
        into.importDefault(split ? "./" + folder + "_library.js" : PACKAGE, "* as " + name);
        libraryIsUsed = true;
        return name;
    }

    /** Gives the name of one of our functions. Each has a resource of that name. */
    String useFunction(String helper, SourceModule into) {
        if (defined.add(helper)) {
            home.add(Section.PRELUDE, context.writer().reindent(definitionOf(helper)));
        }
        return into.useValue(home, local(helper));
    }

    /** Gives the name of the variable that holds an expression that many schemas use. */
    String useExpression(String wanted, String expression, SourceModule into) {
        String name = local(wanted);
        if (defined.add(wanted)) {
            boolean isRegex = expression.startsWith("/");
            if (!isRegex) {
                useLibrary(home);
            }
            String rest = " = " + (isRegex ? expression : pure(expression)) + ";";
            if (split) {
                home.export(Section.PRELUDE, Doc.NONE, Keyword.CONST, name, rest);
            } else {
                home.add(Section.PRELUDE, "const " + name + rest);
            }
        }
        return into.useValue(home, name);
    }

    /** A name that hides no other. */
    String local(String wanted) {
        return context.symbols().imported("zod helper", wanted);
    }

    /** The files that a split output needs beside its units' modules. */
    List<GeneratedFile> files() {
        List<GeneratedFile> files = new ArrayList<>();
        if (split && libraryIsUsed) {
            SourceModule library = new SourceModule(context, Target.TYPESCRIPT, folder + "_library");
            library.add(Section.REEXPORTS, "export * from '" + PACKAGE + "';");
            files.add(library.file());
        }
        if (split && !defined.isEmpty()) {
            files.add(home.file());
        }
        return files;
    }

    private String definitionOf(String helper) {
        String code = Snippets.read("zod/" + helper + ".ts");
        String definition = Snippets.functionIn(code, helper, (split ? "export " : "") + "function " + local(helper));
        for (String line : code.split("\n", -1)) {
            if (line.startsWith("import * as z ")) {
                definition = definition.replace("z.", useLibrary(home) + ".");
            } else if (line.startsWith("import { ")) {
                String other = Scope.rootOf(line.substring("import { ".length()));
                definition = definition.replace(" " + other + "(", " " + useFunction(other, home) + "(");
            }
        }
        return definition;
    }
}
