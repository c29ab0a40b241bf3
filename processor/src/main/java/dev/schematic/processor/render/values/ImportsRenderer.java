package dev.schematic.processor.render.values;

import dev.schematic.processor.model.Import;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.UnitRenderer;

/** Writes all the imports that the user asked for. Without it, a module gets only those that it uses. */
public record ImportsRenderer(Modules modules) implements UnitRenderer {
    @Override
    public void render(Unit unit) {
        for (Import asked : unit.imports()) {
            modules.of(unit.id()).importAll(asked);
        }
    }
}
