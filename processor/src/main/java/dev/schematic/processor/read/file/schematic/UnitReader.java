package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Constant;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Import;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Resource;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Subset;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.UnitName;
import dev.schematic.processor.options.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns one file into a unit. What depends on other units is checked later, by the linker. */
final class UnitReader {
    private static final String NAMESPACE = "* as ";

    private final SchematicFile file;
    private final Entry root;
    private final Resources resources;
    private final Diagnostics diagnostics;
    private final DefinitionReader definitions;

    UnitReader(SchematicFile file, Entry root, Options options, Diagnostics diagnostics) {
        this.file = file;
        this.root = root;
        resources = new Resources(file, root, options, diagnostics);
        this.diagnostics = diagnostics;
        definitions = new DefinitionReader(file, root, options, diagnostics);
    }

    Unit read() {
        Origin origin = root.get("name").origin();
        Type.Shape attributes = attributes();
        List<Declaration> declarations = shapes();
        declarations.add(
                new Declaration.OfType(DeclarationId.main(file.id()), List.of(), attributes, Doc.NONE, origin));
        Resource resource = resources.read(attributes);
        return new Unit(file.id(), name(), declarations, subsets(), constants(), imports(), resource, origin);
    }

    private UnitName name() {
        String name = wordsOf(root.get("name").text(), root.get("name").origin());
        if (name.isEmpty()) {
            // The fault has been reported. This stand-in clashes with no other name.
            name = Identifiers.capitalizeWords(file.id());
        }
        return new UnitName(Identifiers.isName(name) ? name : "_" + name, "", UnitName.Claim.STATED);
    }

    private String wordsOf(String name, Origin origin) {
        String words = NameCasing.words(name);
        if (words.isEmpty() && !name.isEmpty()) {
            diagnostics.error(
                    Tag.INVALID_NAME, origin, "\"" + name + "\" cannot name a type. Use a name with letters in it.");
        }
        return words;
    }

    /** The attributes, and after each polymorph its key and its type, unless they are written out. */
    private Type.Shape attributes() {
        Map<String, Entry> written = root.get("attributes").entries();
        Set<String> names = new HashSet<>(written.keySet());
        List<Property> properties = new ArrayList<>();
        for (Map.Entry<String, Entry> attribute : written.entrySet()) {
            Property property = definitions.property(attribute.getKey(), attribute.getValue());
            boolean nullable = definitions.isNullable(attribute.getValue());
            boolean isKey = resources.isTakenAsKey(attribute.getKey());
            properties.add(isKey ? property.withType(Scalar.KEY.withNull(nullable)) : property);
            if (!isKey && Kind.of(attribute.getValue().value()) == Kind.POLYMORPH) {
                Polymorph polymorph = new Polymorph(attribute.getKey(), attribute.getValue());
                Property key = property.withName(property.name() + polymorph.keySuffix())
                        .withType(Scalar.KEY.withNull(nullable));
                Property type = property.withName(property.name() + polymorph.typeSuffix())
                        .withType(Scalar.STRING.withNull(nullable));
                for (Property companion : List.of(key, type)) {
                    if (names.add(companion.name())) {
                        properties.add(companion);
                    }
                }
            }
        }
        return new Type.Shape(properties);
    }

    private List<Declaration> shapes() {
        List<Declaration> shapes = new ArrayList<>();
        Map<String, String> keysByPart = new HashMap<>();
        for (Map.Entry<String, Entry> shape : root.get("shapes").entries().entrySet()) {
            Origin origin = shape.getValue().keyOrigin();
            String part = partOf(shape.getKey(), origin);
            String rival = keysByPart.putIfAbsent(part, shape.getKey());
            if (rival != null) {
                diagnostics.error(
                        Tag.NAME_CLASH,
                        origin,
                        "The shapes \"" + rival + "\" and \"" + shape.getKey() + "\" would both be named " + part
                                + ". Rename one.");
            } else if (!part.isEmpty()) {
                DeclarationId id = new DeclarationId(file.id(), part);
                shapes.add(
                        new Declaration.OfType(id, List.of(), definitions.shape(shape.getValue()), Doc.NONE, origin));
            }
        }
        return shapes;
    }

