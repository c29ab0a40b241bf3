package dev.schematic.processor.render;

import dev.schematic.processor.model.Import;
import dev.schematic.processor.model.Unit;

/** Writes all the imports that the user asked for. Without it, a module gets only those that it uses. */
record ImportsRenderer(Modules modules) implements UnitRenderer {
    @Override
    public void render(Unit unit) {
        for (Import asked : unit.imports()) {
            modules.of(unit.id()).importAll(asked);
        }
    }
}
