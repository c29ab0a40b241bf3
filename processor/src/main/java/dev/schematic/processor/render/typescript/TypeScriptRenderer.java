package dev.schematic.processor.render.typescript;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.Target;
import dev.schematic.processor.render.types.Enums;
import dev.schematic.processor.render.types.Omission;
import dev.schematic.processor.render.types.Omissions;
import dev.schematic.processor.render.types.TypeRenderer;
import dev.schematic.processor.render.types.TypeSyntax;
import java.util.List;
import java.util.Map;

/** Writes interfaces, aliases and enums. */
public record TypeScriptRenderer(Context context, Modules modules, TypeScriptEnums enums) implements TypeRenderer {
    public TypeScriptRenderer(Context context, Modules modules) {
        this(context, modules, new TypeScriptEnums(context, modules));
    }

    @Override
    public TypeSyntax syntax(String unit, SourceModule into) {
        return new TypeScriptSyntax(enums, unit, into);
    }

    /** A syntax that needs no import for each name. {@code into} has to stand beside the types' root module. */
    public TypeSyntax qualifiedSyntax(String unit, SourceModule into) {
        return new QualifiedSyntax(enums, unit, into);
    }

    @Override
    public void render(Unit unit) {
        SourceModule module = modules.of(unit.id());
        Map<DeclarationId, Omission> omissions = omissionsIn(unit);
        for (Declaration declaration : context.declarationsOf(unit)) {
            String name = context.symbols().type(declaration.id(), Format.TYPESCRIPT);
            TypeSyntax syntax = syntax(unit.id(), module);
            Omission omission = omissions.get(declaration.id());
            if (omission != null) {
                derive(declaration, name, omission, module);
            } else if (declaration instanceof Declaration.OfType typed) {
                declareType(typed, name, syntax, module);
            } else if (declaration instanceof Declaration.OfEnum listed) {
                declareEnum(listed, name, syntax, module);
            }
        }
    }

    /** None where the text has to be Shapeshifter's, or a type of the user's hides {@code Omit}. */
    private Map<DeclarationId, Omission> omissionsIn(Unit unit) {
        return context.combined() || context.symbols().isTypeInUse("Omit") ? Map.of() : Omissions.findIn(unit);
    }

    private void derive(Declaration variant, String name, Omission omission, SourceModule module) {
        String unit = variant.id().unit();
        if (context.isOn(Option.ENUMS)) {
            // Inline enums of one name are numbered as they are met, which must not depend on what is left out.
            syntax(unit, new SourceModule(context, Target.TYPESCRIPT, "")).write(variant.type());
        }
        TypeSyntax syntax = syntax(unit, module);
        String added = omission.added().isEmpty() ? "{}" : syntax.write(new Type.Shape(omission.added()));
        String base = syntax.write(new Type.Named(omission.base().id()));
        List<String> keys = Lists.map(omission.omitted(), property -> CodeWriter.keyType(property.name()));
        String rest = keys.isEmpty() ? base : "Omit<" + base + ", " + String.join(" | ", keys) + ">";
        module.export(omission.docOf(variant), Keyword.INTERFACE, name, " extends " + rest + " " + added);
    }

    private void declareType(Declaration.OfType declaration, String name, TypeSyntax syntax, SourceModule module) {
        boolean isObject = declaration.type() instanceof Type.Shape;
        Declaration.OfType legal = isObject ? declaration : AliasCycles.unroll(declaration, context.model());
        String parameters = syntax.declareParameters(legal);
        String type = syntax.write(legal.type());
        String rest = parameters + (isObject ? " " + type : " = " + type + ";");
        module.export(declaration.doc(), isObject ? Keyword.INTERFACE : Keyword.TYPE, name, rest);
    }

    private void declareEnum(Declaration.OfEnum declaration, String name, TypeSyntax syntax, SourceModule module) {
        List<Value> values = declaration.values();
        if (enums.isWrittenAsEnum(values)) {
            enums.declare(declaration, name);
            return;
        }
        String object = Enums.object(declaration.members(), context.writer());
        module.export(declaration.doc(), Keyword.TYPE, name, " = " + syntax.literals(values) + ";");
        module.export(declaration.doc(), Keyword.CONST, name, " = " + object + " as const;");
    }
}
