package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.Target;
import java.util.ArrayList;
import java.util.List;

/** Writes the client: each controller's part, and then the whole. {@link ClientRuntime} does the sending. */
public final class ClientRenderer {
    private static final String USED_TYPES = "ClientOptions, FailedWith, RequestOptions, ServerEvent";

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
        List<ClientExports> parts = ClientExports.of(context.model());
        JsonNameTables tables = new JsonNameTables(context.model(), writer, documentsSentTo(parts));
        SendCalls calls = new SendCalls(context, syntax, tables, false);
        EndpointMethods methods = new EndpointMethods(writer, syntax, calls);
        for (ClientExports part : parts) {
            List<String> written =
                    part.controller().endpoints().stream().map(methods::write).toList();
            addFactory(JsDoc.of(part.controller().doc()), part.clientType(), written);
        }
        List<String> groups = new ArrayList<>();
        for (ClientExports part : parts) {
            groups.add(JsDoc.of(part.controller().doc())
                    + CodeWriter.key(part.controller().name()) + ": " + part.clientFactory() + "(client)");
        }
        addFactory(
                "/** The clients of all controllers. A bundle that calls this holds them all. */\n", "Client", groups);
        new FailureGuards(context, syntax).of(parts).forEach(this::add);
        calls.declarations().forEach(this::add);
        if (syntax.usesNamespace()) {
            module.add(SourceModule.Section.PRELUDE, syntax.namespaceImport());
        }
        String runtime = " from " + ClientRuntime.specifier(context) + ";";
        module.add(
                SourceModule.Section.PRELUDE,
                "import * as " + ClientRuntime.NAMESPACE + runtime + "\nimport type { " + USED_TYPES + " }" + runtime);
        module.add(
                SourceModule.Section.PRELUDE,
                "export { ApiError, fieldErrors, withResponse }" + runtime
                        + "\nexport type { FieldErrors, Middleware, ProblemDetail }" + runtime
                        + "\nexport type { " + USED_TYPES + " };");
        return new GeneratedFile(module.path(), module.text());
    }

    private static List<Type> documentsSentTo(List<ClientExports> parts) {
        List<Type> documents = new ArrayList<>();
        for (ClientExports part : parts) {
            for (Endpoint endpoint : part.controller().endpoints()) {
                for (Parameter parameter : endpoint.parameters()) {
                    if (parameter.style() == Parameter.Style.JSON) {
                        documents.add(parameter.payload().type());
                    }
                }
            }
        }
        return documents;
    }

    private void addFactory(String comment, String type, List<String> members) {
        List<String> statements = new ArrayList<>();
        if (members.isEmpty()) {
            statements.add("// There is no endpoint.\nvoid client");
        }
        statements.add(writer.list("return {", members, "}"));
        add(comment
                + writer.block("export function create" + type + "(client: ClientOptions) {", statements, ";", "}"));
        add("export type " + type + " = ReturnType<typeof create" + type + ">;");
    }

    private void add(String statement) {
        module.add(SourceModule.Section.DECLARATIONS, statement);
    }
}