    private String partOf(String key, Origin origin) {
        return wordsOf(key.isEmpty() ? " " : key, origin);
    }

    private List<Subset> subsets() {
        List<Subset> subsets = new ArrayList<>();
        for (Map.Entry<String, Entry> entry : root.get("subsets").entries().entrySet()) {
            Entry subset = entry.getValue();
            List<String> attributes = subset.get("attributes").or(subset).texts();
            Map<String, Boolean> nullable = overrides(subset.get("null"), false, attributes);
            nullable.putAll(overrides(subset.get("nullable"), false, attributes));
            Map<String, Boolean> optional = overrides(subset.get("required"), true, attributes);
            optional.putAll(overrides(subset.get("optional"), false, attributes));
            String part = partOf(entry.getKey(), subset.keyOrigin());
            if (!part.isEmpty()) {
                subsets.add(new Subset(part, attributes, nullable, optional, Set.of(), subset.keyOrigin()));
            }
        }
        return subsets;
    }

    private Map<String, Boolean> overrides(Entry flags, boolean inverted, List<String> attributes) {
        Map<String, Boolean> overrides = new HashMap<>();
        for (Map.Entry<String, Entry> flag : flags.entries().entrySet()) {
            if (!attributes.contains(flag.getKey())) {
                diagnostics.warning(
                        Tag.UNKNOWN_KEY,
                        flag.getValue().keyOrigin(),
                        "\"" + flag.getKey() + "\" is not in this subset, so this has no effect. "
                                + Hints.choose(flag.getKey(), attributes));
            }
            overrides.put(flag.getKey(), flag.getValue().flagOr(false) != inverted);
        }
        return overrides;
    }

    private List<Constant> constants() {
        List<Constant> constants = new ArrayList<>();
        for (Map.Entry<String, Entry> constant : root.get("constants").entries().entrySet()) {
            Origin origin = constant.getValue().keyOrigin();
            if (!Identifiers.isName(constant.getKey())) {
                reportNoVariable(constant.getKey(), origin);
            }
            constants.add(
                    new Constant(constant.getKey(), Values.of(constant.getValue(), diagnostics), Doc.NONE, origin));
        }
        return constants;
    }

    private List<Import> imports() {
        List<Import> imports = new ArrayList<>();
        for (Entry statement : root.get("imports").items()) {
            String defaultName = statement.get("default").text();
            List<String> named = statement.get("named").texts();
            boolean namespace = named.isEmpty() && defaultName.startsWith(NAMESPACE);
            if (!defaultName.isEmpty()
                    && !Identifiers.isBinding(defaultName.substring(namespace ? NAMESPACE.length() : 0))) {
                reportNoVariable(defaultName, statement.get("default").origin());
            }
            for (Entry item : statement.get("named").items()) {
                if (item.value() instanceof String specifier && !isImportSpecifier(specifier)) {
                    reportNoVariable(specifier, item.origin());
                }
            }
            if (defaultName.isEmpty() && named.isEmpty() && statement.value() instanceof Map) {
                diagnostics.error(
                        Tag.INVALID_SCHEMATIC,
                        statement.origin(),
                        "This imports nothing. Give it \"default\" or \"named\".");
            }
            imports.add(new Import(statement.get("path").text(), defaultName, named, statement.origin()));
        }
        return imports;
    }

    /** Whether the text is {@code name}, or {@code name as other}. */
    private static boolean isImportSpecifier(String text) {
        int as = text.indexOf(" as ");
        return as < 0
                ? Identifiers.isBinding(text)
                : Identifiers.isName(text.substring(0, as))
                        && Identifiers.isBinding(text.substring(as + " as ".length()));
    }

    private void reportNoVariable(String name, Origin origin) {
        diagnostics.error(
                Tag.INVALID_NAME,
                origin,
                "\"" + name
                        + "\" cannot name a JavaScript variable. Use letters, digits, _ and $, with no digit first.");
    }
}
