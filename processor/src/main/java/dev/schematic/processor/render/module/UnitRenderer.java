package dev.schematic.processor.render.module;

import dev.schematic.processor.model.Unit;

/** Writes one aspect of each unit, such as its constants or its types, to the modules that it was made for. */
public interface UnitRenderer {
    /** Called for each unit, in the model's order. */
    void render(Unit unit);
}
