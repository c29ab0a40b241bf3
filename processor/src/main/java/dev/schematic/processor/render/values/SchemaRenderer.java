package dev.schematic.processor.render.values;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Relation;
import dev.schematic.processor.model.Resource;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Layout;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.module.UnitRenderer;
import dev.schematic.processor.render.types.TypeRenderer;
import dev.schematic.processor.render.types.TypeSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes the {@code Schema} objects and their relations. In a split output they all stand in one module, and each
 * unit's module exports its own from there: relations form cycles, and need both of their ends as they are declared.
 *
 * @param types what declares the types of the resources; null in a language without types
 */
public record SchemaRenderer(
        Context context,
        Modules modules,
        SchemaClass schemaClass,
        @Nullable TypeRenderer types) implements UnitRenderer {

    /** The unit's type in angle brackets, if the options ask for it. */
    public static String typeArgument(Context context, Unit unit, TypeSyntax syntax) {
        Declaration main = unit.main();
        // Shapeshifter names the type even where it does not declare it.
        boolean declared = context.isOn(Option.DEFINITIONS) || context.combined();
        if (main == null || !declared || !context.isOn(Option.SCHEMA_GENERICS)) {
            return "";
        }
        int parameters = main.parameters().size();
        return "<" + syntax.write(new Type.Named(main.id(), Collections.nCopies(parameters, Scalar.UNKNOWN))) + ">";
    }

    @Override
    public void render(Unit unit) {
        Resource resource = unit.resource();
        if (resource == null) {
            return;
        }
        SourceModule module = modules.at(Layout.SCHEMAS_STEM);
        String name = context.symbols().schema(unit.id());
        String constructor = schemaClass.use(module)
                + (types == null ? "" : typeArgument(context, unit, types.syntax(unit.id(), module)));
        module.export(
                Section.SCHEMAS, Doc.NONE, Keyword.CONST, name, " = new " + constructor + arguments(resource) + ";");
        if (context.layout().isSplit()) {
            modules.of(unit.id()).reexport("{ " + name + " }", module);
        }

        List<String> calls = relate(resource.relations());
        if (context.isOn(Option.ATTRIBUTES)
                && unit.main() instanceof Declaration.OfType main
                && main.type() instanceof Type.Shape shape) {
            List<String> attributes = CodeWriter.strings(Lists.map(shape.properties(), Property::name));
            calls.add(context.writer().list(".addAttributes([", attributes, "])"));
        }
        if (!calls.isEmpty()) {
            module.add(Section.RELATIONS, context.writer().chain(variableOf(unit.id()), calls) + ";");
        }
    }

    private String arguments(Resource resource) {
        StringJoiner arguments = new StringJoiner(", ", "(", ")").add(CodeWriter.string(resource.name()));
        if (resource.primaryKey() != null) {
            arguments.add(context.writer().value(resource.primaryKey()));
        }
        if (!resource.metadata().isEmpty()) {
            arguments.add(objectOf(resource.metadata(), context.writer()::value));
        }
        return arguments.toString();
    }

    /** The calls that declare the relations: first each polymorph, then the others by kind. */
    private List<String> relate(List<Relation> relations) {
        List<String> calls = new ArrayList<>();
        Map<Relation.Kind, List<String>> entriesByKind = new LinkedHashMap<>();
        boolean define = context.isOn(Option.USE_DEFINE);
        for (Relation relation : relations) {
            if (relation instanceof Relation.Morph morph) {
                calls.add(morphTo(morph));
            } else if (relation instanceof Relation.Association association) {
                String target = variableOf(association.target());
                String value = define && association.kind().isCollection() ? "[" + target + "]" : target;
                entriesByKind
                        .computeIfAbsent(association.kind(), kind -> new ArrayList<>())
                        .add(CodeWriter.entry(association.attribute(), value));
            }
        }
        List<String> defined = new ArrayList<>();
        entriesByKind.forEach((kind, entries) -> {
            if (define) {
                defined.addAll(entries);
            } else {
                calls.add(context.writer().list("." + kind.text() + "({", entries, "})"));
            }
        });
        if (!defined.isEmpty()) {
            calls.add(context.writer().list(".define({", defined, "})"));
        }
        return calls;
    }

    private String morphTo(Relation.Morph morph) {
        StringJoiner arguments = new StringJoiner(", ", ".morphTo(", ")");
        arguments.add(objectOf(morph.targets(), this::variableOf)).add(CodeWriter.string(morph.attribute()));
        boolean ownKeySuffix = !morph.keySuffix().equals("_id");
        if (ownKeySuffix || !morph.typeSuffix().equals("_type")) {
            arguments.add(CodeWriter.string(morph.typeSuffix()));
        }
        if (ownKeySuffix) {
            arguments.add(CodeWriter.string(morph.keySuffix()));
        }
        return arguments.toString();
    }

    private String variableOf(String unit) {
        return context.symbols().local(context.symbols().schema(unit));
    }

    private <T> String objectOf(Map<String, T> entries, Function<T, String> value) {
        return context.writer().object(Lists.map(entries, (key, item) -> freeKey(key) + ": " + value.apply(item)));
    }

    /** A key that is no attribute's name. Shapeshifter leaves only an ASCII word of two or more characters unquoted. */
    private static String freeKey(String name) {
        boolean word =
                name.length() > 1 && Identifiers.isName(name) && name.chars().allMatch(c -> c < 0x80 && c != '$');
        return word ? CodeWriter.key(name) : CodeWriter.string(name);
    }
}
