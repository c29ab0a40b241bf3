package dev.schematic.processor.render.typescript;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import org.jspecify.annotations.Nullable;

/** Spells types as {@code types.UserInterface}, for a module beside the one that declares them. */
final class QualifiedSyntax extends TypeScriptSyntax {
    private @Nullable String namespace;

    QualifiedSyntax(Context context, Modules homes, TypeScriptEnums enums, String unit, SourceModule into) {
        super(context, homes, enums, unit, into);
    }

    @Override
    public String named(Type.Named type) {
        if (namespace == null) {
            namespace = importNamespace();
        }
        return namespace + "." + context.symbols().type(type.id(), Format.TYPESCRIPT) + arguments(type.arguments());
    }

    private String importNamespace() {
        String path = "./" + context.options().text(Option.FILE_NAME) + ".js";
        String name = context.symbols().imported("* " + path, "types");
        // The first section, so that it follows the other imports.
        into.add(SourceModule.Section.CONSTANTS, "import type * as " + name + " from " + CodeWriter.string(path) + ";");
        return name;
    }
}
