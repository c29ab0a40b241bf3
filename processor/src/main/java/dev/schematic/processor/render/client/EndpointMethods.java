package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsDoc;
import java.util.List;

/** Writes an endpoint as a typed method, which hands a description of it to the client's runtime. */
public final class EndpointMethods {
    private final CodeWriter writer;
    private final ClientSyntax syntax;
    private final SendCalls calls;

    EndpointMethods(CodeWriter writer, ClientSyntax syntax, SendCalls calls) {
        this.writer = writer;
        this.syntax = syntax;
        this.calls = calls;
    }

    /** The endpoint's documentation and its route, as a comment. */
    public static String commentOn(Endpoint endpoint) {
        String route = "`" + EndpointIds.routeOf(endpoint) + "`";
        String text = endpoint.doc().text();
        return JsDoc.of(new Doc(
                text.isEmpty() ? route : text + "\n\n" + route, endpoint.doc().deprecation()));
    }

    String write(Endpoint endpoint) {
        boolean needsNothing = true;
        for (Parameter parameter : endpoint.parameters()) {
            needsNothing &= parameter.optional() || parameter.style() == Parameter.Style.FIXED;
        }
        String arguments = "args: " + syntax.argumentsOf(endpoint.parameters()) + (needsNothing ? " = {}" : "");
        String signature = writer.fit(
                CodeWriter.key(endpoint.name()) + "(", List.of(arguments, "options?: RequestOptions"), ",", ")");
        String call =
                "return " + ClientRuntime.member("send") + "(client, args, options, " + calls.describe(endpoint) + ")";
        return commentOn(endpoint)
                + writer.block(
                        signature + ": Promise<" + syntax.resultOf(endpoint.responseBody()) + "> {",
                        List.of(call),
                        ";",
                        "}");
    }
}
