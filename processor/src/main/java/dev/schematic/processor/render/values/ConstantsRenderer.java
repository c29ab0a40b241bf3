package dev.schematic.processor.render.values;

import dev.schematic.processor.model.Constant;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.module.UnitRenderer;

/** Writes constants, which read the same in JavaScript and TypeScript. */
public record ConstantsRenderer(Context context, Modules modules) implements UnitRenderer {
    @Override
    public void render(Unit unit) {
        for (Constant constant : unit.constants()) {
            String value = context.writer().value(constant.value());
            modules.of(unit.id())
                    .export(Section.CONSTANTS, constant.doc(), Keyword.CONST, constant.name(), " = " + value + ";");
        }
    }
}
