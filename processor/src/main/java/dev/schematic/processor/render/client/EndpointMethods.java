package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Reply;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsDoc;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes an endpoint as a typed method, which hands a description of it to the code in request.ts. */
public final class EndpointMethods {
    private final CodeWriter writer;
    private final ClientSyntax syntax;
    private final JsonNameTables tables;

    EndpointMethods(CodeWriter writer, ClientSyntax syntax, JsonNameTables tables) {
        this.writer = writer;
        this.syntax = syntax;
        this.tables = tables;
    }

    /** The endpoint's documentation and its route, as a comment. */
    public static String commentOn(Endpoint endpoint) {
        String route = "`" + endpoint.method() + " " + endpoint.paths().get(0) + "`";
        return JsDoc.of(
                new Doc(endpoint.doc().text() + "\n\n" + route, endpoint.doc().deprecation()));
    }

    String write(Endpoint endpoint) {
        boolean needsNothing = endpoint.parameters().stream()
                .allMatch(parameter -> parameter.optional() || parameter.style() == Parameter.Style.FIXED);
        String arguments = "args: " + syntax.argumentsOf(endpoint.parameters()) + (needsNothing ? " = {}" : "");
        String signature = writer.fit(
                CodeWriter.key(endpoint.name()) + "(", List.of(arguments, "options?: RequestOptions"), ",", ")");
        String call = "return send(client, args, options, " + describe(endpoint) + ")";
        return commentOn(endpoint)
                + writer.block(
                        signature + ": Promise<" + syntax.resultOf(endpoint.reply()) + "> {", List.of(call), ";", "}");
    }

    private String describe(Endpoint endpoint) {
        List<String> entries = new ArrayList<>();
        addText("method", endpoint.method(), entries);
        entries.add(
                "paths: [" + endpoint.paths().stream().map(CodeWriter::string).collect(Collectors.joining(", ")) + "]");
        addParameters("parameters", endpoint.parameters(), true, entries);
        addText("contentType", endpoint.contentType(), entries);
        addText("accept", endpoint.accept(), entries);
        addText("reply", word(endpoint.reply().kind()), entries);
        if (endpoint.reply().kind() != Reply.Kind.JSON
                && endpoint.reply().payload().type() instanceof Type.OrNull) {
            entries.add("nullable: true");
        }
        if (endpoint.reply().keepsSpace()) {
            entries.add("keepsSpace: true");
        }
        return writer.list("{", entries, "}");
    }

    /** @param placed false for the fields of an object, which go where the object goes */
    private void addParameters(String key, List<Parameter> parameters, boolean placed, List<String> into) {
        List<String> described = new ArrayList<>();
        for (Parameter parameter : parameters) {
            List<String> entries = new ArrayList<>();
            addText("place", placed ? word(parameter.place()) : "", entries);
            entries.add("name: " + CodeWriter.string(parameter.name()));
            addText("key", parameter.key().equals(parameter.name()) ? "" : parameter.key(), entries);
            addText("style", parameter.style() == Parameter.Style.VALUE ? "" : word(parameter.style()), entries);
            if (parameter.style() == Parameter.Style.FIXED) {
                entries.add("value: " + syntax.write(parameter.payload().type()));
            }
            if (placed) {
                addJavaNames(parameter, entries);
            }
            addParameters("fields", parameter.fields(), false, entries);
            described.add("{ " + String.join(", ", entries) + " }");
        }
        if (!described.isEmpty()) {
            into.add(writer.fit(key + ": [", described, ",", "]"));
        }
    }

    /** What {@code fieldErrors} needs to find the parameter, and the fields of its JSON, by their names in Java. */
    private void addJavaNames(Parameter parameter, List<String> into) {
        String java = parameter.hints().javaName();
        if (parameter.place() != Parameter.Place.BODY && !java.equals(parameter.name())) {
            addText("java", java, into);
        }
        String table = parameter.style() == Parameter.Style.JSON
                ? tables.functionFor(parameter.payload().type())
                : null;
        if (table != null) {
            into.add("names: " + table);
        }
    }

    private static void addText(String key, String text, List<String> into) {
        if (!text.isEmpty()) {
            into.add(key + ": " + CodeWriter.string(text));
        }
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
