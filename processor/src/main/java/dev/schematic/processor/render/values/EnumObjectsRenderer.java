package dev.schematic.processor.render.values;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.module.UnitRenderer;
import dev.schematic.processor.render.types.Enums;

/** Writes each enum as a plain JavaScript object. */
public record EnumObjectsRenderer(Context context, Modules modules) implements UnitRenderer {
    @Override
    public void render(Unit unit) {
        for (Declaration declaration : context.declarationsOf(unit)) {
            if (declaration instanceof Declaration.OfEnum listed) {
                String name = context.symbols().type(listed.id(), Format.TYPESCRIPT);
                String object = Enums.object(listed, context.writer());
                modules.of(unit.id())
                        .export(Section.DECLARATIONS, listed.doc(), Keyword.CONST, name, " = " + object + ";");
            }
        }
    }
}
