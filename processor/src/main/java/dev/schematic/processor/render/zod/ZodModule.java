package dev.schematic.processor.render.zod;

import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Scope;
import dev.schematic.processor.render.module.Snippets;
import dev.schematic.processor.render.module.SourceModule;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;

/** A module of Zod schemas. It gets the library, and each of our own helpers, when it first uses them. */
final class ZodModule {
    private final Context context;
    private final SourceModule source;
    private final String library;
    private final Set<String> defined = new HashSet<>();

    ZodModule(Context context, SourceModule source) {
        this.context = context;
        this.source = source;
        library = context.symbols().imported("zod", "z");
        source.importDefault("zod", "* as " + library);
    }

    SourceModule source() {
        return source;
    }

    /** A member of the library, such as {@code z.string()}. */
    String z(String member) {
        return library + "." + member;
    }

    /** A call of one of our functions for what Zod cannot say. Each has a resource of its name. */
    String call(String helper, String... arguments) {
        return define(helper) + "(" + join(arguments) + ")";
    }

    /** The variable that holds an expression that many schemas use. */
    String share(String wanted, String expression) {
        String name = local(wanted);
        if (defined.add(wanted)) {
            source.add(SourceModule.Section.PRELUDE, "const " + name + " = " + expression + ";");
        }
        return name;
    }

    /** A name that hides no other. */
    String local(String wanted) {
        return context.symbols().imported("zod helper", wanted);
    }

    /** The arguments of a call, but for those that are empty. */
    static String join(String... arguments) {
        StringJoiner joined = new StringJoiner(", ");
        for (String argument : arguments) {
            if (!argument.isEmpty()) {
                joined.add(argument);
            }
        }
        return joined.toString();
    }

    private String define(String helper) {
        if (defined.add(helper)) {
            String code = Snippets.read("zod/" + helper + ".ts");
            String definition = code.substring(code.indexOf("/**"))
                    .replace("export function " + helper, "function " + local(helper))
                    .replace("z.", library + ".");
            for (String line : code.split("\n", -1)) {
                if (line.startsWith("import { ")) {
                    String other = Scope.rootOf(line.substring("import { ".length()));
                    definition = definition.replace(other + "(", define(other) + "(");
                }
            }
            source.add(SourceModule.Section.PRELUDE, context.writer().reindent(definition.strip()));
        }
        return local(helper);
    }
}
