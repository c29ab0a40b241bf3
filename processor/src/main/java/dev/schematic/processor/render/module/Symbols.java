package dev.schematic.processor.render.module;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Constant;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Import;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Type;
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
    private final Map<DeclarationId, String> typeScriptTypes = new HashMap<>();
    private final Map<DeclarationId, String> flowTypes = new HashMap<>();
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

        List<Declaration> declarations = new ArrayList<>();
        for (Unit unit : model.units()) {
            for (Constant constant : unit.constants()) {
                values.add(constant.name());
            }
            if (withTypes) {
                declarations.addAll(unit.declarations());
            }
        }
        nameTypes(declarations, split);
        nameEnums(declarations);
        if (propTypes) {
            nameShapes(declarations);
        }
        if (options.isOn(Option.SCHEMAS)) {
            nameSchemas();
        }
        keyType = split ? claim("Key", "") : claimIn(types, "Key", "");
        keyShape = claimIn(values, "Key", suffix ? SHAPE : "");
        for (Type.External external : scope.externals()) {
            imported(external.module(), Scope.rootOf(external.name()));
        }
    }

    Scope scope() {
        return scope;
    }

    /** A declaration's name in TypeScript or Flow. An enum's is that of its object too. */
    public String type(DeclarationId id, Format format) {
        Map<DeclarationId, String> names = format == Format.FLOW ? flowTypes : typeScriptTypes;
        String name = names.get(id);
        if (name == null) {
            name = suffixed(id, format == Format.FLOW ? "Type" : typeScriptSuffix);
            names.put(id, name);
        }
        return name;
    }

    private void nameInBoth(DeclarationId id, String name) {
        typeScriptTypes.put(id, name);
        flowTypes.put(id, name);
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
        for (int number = 2; isTaken(name) || scope.forbids(name, true); number++) {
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
        String local = imported.get(name + " " + path);
        if (local == null) {
            local = claim(name, "");
            imported.put(name + " " + path, local);
        }
        return local;
    }

    /** The variable behind an exported name. It differs where the name is a keyword, or would hide one in use. */
    public String local(String name) {
        if (!scope.forbids(name, types.contains(name))) {
            return name;
        }
        String local = locals.get(name);
        if (local == null) {
            local = claim(name, "_");
            locals.put(name, local);
        }
        return local;
    }

    /** Whether a type parameter of this name would be illegal, or hide a type. */
    public boolean isTypeInUse(String name) {
        return types.contains(name) || scope.forbids(name, true);
    }

    private void nameTypes(List<Declaration> declarations, boolean split) {
        List<Declaration> displaced = new ArrayList<>();
        for (Declaration declaration : declarations) {
            if (declaration instanceof Declaration.OfType) {
                String inTypeScript = type(declaration.id(), Format.TYPESCRIPT);
                String inFlow = type(declaration.id(), Format.FLOW);
                types.add(inTypeScript);
                types.add(inFlow);
                if (split && (values.contains(inTypeScript) || values.contains(inFlow))) {
                    displaced.add(declaration);
                }
            }
        }
        for (Declaration declaration : displaced) {
            String name = claim(model.nameOf(declaration.id()), typeScriptSuffix);
            warnOfClash(type(declaration.id(), Format.TYPESCRIPT), name, declaration.origin());
            nameInBoth(declaration.id(), name);
        }
    }

    private void nameEnums(List<Declaration> declarations) {
        for (Declaration declaration : declarations) {
            if (declaration instanceof Declaration.OfEnum) {
                String name = nameValue(declaration, ENUM);
                types.add(name);
                nameInBoth(declaration.id(), name);
            }
        }
    }

    private void nameShapes(List<Declaration> declarations) {
        for (Declaration declaration : declarations) {
            if (declaration instanceof Declaration.OfType) {
                shapes.put(declaration.id(), nameValue(declaration, SHAPE));
            }
        }
        for (Declaration declaration : declarations) {
            if (declaration instanceof Declaration.OfEnum) {
                // The plain name is that of the enum's object.
                shapes.put(declaration.id(), claimIn(values, model.nameOf(declaration.id()), SHAPE));
            }
        }
    }

    private String nameValue(Declaration declaration, String ending) {
        String wanted = suffixed(declaration.id(), ending);
        if (values.add(wanted)) {
            return wanted;
        }
        String name = claim(model.nameOf(declaration.id()), ending);
        warnOfClash(wanted, name, declaration.origin());
        return name;
    }

    private void nameSchemas() {
        for (Unit unit : model.units()) {
            if (unit.resource() != null) {
                String plain = model.nameOf(DeclarationId.main(unit.id()));
                String stem = Character.toLowerCase(plain.charAt(0)) + plain.substring(1);
                String name = stem + "Schema";
                if (!values.add(name)) {
                    name = claim(stem, "Schema");
                    warnOfClash(stem + "Schema", name, unit.origin());
                }
                schemas.put(unit.id(), name);
            }
        }
    }

    private String claimIn(Set<String> namespace, String stem, String ending) {
        return namespace.add(stem + ending) ? stem + ending : claim(stem, ending);
    }

    private boolean isTaken(String name) {
        return types.contains(name) || values.contains(name);
    }

    private String suffixed(DeclarationId id, String ending) {
        return suffix ? model.nameOf(id) + ending : model.nameOf(id);
    }

    private void warnOfClash(String wanted, String given, Origin origin) {
        diagnostics.warning(
                Tag.NAME_CLASH,
                origin,
                "Another export is named " + wanted + ", so this one is " + given
                        + ". Rename one of them to choose the names yourself.");
    }
}
