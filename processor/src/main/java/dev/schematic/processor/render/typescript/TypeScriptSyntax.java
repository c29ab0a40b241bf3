package dev.schematic.processor.render.typescript;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.types.TypeSyntax;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Spells types in TypeScript. */
class TypeScriptSyntax extends TypeSyntax {
    private final TypeScriptEnums enums;
    private final String unit;

    /** @param unit the unit that the types belong to, after which their inline enums are named */
    TypeScriptSyntax(TypeScriptEnums enums, String unit, SourceModule into) {
        super(enums.context, Format.TYPESCRIPT, enums.modules, into);
        this.enums = enums;
        this.unit = unit;
    }

    @Override
    public String never() {
        return "never";
    }

    @Override
    protected String partialMap(String keys, String value) {
        if (keys.equals(never())) {
            // Mapping over no keys would give {}, which accepts any value.
            return "{ [key: string]: never & (" + value + ") }";
        }
        return "{ [key in " + keys + "]?: " + value + " }";
    }

    @Override
    public String inlineEnum(Type.InlineEnum type) {
        boolean isEnum = enums.isWrittenAsEnum(type.values());
        return isEnum ? into.useType(enums.modules.of(unit), enums.declareInline(type, unit)) : super.inlineEnum(type);
    }

    @Override
    public String shape(Type.Shape type) {
        List<String> members = new ArrayList<>();
        // An index signature must allow the type of every property beside it.
        Set<String> anyEntry = new LinkedHashSet<>();
        Type rest = type.rest();
        if (rest != null) {
            anyEntry.add(write(rest));
        }
        for (Property property : type.properties()) {
            String written = write(property.type());
            members.add(label(property) + written);
            if (rest != null && rest != Scalar.UNKNOWN) {
                anyEntry.add(written);
                if (property.optional()) {
                    anyEntry.add("undefined");
                }
            }
        }
        if (rest != null) {
            members.add(modifier() + "[key: string]: " + String.join(" | ", anyEntry));
        } else if (members.isEmpty() && !context.combined()) {
            // An empty type would accept any value but null.
            members.add("[key: string]: never");
        }
        return writer.block("{", members, ";", "}");
    }
}
