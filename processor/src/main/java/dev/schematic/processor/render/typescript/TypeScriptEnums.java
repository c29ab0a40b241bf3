package dev.schematic.processor.render.typescript;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.types.EnumObject;
import dev.schematic.processor.render.types.Enums;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Declares TypeScript's own enums, which the option {@code enums} asks for. */
public final class TypeScriptEnums {
    private static final int LETTERS = 26;

    /** What TypeScript may take for a number, and so refuses as a name even in quotes. */
    private static final Pattern NUMERIC = Pattern.compile("[\\d-][\\d.e+-]*");

    final Context context;
    final Modules modules;
    private final Map<String, String> inlineNames = new HashMap<>();
    private final List<EnumObject> declared = new ArrayList<>();

    TypeScriptEnums(Context context, Modules modules) {
        this.context = context;
        this.modules = modules;
    }

    boolean isWrittenAsEnum(List<Value> values) {
        return context.isOn(Option.ENUMS) && Enums.areStringsOrNumbers(values);
    }

    /** Each enum that has been declared, in that order. */
    public List<EnumObject> declared() {
        return declared;
    }

    void declare(Declaration.OfEnum declaration, String name) {
        String unit = declaration.id().unit();
        Set<String> taken = new HashSet<>();
        List<Declaration.Member> members =
                Lists.map(declaration.members(), member -> member(member.name(), member.value(), member.doc(), taken));
        String body = context.writer().list(" {", Lists.map(members, this::write), "}");
        modules.of(unit).export(declaration.doc(), Keyword.ENUM, name, body);
        declared.add(new EnumObject(unit, name, members, false));
    }

    /** The name in {@code into} of the TypeScript enum, as a value; null where the type is a union instead. */
    public @Nullable String useObject(Declaration.OfEnum declaration, SourceModule into) {
        DeclarationId id = declaration.id();
        String name = context.symbols().type(id, Format.TYPESCRIPT);
        return isWrittenAsEnum(declaration.values()) ? into.useValue(modules.of(id.unit()), name) : null;
    }

    /** The same for an enum that is spelt out in {@code unit}. */
    public @Nullable String useObject(Type.InlineEnum type, String unit, SourceModule into) {
        return isWrittenAsEnum(type.values()) ? into.useValue(modules.of(unit), declareInline(type, unit)) : null;
    }

    /** Declares an enum for the type if there is none yet, and gives the name that it is exported as. */
    String declareInline(Type.InlineEnum type, String unit) {
        String stem = context.model().nameOf(DeclarationId.main(unit)) + Identifiers.capitalizeWords(type.attribute());
        List<Declaration.Member> members = inlineMembers(type);
        String written = String.join(",\n", Lists.map(members, this::write));
        String body = context.writer().block(" {", List.of(written), "", "}");
        SourceModule home = modules.of(unit);
        return inlineNames.computeIfAbsent(home.path() + " " + stem + body, identity -> {
            String name = context.symbols().claim(stem, "Enum");
            home.export(Section.PRELUDE, Doc.NONE, Keyword.ENUM, name, body);
            declared.add(new EnumObject(unit, name, members, true));
            return name;
        });
    }

    private String write(Declaration.Member member) {
        return JsDoc.of(member.doc()) + CodeWriter.member(member.name()) + " = " + CodeWriter.literal(member.value());
    }

    private static List<Declaration.Member> inlineMembers(Type.InlineEnum type) {
        Set<String> seen = new HashSet<>();
        Set<String> taken = new HashSet<>();
        List<Declaration.Member> members = new ArrayList<>();
        boolean ofConstants = !type.constants().isEmpty();
        for (int i = 0; i < type.values().size(); i++) {
            Value value = type.values().get(i);
            if (value instanceof Value.Text text) {
                String name = ofConstants ? type.constants().get(i) : text.value();
                if (seen.add(name)) {
                    members.add(member(name, value, Doc.NONE, taken));
                }
            } else {
                members.add(member(letters(i), value, Doc.NONE, taken));
            }
        }
        return members;
    }

    private static Declaration.Member member(String wanted, Value value, Doc doc, Set<String> taken) {
        String name = NUMERIC.matcher(wanted).matches() || wanted.equals("__proto__") ? "_" + wanted : wanted;
        while (!taken.add(name)) {
            name += "_";
        }
        return new Declaration.Member(name, value, doc);
    }

    /** A to Z, then AA, AB and so on. */
    private static String letters(int index) {
        String last = String.valueOf((char) ('A' + index % LETTERS));
        return index < LETTERS ? last : letters(index / LETTERS - 1) + last;
    }
}
