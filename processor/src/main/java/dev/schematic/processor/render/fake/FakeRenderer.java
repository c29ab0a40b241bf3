package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.checks.Checks;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.fake.FakeValues.Fake;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Snippets;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.module.Target;
import dev.schematic.processor.render.types.Enums;
import dev.schematic.processor.render.types.TypeSyntax;
import dev.schematic.processor.render.typescript.TypeScriptRenderer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes {@code fakeBook} for each type, and the file of random values that those call. */
public final class FakeRenderer {
    private final Context context;
    private final CodeWriter writer;
    private final TypeScriptRenderer types;
    private final FakeFunctions functions;
    private final String stem;

    public FakeRenderer(Context context, TypeScriptRenderer types) {
        this.context = context;
        this.types = types;
        writer = context.writer();
        functions = FakeFunctions.of(context);
        stem = context.options().text(Option.FILE_NAME) + ".fake";
    }

    public List<GeneratedFile> render() {
        SourceModule module = new SourceModule(context, Target.TYPESCRIPT, stem);
        String runtime = CodeWriter.string("./" + stem + ".runtime.js");
        module.add(Section.CONSTANTS, "import * as random from " + runtime + ";");
        module.add(Section.PRELUDE, "export const seedFakes = random.seedFakes;");
        for (Unit unit : context.model().units()) {
            for (Declaration declaration : unit.declarations()) {
                module.add(Section.DECLARATIONS, functionFor(declaration, types.qualifiedSyntax(unit.id(), module)));
            }
        }
        return List.of(new GeneratedFile(module.path(), module.text()), runtimeFile());
    }

    /**
     * The expression that makes an endpoint's answer; null where that needs a value from the user. It is for a module that
     * imports this format's files as {@code fakes} and {@code random}.
     */
    public @Nullable String answerOf(Type type) {
        Fake value = new FakeValues(context, functions, null, "fakes.").of(type, "", Checks.NONE);
        return value == null ? null : value.code();
    }

    private String functionFor(Declaration declaration, TypeSyntax syntax) {
        FakeValues values = new FakeValues(context, functions, declaration.id(), "");
        if (!(declaration instanceof Declaration.OfType typed)) {
            String type = syntax.write(new Type.Named(declaration.id()));
            return function(
                    declaration, "", List.of(), type, values.oneOf(Enums.values((Declaration.OfEnum) declaration)));
        }
        String typeParameters = syntax.declareParameters(typed);
        List<Type> variables =
                typed.parameters().stream().<Type>map(Type.Variable::new).toList();
        String type = syntax.write(new Type.Named(typed.id(), variables));
        List<String> parameters = new ArrayList<>();
        String result;
        if (typed.type() instanceof Type.Shape shape) {
            result = objectOf(shape, values, type, parameters);
        } else {
            Fake value = values.of(typed.type(), "", Checks.NONE);
            result = value == null ? null : value.code();
        }
        for (int i = 0; i < variables.size(); i++) {
            String maker = "make" + typed.parameters().get(i);
            String name = result != null && result.contains(maker + "()") ? maker : "_" + maker;
            parameters.add(i, name + ": () => " + syntax.write(variables.get(i)));
        }
        return function(declaration, typeParameters, parameters, type, result);
    }

    /** Adds the parameter for the overrides, which demands each property that cannot be made. */
    private String objectOf(Type.Shape shape, FakeValues values, String type, List<String> parameters) {
        List<String> entries = new ArrayList<>();
        List<String> demanded = new ArrayList<>();
        for (Property property : shape.properties()) {
            Fake entry = values.entryOf(property);
            if (entry != null) {
                entries.add(entry.code());
            } else {
                String member = CodeWriter.member(property.name());
                demanded.add(Character.isDigit(member.charAt(0)) ? member : CodeWriter.string(property.name()));
            }
        }
        entries.add("...overrides");
        // A map's type asks for no key as it is, and Partial would let its values be undefined.
        boolean isOpen = shape.rest() != null || shape.properties().isEmpty();
        String partial = isOpen && shape.properties().isEmpty() ? type : "Partial<" + type + ">";
        parameters.add(
                demanded.isEmpty()
                        ? "overrides?: " + partial
                        : "overrides: " + partial + " & Required<Pick<" + type + ", " + String.join(" | ", demanded)
                                + ">>");
        return writer.list("{", entries, "}") + (isOpen && !shape.properties().isEmpty() ? " as " + type : "");
    }

    /** @param result null where the whole value is demanded */
    private String function(
            Declaration declaration,
            String typeParameters,
            List<String> parameters,
            String type,
            @Nullable String result) {
        List<String> all = new ArrayList<>(parameters);
        if (result == null) {
            all.add("value: " + type);
        }
        String head = writer.fit(
                "export function " + functions.nameOf(declaration.id()) + typeParameters + "(", all, ",", ")");
        return JsDoc.of(declaration.doc())
                + writer.block(
                        head + ": " + type + " {", List.of("return " + (result == null ? "value" : result)), ";", "}");
    }

    private GeneratedFile runtimeFile() {
        SourceModule module = new SourceModule(context, Target.TYPESCRIPT, stem + ".runtime");
        module.add(
                Section.PRELUDE, writer.reindent(Snippets.read("fake/random.ts").strip()));
        for (SampleWords lexicon : SampleWords.ALL) {
            List<String> texts =
                    lexicon.texts().stream().map(CodeWriter::string).toList();
            module.add(
                    Section.DECLARATIONS, writer.fit("export const " + lexicon.constant() + " = [", texts, ",", "];"));
        }
        return new GeneratedFile(module.path(), module.text());
    }
}
