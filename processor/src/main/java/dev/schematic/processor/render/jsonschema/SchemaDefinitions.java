package dev.schematic.processor.render.jsonschema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.render.checks.Checks;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.types.Instantiation;
import dev.schematic.processor.render.types.Nullability;
import java.net.URLEncoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The named schemas of one document, and the schemas of types that refer to them. Each use of a generic gets a copy. */
public final class SchemaDefinitions {
    private final SchemaDialect dialect;
    private final BiFunction<Type, JsonObject, JsonObject> adjustment;
    private final Model model;
    private final Instantiation instantiation;
    private final Map<DeclarationId, Declaration> declarations = new LinkedHashMap<>();
    private final Map<DeclarationId, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<DeclarationId> reached = new HashSet<>();
    private final Deque<DeclarationId> undefined = new ArrayDeque<>();
    private final IdentityHashMap<JsonObject, Origin> origins = new IdentityHashMap<>();
    private final Map<Object, DeclarationId> mainsByElement = new HashMap<>();
    private final JsonSchemaSyntax syntax;

    public SchemaDefinitions(Context context, SchemaDialect dialect) {
        this(context, dialect, (type, schema) -> schema);
    }

    /** @param adjustment has the last word on the schema of every type, innermost first */
    public SchemaDefinitions(
            Context context, SchemaDialect dialect, BiFunction<Type, JsonObject, JsonObject> adjustment) {
        this.dialect = dialect;
        this.adjustment = adjustment;
        model = context.model();
        instantiation = new Instantiation(model, context.diagnostics(), dialect.title);
        List<Declaration> own = model.declarations();
        for (Declaration declaration : own) {
            if (declaration.id().isMain()) {
                mainsByElement.putIfAbsent(elementOf(declaration), declaration.id());
            }
            String name = model.nameOf(declaration.id());
            if (name.equals(wantedBy(declaration.id()))) {
                names.put(declaration.id(), name);
                taken.add(name);
            }
        }
        own.forEach(declaration -> instantiation.withCopies(declaration).forEach(this::add));
        syntax = newSyntax();
    }

    /** The schema of a type, which may use generics. */
    public JsonObject schemaOf(Type type) {
        return syntax.write(withoutGenerics(type), Checks.NONE);
    }

    /** The schema of a property's value, with its constraints and without its description. */
    public JsonObject schemaOf(Property property) {
        Checks checks = syntax.applying(Checks.of(property));
        return syntax.detailed(property.doc(), syntax.write(withoutGenerics(property.type()), checks));
    }

    /** The schema behind the description and the deprecation, if there are any. */
    public JsonObject documented(Doc doc, JsonObject schema) {
        if (dialect == SchemaDialect.SHAPES) {
            return schema;
        }
        String text = dialect == SchemaDialect.OPENAPI ? OpenApiKeywords.descriptionOf(doc) : doc.text();
        return new JsonObject()
                .putUnlessEmpty("description", text)
                .putIf(doc.deprecation() != null, "deprecated", true)
                .putAll(schema);
    }

    /** Every definition, in the order of the model. To be asked for last, since {@link #schemaOf} can add some. */
    public Map<DeclarationId, JsonObject> all() {
        declarations.keySet().forEach(this::reach);
        return reached();
    }

    /** Only those that the schemas made so far refer to, at any depth. To be asked for once, and last. */
    public Map<DeclarationId, JsonObject> reached() {
        JsonSchemaSyntax knowingAllCopies = newSyntax();
        Map<DeclarationId, JsonObject> schemas = new LinkedHashMap<>();
        while (!undefined.isEmpty()) {
            Declaration declaration = declaration(undefined.poll());
            schemas.put(declaration.id(), from(declaration.origin(), knowingAllCopies.declare(declaration)));
        }
        return schemas;
    }

    /** Counts the declaration among those {@link #reached()}. */
    public void reach(DeclarationId id) {
        if (reached.add(id)) {
            undefined.add(id);
        }
    }

    /** A declaration without generics, or a copy of a generic one. */
    public Declaration declaration(DeclarationId id) {
        return requireNonNull(declarations.get(id));
    }

    public String nameOf(DeclarationId id) {
        return requireNonNull(names.get(id));
    }

    /** The name of the type that this is a variant or a copy of; or else its own. */
    public String nameOfSource(DeclarationId id) {
        return nameOf(id.isMain() ? id : mainsByElement.getOrDefault(elementOf(declaration(id)), id));
    }

    /** Records where the thing that this object describes was written. */
    public JsonObject from(Origin origin, JsonObject described) {
        origins.put(described, origin);
        return described;
    }

    /** Known for the schemas of declarations and properties, and for all that went through {@link #from}. */
    public @Nullable Origin originOf(JsonObject described) {
        return origins.get(described);
    }

    JsonObject adjust(Type type, JsonObject schema) {
        return adjustment.apply(type, schema);
    }

    public String referenceTo(DeclarationId id) {
        reach(id);
        String name = nameOf(id);
        String escaped = dialect == SchemaDialect.OPENAPI
                ? name
                : URLEncoder.encode(name, UTF_8).replace("%24", "$");
        return dialect.referencePrefix + escaped;
    }

    /** Variants and copies keep the origin of what they were made from. */
    private static Object elementOf(Declaration declaration) {
        return declaration.origin() instanceof Origin.InClass place ? place : declaration.id();
    }

    private JsonSchemaSyntax newSyntax() {
        return new JsonSchemaSyntax(model, this, new Nullability(declarations.values()), dialect);
    }

    private Type withoutGenerics(Type type) {
        List<DeclarationId> used = TypeTree.references(type);
        if (used.isEmpty()) {
            return type;
        }
        // Copies are made for what a unit declares, so the type is passed through as an alias.
        DeclarationId alias = new DeclarationId(used.get(0).unit(), "<>");
        List<Declaration> made =
                instantiation.withCopies(new Declaration.OfType(alias, List.of(), type, Doc.NONE, Origin.Run.INSTANCE));
        made.subList(0, made.size() - 1).forEach(this::add);
        return made.get(made.size() - 1).type();
    }

    private void add(Declaration declaration) {
        declarations.put(declaration.id(), declaration);
        names.computeIfAbsent(declaration.id(), id -> Identifiers.claim(wantedBy(id), taken));
    }

    private String wantedBy(DeclarationId id) {
        if (dialect == SchemaDialect.OPENAPI) {
            return new ComponentNames(model, instantiation).of(id);
        }
        String copy = instantiation.nameOfCopy(id);
        return copy != null ? copy : model.nameOf(id);
    }
}
