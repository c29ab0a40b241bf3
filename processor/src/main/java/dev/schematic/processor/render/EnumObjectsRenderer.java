package dev.schematic.processor.render;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.render.SourceModule.Keyword;
import dev.schematic.processor.render.SourceModule.Section;

/** Writes each enum as a plain JavaScript object. */
record EnumObjectsRenderer(Context context, Modules modules) implements UnitRenderer {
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
