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
import dev.schematic.processor.read.file.Node;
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

    private final Resources resources;
    private final Diagnostics diagnostics;
    private final DefinitionReader definitions;

    UnitReader(SchematicFile file, Options options, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
        resources = new Resources(file, options, diagnostics);
        definitions = new DefinitionReader(file, options, diagnostics);
    }

    Unit read() {
        Origin origin = file.section("name").origin();
        Type.Shape attributes = attributes();
        List<Declaration> declarations = shapes();
        declarations.add(new Declaration.OfType(DeclarationId.main(file.id), List.of(), attributes, Doc.NONE, origin));
        Resource resource = resources.read(attributes);
        return new Unit(file.id, name(), declarations, subsets(), constants(), imports(), resource, origin);
    }

    private UnitName name() {
        String name = wordsOf(file.section("name").text(), file.section("name").origin());
        if (name.isEmpty()) {
            // The fault has been reported. This stand-in clashes with no other name.
            name = Identifiers.capitalizeWords(file.id);
        }
        return new UnitName(Identifiers.isName(name) ? name : "_" + name, "", UnitName.Claim.STATED);
    }

    private String wordsOf(String name, Origin origin) {
        String words = SchematicFile.words(name);
        if (words.isEmpty() && !name.isEmpty()) {
            diagnostics.error(
                    Tag.INVALID_NAME, origin, "\"" + name + "\" cannot name a type. Use a name with letters in it.");
        }
        return words;
    }

    /** The attributes, and after each polymorph its key and its type, unless they are written out. */
    private Type.Shape attributes() {
        Node written = file.section("attributes");
        Set<String> names = new HashSet<>(written.byKey().keySet());
        List<Property> properties = new ArrayList<>();
        for (Node attribute : written.entries()) {
            Property property = definitions.property(attribute);
            boolean nullable = definitions.isNullable(attribute);
            boolean isKey = resources.isTakenAsKey(attribute);
            properties.add(isKey ? property.withType(Scalar.KEY.withNull(nullable)) : property);
            if (!isKey && Kind.of(attribute.data()) == Kind.POLYMORPH) {
                String key = property.name() + Resources.keySuffix(attribute);
                String type = property.name() + Resources.typeSuffix(attribute);
                if (names.add(key)) {
                    properties.add(property.withName(key).withType(Scalar.KEY.withNull(nullable)));
                }
                if (names.add(type)) {
                    properties.add(property.withName(type).withType(Scalar.STRING.withNull(nullable)));
                }
            }
        }
        return new Type.Shape(properties);
    }

    private List<Declaration> shapes() {
        List<Declaration> shapes = new ArrayList<>();
        Map<String, String> keysByPart = new HashMap<>();
        for (Node shape : file.section("shapes").entries()) {
            String part = partOf(shape);
            String rival = keysByPart.putIfAbsent(part, shape.key());
            if (rival != null) {
                String problem = "The shapes \"" + rival + "\" and \"" + shape.key() + "\" would both be named " + part;
                diagnostics.error(Tag.NAME_CLASH, shape.keyOrigin(), problem + ". Rename one.");
            } else if (!part.isEmpty()) {
                DeclarationId id = new DeclarationId(file.id, part);
                shapes.add(
                        new Declaration.OfType(id, List.of(), definitions.shape(shape), Doc.NONE, shape.keyOrigin()));
            }
        }
        return shapes;
    }

    private String partOf(Node entry) {
        return wordsOf(entry.key().isEmpty() ? " " : entry.key(), entry.keyOrigin());
    }

    private List<Subset> subsets() {
        List<Subset> subsets = new ArrayList<>();
        for (Node subset : file.section("subsets").entries()) {
            List<String> attributes = textsIn(subset.get("attributes").or(subset));
            Map<String, Boolean> nullable = overrides(subset.get("null"), false, attributes);
            nullable.putAll(overrides(subset.get("nullable"), false, attributes));
            Map<String, Boolean> optional = overrides(subset.get("required"), true, attributes);
            optional.putAll(overrides(subset.get("optional"), false, attributes));
            String part = partOf(subset);
            if (!part.isEmpty()) {
                subsets.add(new Subset(part, attributes, nullable, optional, Set.of(), subset.keyOrigin()));
            }
        }
        return subsets;
    }

    private Map<String, Boolean> overrides(Node flags, boolean inverted, List<String> attributes) {
        Map<String, Boolean> overrides = new HashMap<>();
        for (Node flag : flags.entries()) {
            if (!attributes.contains(flag.key())) {
                String problem = "\"" + flag.key() + "\" is not in this subset, so this has no effect. ";
                diagnostics.warning(Tag.UNKNOWN_KEY, flag.keyOrigin(), problem + Hints.choose(flag.key(), attributes));
            }
            overrides.put(flag.key(), flag.flagOr(false) != inverted);
        }
        return overrides;
    }

    private List<Constant> constants() {
        List<Constant> constants = new ArrayList<>();
        for (Node constant : file.section("constants").entries()) {
            if (!Identifiers.isName(constant.key())) {
                reportNoVariable(constant.key(), constant.keyOrigin());
            }
            constants.add(
                    new Constant(constant.key(), Values.of(constant, diagnostics), Doc.NONE, constant.keyOrigin()));
        }
        return constants;
    }

    private List<Import> imports() {
        List<Import> imports = new ArrayList<>();
        for (Node statement : file.section("imports").items()) {
            String defaultName = statement.get("default").text();
            List<String> named = textsIn(statement.get("named"));
            boolean namespace = named.isEmpty() && defaultName.startsWith(NAMESPACE);
            if (!defaultName.isEmpty()
                    && !Identifiers.isBinding(defaultName.substring(namespace ? NAMESPACE.length() : 0))) {
                reportNoVariable(defaultName, statement.get("default").origin());
            }
            for (Node item : statement.get("named").items()) {
                if (item.data() instanceof String specifier && !isImportSpecifier(specifier)) {
                    reportNoVariable(specifier, item.origin());
                }
            }
            if (defaultName.isEmpty() && named.isEmpty() && statement.data() instanceof Map) {
                String message = "This imports nothing. Give it \"default\" or \"named\".";
                diagnostics.error(Tag.INVALID_SCHEMATIC, statement.origin(), message);
            }
            imports.add(new Import(statement.get("path").text(), defaultName, named, statement.origin()));
        }
        return imports;
    }

    private static List<String> textsIn(Node list) {
        return list.items().stream()
                .filter(item -> item.data() instanceof String)
                .map(Node::text)
                .toList();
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
        String fix = "Use letters, digits, _ and $, with no digit first.";
        diagnostics.error(Tag.INVALID_NAME, origin, "\"" + name + "\" cannot name a JavaScript variable. " + fix);
    }
}
