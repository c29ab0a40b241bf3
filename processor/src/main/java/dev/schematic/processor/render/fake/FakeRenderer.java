package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.fake.FakeValues.Fake;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Section;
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

    public FakeRenderer(TypeScriptRenderer types) {
        this.types = types;
        context = types.context();
        writer = context.writer();
        functions = new FakeFunctions(context);
    }

    public List<GeneratedFile> render() {
        SourceModule module = new SourceModule(context, ".fake");
        module.add(Section.CONSTANTS, "import * as random from " + context.specifier(".fake.runtime") + ";");
        module.add(Section.PRELUDE, "export const seedFakes = random.seedFakes;");
        for (Declaration declaration : context.model().declarations()) {
            TypeSyntax syntax = types.qualifiedSyntax(declaration.id().unit(), module);
            module.declare(functionFor(declaration, syntax));
        }
        return List.of(module.file(), runtimeFile());
    }

    /**
     * The expression that makes an endpoint's answer; null where that needs a value from the user. It is for a module that
     * imports this format's files as {@code fakes} and {@code random}.
     */
    public @Nullable String answerOf(Type type) {
        return functions.valuesIn(null).codeOf(type);
    }

    private String functionFor(Declaration declaration, TypeSyntax syntax) {
        FakeValues values = functions.valuesIn(declaration.id());
        String head = "export function " + functions.nameOf(declaration.id()) + syntax.declareParameters(declaration);
        List<String> names = declaration.parameters();
        List<Type> variables = Lists.map(names, Type.Variable::new);
        String type = syntax.write(new Type.Named(declaration.id(), variables));
        List<String> parameters = new ArrayList<>();
        Type body = declaration.type();
        String result =
                body instanceof Type.Shape shape ? objectOf(shape, values, type, parameters) : values.codeOf(body);
        if (result == null) {
            parameters.add("value: " + type);
            result = "value";
        }
        for (int i = 0; i < variables.size(); i++) {
            String maker = "make" + names.get(i);
            String name = result.contains(maker + "()") ? maker : "_" + maker;
            parameters.add(i, name + ": () => " + syntax.write(variables.get(i)));
        }
        String signature = writer.fit(head + "(", parameters, ")") + ": " + type;
        return JsDoc.of(declaration.doc()) + writer.function(signature, "return " + result);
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
                demanded.add(CodeWriter.keyType(property.name()));
            }
        }
        entries.add("...overrides");
        // A map's type asks for no key as it is, and Partial would let its values be undefined.
        boolean isEmpty = shape.properties().isEmpty();
        String partial = isEmpty ? type : "Partial<" + type + ">";
        String required = "Required<Pick<" + type + ", " + String.join(" | ", demanded) + ">>";
        parameters.add(demanded.isEmpty() ? "overrides?: " + partial : "overrides: " + partial + " & " + required);
        return writer.object(entries) + (shape.rest() != null && !isEmpty ? " as " + type : "");
    }

    private GeneratedFile runtimeFile() {
        SourceModule module = new SourceModule(context, ".fake.runtime");
        module.declareSnippet("fake/random.ts");
        for (SampleWords lexicon : SampleWords.ALL) {
            String head = "export const " + lexicon.constant() + " = [";
            module.declare(writer.fit(head, CodeWriter.strings(lexicon.texts()), "];"));
        }
        return module.file();
    }
}
