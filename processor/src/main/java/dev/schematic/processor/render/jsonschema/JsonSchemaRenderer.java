package dev.schematic.processor.render.jsonschema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.types.Instantiation;
import dev.schematic.processor.render.types.Nullability;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes one JSON Schema document, of draft 2020-12, with a definition for each declaration. */
public final class JsonSchemaRenderer {
    private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

    private final Context context;
    private final Map<DeclarationId, Declaration> declarations = new LinkedHashMap<>();
    private final Map<DeclarationId, String> names = new HashMap<>();

    public JsonSchemaRenderer(Context context) {
        this.context = context;
        Instantiation instantiation = new Instantiation(context.model(), context.diagnostics(), "JSON Schema");
        Set<String> taken = new HashSet<>();
        for (Unit unit : context.model().units()) {
            for (Declaration declaration : unit.declarations()) {
                names.put(declaration.id(), context.model().nameOf(declaration.id()));
                taken.add(context.model().nameOf(declaration.id()));
            }
        }
        for (Unit unit : context.model().units()) {
            for (Declaration declaration : instantiation.declarationsOf(unit)) {
                declarations.put(declaration.id(), declaration);
                String wanted = instantiation.nameOfCopy(declaration.id());
                if (wanted != null) {
                    names.put(declaration.id(), claim(wanted, taken));
                }
            }
        }
    }

    public GeneratedFile file() {
        return new GeneratedFile(context.options().text(Option.FILE_NAME) + ".schema.json", text());
    }

    public String text() {
        JsonSchemaSyntax syntax = new JsonSchemaSyntax(
                context.model(), this, new Nullability(List.of(List.copyOf(declarations.values()))));
        JsonObject definitions = new JsonObject();
        for (Declaration declaration : declarations.values()) {
            definitions.put(nameOf(declaration.id()), syntax.declare(declaration));
        }
        JsonObject document = new JsonObject()
                .put("$comment", GeneratedFile.NOTICE)
                .put("$schema", DIALECT)
                .put("$defs", definitions);
        return document.text(context.writer()) + "\n";
    }

    /** A declaration without generics, or a copy of a generic one. */
    Declaration declaration(DeclarationId id) {
        return requireNonNull(declarations.get(id));
    }

    String referenceTo(DeclarationId id) {
        return "#/$defs/" + URLEncoder.encode(nameOf(id), UTF_8).replace("%24", "$");
    }

    private String nameOf(DeclarationId id) {
        return requireNonNull(names.get(id));
    }

    private static String claim(String wanted, Set<String> taken) {
        String name = wanted;
        for (int number = 2; !taken.add(name); number++) {
            name = wanted + number;
        }
        return name;
    }
}
