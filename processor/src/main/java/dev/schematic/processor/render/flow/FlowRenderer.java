package dev.schematic.processor.render.flow;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.types.TypeRenderer;
import dev.schematic.processor.render.types.TypeSyntax;

/** Writes Flow's type aliases. */
public record FlowRenderer(Context context, Modules modules) implements TypeRenderer {

    @Override
    public TypeSyntax syntax(String unit, SourceModule into) {
        return new FlowSyntax(context, modules, into);
    }

    @Override
    public void render(Unit unit) {
        SourceModule module = modules.of(unit.id());
        for (Declaration declaration : context.declarationsOf(unit)) {
            String name = context.symbols().type(declaration.id(), Format.FLOW);
            TypeSyntax syntax = syntax(unit.id(), module);
            String rest = syntax.declareParameters(declaration) + " = " + syntax.write(declaration.type());
            module.export(declaration.doc(), Keyword.TYPE, name, rest + ";");
        }
    }
}
