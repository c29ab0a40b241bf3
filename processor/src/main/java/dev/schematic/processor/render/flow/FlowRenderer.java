package dev.schematic.processor.render.flow;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.types.Enums;
import dev.schematic.processor.render.types.TypeRenderer;
import dev.schematic.processor.render.types.TypeSyntax;

/** Writes Flow's type aliases. */
public final class FlowRenderer implements TypeRenderer {
    private final Context context;
    private final Modules modules;

    public FlowRenderer(Context context, Modules modules) {
        this.context = context;
        this.modules = modules;
    }

    @Override
    public TypeSyntax syntax(String unit, SourceModule into) {
        return new FlowSyntax(context, modules, into);
    }

    @Override
    public void render(Unit unit) {
        SourceModule module = modules.of(unit.id());
        for (Declaration declaration : context.declarationsOf(unit)) {
            String name = context.symbols().type(declaration.id(), Format.FLOW);
            String definition = define(declaration, syntax(unit.id(), module));
            module.export(Section.DECLARATIONS, declaration.doc(), Keyword.TYPE, name, definition + ";");
        }
    }

    private static String define(Declaration declaration, TypeSyntax syntax) {
        if (declaration instanceof Declaration.OfType typed) {
            return syntax.declareParameters(typed) + " = " + syntax.write(typed.type());
        }
        return " = " + syntax.literals(Enums.values((Declaration.OfEnum) declaration));
    }
}
