package dev.schematic.processor.render.types;

import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.UnitRenderer;

/** Declares static types, and lets other renderers refer to them. */
public interface TypeRenderer extends UnitRenderer {
    /** Spells the types of {@code unit} for use in {@code into}, which may be a module of another format. */
    TypeSyntax syntax(String unit, SourceModule into);
}
