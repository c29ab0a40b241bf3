package dev.schematic.processor.render.flow;

import dev.schematic.processor.model.Constant;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.module.UnitRenderer;
import dev.schematic.processor.render.proptypes.PropTypesRenderer;
import dev.schematic.processor.render.types.TypeRenderer;
import dev.schematic.processor.render.types.TypeSyntax;
import dev.schematic.processor.render.values.SchemaClass;
import dev.schematic.processor.render.values.SchemaRenderer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Declares the values that the JavaScript exports, since Flow reads a {@code .js.flow} file in place of it. */
public record FlowExportsRenderer(Context context, Modules modules, SchemaClass schemaClass, TypeRenderer types)
        implements UnitRenderer {
    private static final String CHECK = "(...args: unknown[])";

    @Override
    public void render(Unit unit) {
        SourceModule module = modules.of(unit.id());
        TypeSyntax syntax = types.syntax(unit.id(), module);
        for (Constant constant : unit.constants()) {
            String type = typeOf(constant.value(), syntax);
            declare(module, Section.CONSTANTS, constant.doc(), constant.name(), type);
        }
        if (context.isOn(Option.SCHEMAS) && unit.resource() != null) {
            String type = schemaClass.use(module) + SchemaRenderer.typeArgument(context, unit, syntax);
            declare(module, Section.SCHEMAS, Doc.NONE, context.symbols().schema(unit.id()), type);
        }
        for (Declaration declaration : context.declarationsOf(unit)) {
            if (declaration instanceof Declaration.OfEnum listed) {
                declareEnumObject(listed, module, syntax);
            }
        }
    }

    public void declareShapes(List<PropTypesRenderer.Export> shapes) {
        String validator = context.symbols().claim("Validator", "");
        List<String> members = List.of(CHECK + ": unknown", "readonly isRequired: " + CHECK + " => unknown");
        String definition = context.writer().list("type " + validator + " = {", members, "};");
        for (PropTypesRenderer.Export shape : shapes) {
            SourceModule module = modules.at(shape.stem());
            module.add(Section.PRELUDE, definition);
            declare(module, Section.DECLARATIONS, Doc.NONE, shape.name(), validator);
        }
    }

    private void declareEnumObject(Declaration.OfEnum declaration, SourceModule module, TypeSyntax syntax) {
        Map<String, Value> members = new LinkedHashMap<>();
        declaration.members().forEach(member -> members.put(member.name(), member.value()));
        String name = context.symbols().type(declaration.id(), Format.FLOW);
        declare(module, Section.DECLARATIONS, declaration.doc(), name, typeOf(new Value.Entries(members), syntax));
    }

    private String typeOf(Value value, TypeSyntax syntax) {
        if (value instanceof Value.Items list) {
            Set<String> items = new LinkedHashSet<>(Lists.map(list.items(), item -> typeOf(item, syntax)));
            return "ReadonlyArray<" + (items.isEmpty() ? syntax.never() : String.join(" | ", items)) + ">";
        } else if (value instanceof Value.Entries object) {
            List<String> members = Lists.map(
                    object.entries(),
                    (name, item) -> "readonly " + FlowSyntax.memberOrIndexer(name) + ": " + typeOf(item, syntax));
            return context.writer().object(members);
        }
        return syntax.literals(List.of(value));
    }

    private static void declare(SourceModule module, Section section, Doc doc, String name, String type) {
        module.export(section, doc, Keyword.DECLARED_CONST, name, ": " + type + ";");
    }
}
