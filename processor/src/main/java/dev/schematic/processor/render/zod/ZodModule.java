package dev.schematic.processor.render.zod;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.render.module.SourceModule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A module of Zod schemas. It gets the library, and each of our own helpers, when it first uses them.
 *
 * @param functions the names of those that it has so far
 */
record ZodModule(ZodHelpers helpers, SourceModule source, String library, Map<String, String> functions) {
    ZodModule(ZodHelpers helpers, SourceModule source) {
        this(helpers, source, helpers.useLibrary(source), new HashMap<>());
    }

    /** A member of the library, such as {@code z.string()}. */
    String z(String member) {
        return library + "." + member;
    }

    /** A call of one of our functions for what Zod cannot say. */
    String call(String helper, String... arguments) {
        return function(helper) + parenthesize(arguments);
    }

    String function(String helper) {
        return functions.computeIfAbsent(helper, first -> helpers.useFunction(helper, source));
    }

    /** The variable that holds an expression that many schemas use. */
    String share(String wanted, String expression) {
        return helpers.useExpression(wanted, expression, source);
    }

    /** The arguments of a call, but for those that are empty. */
    static String parenthesize(String... arguments) {
        return "(" + String.join(", ", Lists.filter(List.of(arguments), argument -> !argument.isEmpty())) + ")";
    }
}
