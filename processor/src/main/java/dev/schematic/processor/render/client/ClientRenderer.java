package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.typescript.TypeScriptRenderer;
import java.util.List;

/** Writes the client: each controller's part, and then the whole. {@link ClientRuntime} does the sending. */
public final class ClientRenderer {
    private static final String USED_TYPES = "ClientOptions, FailedWith, RequestOptions, ServerEvent";

    private final Context context;
    private final CodeWriter writer;
    private final SourceModule module;
    private final ClientSyntax syntax;
    private final SendCalls calls;

    public ClientRenderer(TypeScriptRenderer types) {
        context = types.context();
        writer = context.writer();
        module = new SourceModule(context, ".client");
        syntax = new ClientSyntax(types, module);
        calls = new SendCalls(context, syntax, false);
    }

    public GeneratedFile render() {
        List<ClientExports> parts = ClientExports.of(context.model());
        for (ClientExports part : parts) {
            addFactory(JsDoc.of(part.controller().doc()), part.stem(), Lists.map(part.endpoints(), this::methodFor));
        }
        List<String> groups = Lists.map(parts, part -> part.label() + "create" + part.stem() + "Client(client)");
        addFactory("/** The clients of all controllers. A bundle that calls this holds them all. */\n", "", groups);
        new FailureGuards(context, syntax, module).declare(parts);
        calls.declareNeeded(module);
        String runtime = " from " + context.specifier(ClientRuntime.ENDING) + ";";
        module.add(Section.PRELUDE, ClientRuntime.importIn(context) + "\nimport type { " + USED_TYPES + " }" + runtime);
        module.add(
                Section.PRELUDE,
                "export { ApiError, fieldErrors, withResponse }" + runtime
                        + "\nexport type { FieldErrors, Middleware, ProblemDetail }" + runtime
                        + "\nexport type { " + USED_TYPES + " };");
        return module.file();
    }

    /** A typed method, which hands a description of the endpoint to the runtime. */
    private String methodFor(Endpoint endpoint) {
        boolean needsNothing = Lists.all(endpoint.parameters(), each -> each.optional() || each.style() == Style.FIXED);
        String arguments = "args: " + syntax.argumentsOf(endpoint.parameters()) + (needsNothing ? " = {}" : "");
        String head =
                writer.fit(CodeWriter.key(endpoint.name()) + "(", List.of(arguments, "options?: RequestOptions"), ")");
        String call = ClientRuntime.member("send") + "(client, args, options, " + calls.describe(endpoint) + ")";
        String result = "Promise<" + syntax.resultOf(endpoint.responseBody()) + ">";
        return ClientExports.commentOn(endpoint) + writer.function(head + ": " + result, "return " + call);
    }

    private void addFactory(String comment, String stem, List<String> members) {
        String unused = members.isEmpty() ? "// There is no endpoint.\nvoid client;\n" : "";
        String body = unused + "return " + writer.object(members);
        module.declareFactory(comment, stem + "Client", "client: ClientOptions", body);
    }
}
