package dev.schematic.processor.render.client;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.typescript.QualifiedSyntax;
import dev.schematic.processor.render.typescript.TypeScriptRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Spells the types in the client. It imports none by name, since one might be called {@code Request} or {@code Response},
 * and so hide what the client's own code needs.
 */
public final class ClientSyntax extends QualifiedSyntax {
    /** The objects inside query objects have names, so that the client spells each out once and refers to it. */
    final Map<QueryObject, String> objects = new LinkedHashMap<>();

    final EndpointIds ids;

    public ClientSyntax(TypeScriptRenderer types, SourceModule into) {
        super(types.enums(), "", into);
        ids = new EndpointIds(context.model());
        Map<String, Integer> uses = new HashMap<>();
        for (Parameter parameter : QueryObject.withAllFields(ids.parameters())) {
            QueryObject object = parameter.object();
            if (object != null && !objects.containsKey(object)) {
                String name = Identifiers.capitalizeWords(object.name()) + "Params";
                int number = uses.merge(name, 1, Integer::sum);
                objects.put(object, number == 1 ? name : name + number);
            }
        }
    }

    @Override
    protected String claimNamespace() {
        return "types";
    }

    @Override
    public String external(Type.External type) {
        String module = type.module().isEmpty() ? "" : "import(" + CodeWriter.string(type.module()) + ").";
        return module + type.name() + arguments(type.arguments());
    }

    /** The type of the object that holds a value for each parameter. */
    String argumentsOf(List<Parameter> parameters) {
        List<String> members = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (parameter.style() != Parameter.Style.FIXED) {
                String type = parameter.optional()
                        ? "?: " + typeOf(parameter) + inheritedOf(parameter) + " | undefined"
                        : ": " + typeOf(parameter);
                members.add(JsDoc.of(parameter.doc()) + CodeWriter.member(parameter.key()) + type);
            }
        }
        return members.isEmpty() ? "Record<string, never>" : writer.fit("{ ", members, ";", " }");
    }

    /** An object that leaves such an argument out still has the method that it inherits. */
    private static String inheritedOf(Parameter parameter) {
        return Identifiers.INHERITED.contains(parameter.key()) ? " | typeof Object.prototype." + parameter.key() : "";
    }

    private String typeOf(Parameter parameter) {
        String item = write(parameter.type());
        String list = "ReadonlyArray<" + item + ">";
        return switch (parameter.style()) {
            case VALUE, FIXED, JSON, TEXT -> item;
            case LIST, INDEXED -> list;
            case REPEATED -> item + " | " + list;
            case ENTRIES, MAP -> "Record<string, " + item + ">";
            case REPEATED_ENTRIES -> "Record<string, " + item + " | " + list + ">";
            case OBJECT -> requireNonNull(objects.get(parameter.object()));
            case OBJECTS -> "ReadonlyArray<" + objects.get(parameter.object()) + ">";
        };
    }

    /** What the promise of a call resolves to. */
    String resultOf(ResponseBody responseBody) {
        String payload = write(responseBody.type());
        return switch (responseBody.kind()) {
            case NONE -> "void";
            case JSON, TEXT, ANY -> payload;
            case BINARY -> responseBody.type().includesNull() ? "File | null" : "File";
            case JSON_LINES -> "AsyncIterable<" + payload + ">";
            case JSON_EVENTS, TEXT_EVENTS -> "AsyncIterable<ServerEvent<" + payload + ">>";
        };
    }
}
