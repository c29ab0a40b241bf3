package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Reply;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.Snippets;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes {@code createClient}: a typed method for each endpoint, which hands a description of it to the code in client.ts. */
public final class ClientRenderer {
    private final Context context;
    private final CodeWriter writer;
    private final SourceModule module;
    private final ClientSyntax syntax;

    /** @param types the modules of the TypeScript format */
    public ClientRenderer(Context context, Modules types) {
        this.context = context;
        writer = context.writer();
        module = new SourceModule(context, Target.TYPESCRIPT, context.options().text(Option.FILE_NAME) + ".client");
        syntax = new ClientSyntax(context, types, module);
    }

    public GeneratedFile render() {
        Map<String, String> groups = new TreeMap<>();
        for (Unit unit : context.model().units()) {
            if (unit.controller() != null) {
                groups.put(unit.controller().name(), group(unit.controller()));
            }
        }
        if (syntax.usesNamespace()) {
            String types = CodeWriter.string("./" + context.options().text(Option.FILE_NAME) + ".js");
            module.add(
                    SourceModule.Section.PRELUDE,
                    "import type * as " + ClientSyntax.NAMESPACE + " from " + types + ";");
        }
        List<String> statements = new ArrayList<>();
        if (groups.isEmpty()) {
            statements.add("// No controller is selected.\nvoid [client, send]");
        }
        statements.add(writer.list("return {", groups.values(), "}"));
        module.add(
                SourceModule.Section.DECLARATIONS,
                writer.block("export function createClient(client: ClientOptions) {", statements, ";", "}"));
        module.add(SourceModule.Section.DECLARATIONS, "export type Client = ReturnType<typeof createClient>;");
        module.add(
                SourceModule.Section.DECLARATIONS,
                writer.reindent(Snippets.read("client.ts").strip()));
        return new GeneratedFile(module.path(), module.text());
    }

    private String group(Controller controller) {
        List<String> methods = controller.endpoints().stream().map(this::method).toList();
        return JsDoc.of(controller.doc()) + writer.list(CodeWriter.key(controller.name()) + ": {", methods, "}");
    }

    private String method(Endpoint endpoint) {
        boolean needsNothing = endpoint.parameters().stream()
                .allMatch(parameter -> parameter.optional() || parameter.style() == Parameter.Style.FIXED);
        String arguments = "args: " + syntax.argumentsOf(endpoint.parameters()) + (needsNothing ? " = {}" : "");
        String signature =
                writer.list(CodeWriter.key(endpoint.name()) + "(", List.of(arguments, "options?: RequestOptions"), ")");
        String call = "return send(client, args, options, " + describe(endpoint) + ")";
        String route = "`" + endpoint.method() + " " + endpoint.paths().get(0) + "`";
        return JsDoc.of(new Doc(
                        endpoint.doc().text() + "\n\n" + route, endpoint.doc().deprecation()))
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
            addParameters("fields", parameter.fields(), false, entries);
            described.add("{ " + String.join(", ", entries) + " }");
        }
        if (!described.isEmpty()) {
            into.add(writer.list(key + ": [", described, "]"));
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
