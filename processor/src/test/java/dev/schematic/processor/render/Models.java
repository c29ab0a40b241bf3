package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.link.Linker;
import dev.schematic.processor.model.Constant;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Import;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Relation;
import dev.schematic.processor.model.Resource;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.UnitName;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Schematics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Short ways to write the models that Java input gives. A unit's id is its name. */
final class Models {
    static final Origin ORIGIN = Origin.Run.INSTANCE;

    private Models() {}

    static List<GeneratedFile> render(String settings, List<Unit> units) {
        Diagnostics diagnostics = new Diagnostics();
        List<GeneratedFile> files = render(settings, units, diagnostics);
        assertWithMessage("%s", diagnostics.all()).that(diagnostics.hasErrors()).isFalse();
        return files;
    }

    static List<GeneratedFile> render(String settings, List<Unit> units, Diagnostics diagnostics) {
        Options options = Schematics.options(EntryPoint.PROCESSOR, settings);
        return Renderers.files(Linker.link(units, options, diagnostics), options, diagnostics);
    }

    static String text(List<GeneratedFile> files, String path) {
        return files.stream()
                .filter(file -> file.path().equals(path))
                .findFirst()
                .orElseThrow()
                .text();
    }

    /** @param signature a name, and any type parameters after spaces; a name may have a package */
    static Unit alias(String signature, Type type) {
        List<String> words = List.of(signature.split(" "));
        DeclarationId id = DeclarationId.main(words.get(0));
        return unit(
                words.get(0),
                List.of(new Declaration.OfType(id, words.subList(1, words.size()), type, Doc.NONE, ORIGIN)));
    }

    static Unit object(String signature, Object... namesAndTypes) {
        return alias(signature, shape(namesAndTypes));
    }

    /** A name that ends in {@code ?} is that of an optional property. */
    static Type.Shape shape(Object... namesAndTypes) {
        List<Property> properties = new ArrayList<>();
        for (int i = 0; i < namesAndTypes.length; i += 2) {
            String name = (String) namesAndTypes[i];
            properties.add(Property.of(name.replaceFirst("\\?$", ""), (Type) namesAndTypes[i + 1], ORIGIN)
                    .withOptional(name.endsWith("?")));
        }
        return new Type.Shape(properties);
    }

    static Unit enumeration(String name, Object... namesAndValues) {
        List<Declaration.Member> members = new ArrayList<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.add(new Declaration.Member((String) namesAndValues[i], value(namesAndValues[i + 1]), Doc.NONE));
        }
        return unit(name, List.of(new Declaration.OfEnum(DeclarationId.main(name), members, Doc.NONE, ORIGIN)));
    }

    static Unit constants(String name, Object... namesAndValues) {
        List<Constant> constants = new ArrayList<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            constants.add(new Constant((String) namesAndValues[i], value(namesAndValues[i + 1]), Doc.NONE, ORIGIN));
        }
        return unit(name, List.of()).withConstants(constants);
    }

    static Unit resource(Unit unit, Relation... relations) {
        return unit.withResource(new Resource(unit.name().simple(), null, Map.of(), List.of(relations)));
    }

    static Relation relation(String attribute, Relation.Kind kind, String target) {
        return new Relation.Association(attribute, kind, target, ORIGIN);
    }

    static Unit importing(Unit unit, String path, String defaultName, String... named) {
        List<Import> imports = List.of(new Import(path, defaultName, List.of(named), ORIGIN));
        return new Unit(
                unit.id(),
                unit.name(),
                unit.declarations(),
                List.of(),
                unit.constants(),
                imports,
                unit.resource(),
                ORIGIN);
    }

    static Type named(String unit, Type... arguments) {
        return new Type.Named(DeclarationId.main(unit), List.of(arguments));
    }

    static Type list(Type element) {
        return new Type.ArrayOf(element);
    }

    static Type union(Type... members) {
        return new Type.Union(List.of(members));
    }

    static Type literal(Object value) {
        return new Type.Literal(value(value));
    }

    static Type variable(String name) {
        return new Type.Variable(name);
    }

    static Value value(Object data) {
        if (data instanceof String text) {
            return new Value.Text(text);
        } else if (data instanceof Number number) {
            return new Value.Numeric(number.doubleValue());
        } else if (data instanceof Boolean bool) {
            return new Value.Bool(bool);
        } else if (data instanceof List<?> items) {
            return new Value.Items(items.stream().map(Models::value).toList());
        } else if (data instanceof Map<?, ?> map) {
            Map<String, Value> entries = new TreeMap<>();
            map.forEach((key, item) -> entries.put((String) key, value(item)));
            return new Value.Entries(entries);
        }
        return Value.Null.INSTANCE;
    }

    static Unit unit(String id, List<Declaration> declarations) {
        int dot = id.lastIndexOf('.');
        UnitName name = new UnitName(id.substring(dot + 1), id.substring(0, Math.max(dot, 0)), UnitName.Claim.SELECTED);
        return new Unit(id, name, declarations, List.of(), List.of(), List.of(), null, ORIGIN);
    }
}
