package dev.schematic.processor.render;

import dev.schematic.processor.model.Unit;

/** Writes one aspect of each unit, such as its constants or its types, to the modules that it was made for. */
interface UnitRenderer {
    /** Called for each unit, in the model's order. */
    void render(Unit unit);
}
