package dev.schematic.processor.render.values;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.UnitRenderer;
import dev.schematic.processor.render.types.EnumObject;
import dev.schematic.processor.render.types.Enums;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes each enum as a plain JavaScript object. A bundler takes the JavaScript file where tsc has read the TypeScript
 * one, so each of TypeScript's own enums is here as tsc would emit it.
 */
public final class EnumObjectsRenderer implements UnitRenderer {
    private final Context context;
    private final Modules modules;
    private final Map<String, EnumObject> typeScriptByName = new HashMap<>();
    private final Map<String, List<EnumObject>> inlineByUnit;

    public EnumObjectsRenderer(Context context, Modules modules, List<EnumObject> inTypeScript) {
        this.context = context;
        this.modules = modules;
        inTypeScript.forEach(object -> typeScriptByName.put(object.name(), object));
        inlineByUnit =
                inTypeScript.stream().filter(EnumObject::inline).collect(Collectors.groupingBy(EnumObject::unit));
    }

    @Override
    public void render(Unit unit) {
        for (EnumObject inline : inlineByUnit.getOrDefault(unit.id(), List.of())) {
            write(unit, Doc.NONE, inline.name(), asEmitted(inline));
        }
        for (Declaration declaration : context.declarationsOf(unit)) {
            if (declaration instanceof Declaration.OfEnum listed) {
                String name = context.symbols().type(listed.id(), Format.TYPESCRIPT);
                EnumObject twin = typeScriptByName.get(name);
                write(unit, listed.doc(), name, twin == null ? listed.members() : asEmitted(twin));
            }
        }
    }

    private void write(Unit unit, Doc doc, String name, List<Declaration.Member> members) {
        String object = Enums.object(members, context.writer());
        modules.of(unit.id()).export(doc, Keyword.CONST, name, " = " + object + ";");
    }

    /** An enum also maps each number back to the last member that has it. */
    private static List<Declaration.Member> asEmitted(EnumObject object) {
        Map<String, Declaration.Member> entries = new LinkedHashMap<>();
        for (Declaration.Member member : object.members()) {
            entries.put(member.name(), member);
            if (member.value() instanceof Value.Numeric) {
                String number = CodeWriter.literal(member.value());
                entries.put(number, new Declaration.Member(number, new Value.Text(member.name()), Doc.NONE));
            }
        }
        return List.copyOf(entries.values());
    }
}
