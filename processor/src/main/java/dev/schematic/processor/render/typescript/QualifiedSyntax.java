package dev.schematic.processor.render.typescript;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Section;
import org.jspecify.annotations.Nullable;

/** Spells types as {@code types.UserInterface}, for a module beside the one that declares them. */
public class QualifiedSyntax extends TypeScriptSyntax {
    private @Nullable String namespace;

    protected QualifiedSyntax(TypeScriptEnums enums, String unit, SourceModule into) {
        super(enums, unit, into);
    }

    @Override
    public final String named(Type.Named type) {
        if (namespace == null) {
            namespace = claimNamespace();
            // The first section, so that it follows the other imports.
            into.add(Section.CONSTANTS, "import type * as " + namespace + " from " + context.specifier("") + ";");
        }
        return namespace + "." + context.symbols().type(type.id(), Format.TYPESCRIPT) + arguments(type.arguments());
    }

    protected String claimNamespace() {
        return context.symbols().imported("* " + context.specifier(""), "types");
    }
}
