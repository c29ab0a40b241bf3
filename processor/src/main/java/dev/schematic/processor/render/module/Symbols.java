package dev.schematic.processor.render.module;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Import;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Every name in the output, the same in all its files. Where two want one name, constants come first, then
 * declarations, then {@code Schema} objects, and last what we add ourselves.
 *
 * <p>These are the names that are exported. Inside a module, use {@link #local}.
 */
public final class Symbols {
    private static final String ENUM = "Enum";
    private static final String SHAPE = "Shape";

    private final Model model;
    private final Diagnostics diagnostics;
    private final Scope scope;
    private final boolean suffix;
    private final String typeScriptSuffix;

    private final Set<String> types = new HashSet<>();
    private final Set<String> values = new HashSet<>();
    private final Map<String, String> locals = new HashMap<>();
    private final Map<String, String> imported = new HashMap<>();
    private final Map<DeclarationId, String> alikeInBothFormats = new HashMap<>();
    private final Map<DeclarationId, String> shapes = new HashMap<>();
    private final Map<String, String> schemas = new HashMap<>();
    private final String keyType;
    private final String keyShape;

    /**
     * Gives out the names that the model itself needs.
     *
     * @param split whether an index joins modules, where a type and a value from two of them cannot share a name
     * @param withTypes whether any declaration is written
     */
    Symbols(Model model, Options options, boolean split, boolean withTypes, Diagnostics diagnostics) {
        this.model = model;
        this.diagnostics = diagnostics;
        scope = new Scope(model, options, diagnostics);
        suffix = options.isOn(Option.SUFFIX);
        boolean propTypes = options.has(Format.PROP_TYPES);
        typeScriptSuffix = propTypes && options.isOn(Option.INFER_PROP_TYPES_SHAPE) ? SHAPE : "Interface";

        List<Declaration> typed = new ArrayList<>();
        List<Declaration> enums = new ArrayList<>();
        for (Unit unit : model.units()) {
            unit.constants().forEach(constant -> values.add(constant.name()));
            if (withTypes) {
                unit.declarations().forEach(each -> (each instanceof Declaration.OfEnum ? enums : typed).add(each));
            }
        }
        nameTypes(typed, split);
        for (Declaration declaration : enums) {
            String name = nameValue(declaration, ENUM);
            types.add(name);
            alikeInBothFormats.put(declaration.id(), name);
        }
        if (propTypes) {
            typed.forEach(each -> shapes.put(each.id(), nameValue(each, SHAPE)));
            // The plain name is that of the enum's object.
            enums.forEach(each -> shapes.put(each.id(), claimIn(values, model.nameOf(each.id()), SHAPE)));
        }
        if (options.isOn(Option.SCHEMAS)) {
            nameSchemas();
        }
        keyType = split ? claim("Key", "") : claimIn(types, "Key", "");
        keyShape = claimIn(values, "Key", suffix ? SHAPE : "");
        scope.externals().forEach(external -> imported(external.module(), Scope.rootOf(external.name())));
    }

    Scope scope() {
        return scope;
    }

    /** A declaration's name in TypeScript or Flow. An enum's is that of its object too. */
    public String type(DeclarationId id, Format format) {
        String name = alikeInBothFormats.get(id);
        return name != null ? name : suffixed(id, format == Format.FLOW ? "Type" : typeScriptSuffix);
    }

    public String shape(DeclarationId id) {
        return requireNonNull(shapes.get(id));
    }

    public String schema(String unit) {
        return requireNonNull(schemas.get(unit));
    }

    public String keyType() {
        return keyType;
    }

    public String keyShape() {
        return keyShape;
    }

    /** Takes a name for a shape that no declaration stands for. */
    public String claimShape(String stem) {
        return claim(stem, suffix ? SHAPE : "");
    }

    /** Takes a name that no type and no value has, with a number before the ending if need be. */
    public String claim(String stem, String ending) {
        String name = stem + ending;
        for (int number = 2; values.contains(name) || isTypeInUse(name); number++) {
            name = stem + number + ending;
        }
        types.add(name);
        values.add(name);
        return name;
    }

    /** The variable for a default export that we import. The user may have imported the same. */
    public String importedDefault(String path, String wanted) {
        Import asked = scope.importOf(wanted);
        boolean same = asked != null
                && asked.path().equals(path)
                && asked.defaultName().equals(wanted);
        return same ? wanted : imported("default " + path, wanted);
    }

    /** The variable for something that we import. */
    public String imported(String path, String name) {
        return imported.computeIfAbsent(name + " " + path, first -> claim(name, ""));
    }

    /** The variable behind an exported name. It differs where the name is a keyword, or would hide one in use. */
    public String local(String name) {
        boolean forbidden = scope.forbids(name, types.contains(name));
        return forbidden ? locals.computeIfAbsent(name, first -> claim(name, "_")) : name;
    }

    /** Whether a type parameter of this name would be illegal, or hide a type. */
    public boolean isTypeInUse(String name) {
        return types.contains(name) || scope.forbids(name, true);
    }

    private void nameTypes(List<Declaration> declarations, boolean split) {
        List<Declaration> displaced = new ArrayList<>();
        for (Declaration declaration : declarations) {
            String inTypeScript = type(declaration.id(), Format.TYPESCRIPT);
            String inFlow = type(declaration.id(), Format.FLOW);
            types.add(inTypeScript);
            types.add(inFlow);
            if (split && (values.contains(inTypeScript) || values.contains(inFlow))) {
                displaced.add(declaration);
            }
        }
        for (Declaration declaration : displaced) {
            DeclarationId id = declaration.id();
            String wanted = type(id, Format.TYPESCRIPT);
            alikeInBothFormats.put(id, displace(wanted, model.nameOf(id), typeScriptSuffix, declaration.origin()));
        }
    }

    private String nameValue(Declaration declaration, String ending) {
        DeclarationId id = declaration.id();
        String wanted = suffixed(id, ending);
        return values.add(wanted) ? wanted : displace(wanted, model.nameOf(id), ending, declaration.origin());
    }

    private void nameSchemas() {
        for (Unit unit : model.units()) {
            if (unit.resource() != null) {
                String plain = model.nameOf(DeclarationId.main(unit.id()));
                String stem = Character.toLowerCase(plain.charAt(0)) + plain.substring(1);
                String name = stem + "Schema";
                schemas.put(unit.id(), values.add(name) ? name : displace(name, stem, "Schema", unit.origin()));
            }
        }
    }

    private String claimIn(Set<String> namespace, String stem, String ending) {
        return namespace.add(stem + ending) ? stem + ending : claim(stem, ending);
    }

    private String suffixed(DeclarationId id, String ending) {
        return suffix ? model.nameOf(id) + ending : model.nameOf(id);
    }

    /** Takes another name for an export whose own is in use, and says so. */
    private String displace(String wanted, String stem, String ending, Origin origin) {
        String given = claim(stem, ending);
        diagnostics.warning(
                Tag.NAME_CLASH,
                origin,
                "Another export is named " + wanted + ", so this one is " + given
                        + ". Rename one of them to choose the names yourself.");
        return given;
    }
}
