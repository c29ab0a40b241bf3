package dev.schematic.processor.render.zod;

import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.SourceModule;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/** A module of Zod schemas. It gets the library, and each of our own helpers, when it first uses them. */
final class ZodModule {
    private final ZodHelpers helpers;
    private final SourceModule source;
    private final String library;
    private final ZodScalars scalars;
    private final Map<String, String> functions = new HashMap<>();

    ZodModule(Context context, ZodHelpers helpers, SourceModule source) {
        scalars = new ZodScalars(context, this);
        this.helpers = helpers;
        this.source = source;
        library = helpers.useLibrary(source);
    }

    SourceModule source() {
        return source;
    }

    ZodScalars scalars() {
        return scalars;
    }

    /** A member of the library, such as {@code z.string()}. */
    String z(String member) {
        return library + "." + member;
    }

    /** A call of one of our functions for what Zod cannot say. */
    String call(String helper, String... arguments) {
        return function(helper) + "(" + join(arguments) + ")";
    }

    String function(String helper) {
        String name = functions.get(helper);
        if (name == null) {
            name = helpers.useFunction(helper, source);
            functions.put(helper, name);
        }
        return name;
    }

    /** The variable that holds an expression that many schemas use. */
    String share(String wanted, String expression) {
        return helpers.useExpression(wanted, expression, source);
    }

    /** A name that hides no other. */
    String local(String wanted) {
        return helpers.local(wanted);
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
}
