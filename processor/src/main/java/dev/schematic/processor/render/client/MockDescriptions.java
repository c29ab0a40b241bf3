package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import java.util.List;

/** Describes endpoints as the client does, for a module that reads the client's requests and answers them. */
public final class MockDescriptions {
    private final Context context;
    private final ClientSyntax syntax;
    private final SendCalls calls;

    public MockDescriptions(Context context, Modules types, SourceModule into) {
        this.context = context;
        syntax = new ClientSyntax(context, types, into);
        calls = new SendCalls(context, syntax, new JsonNameTables(context.model(), context.writer(), List.of()), true);
    }

    /** The expression for the runtime's {@code Endpoint}. */
    public String describe(Endpoint endpoint) {
        return ClientRuntime.member("endpointOf(") + calls.describe(endpoint) + ")";
    }

    public String write(Type type) {
        return syntax.write(type);
    }

    /** The imports that all written so far needs. */
    public List<String> imports() {
        String runtime = "import * as " + ClientRuntime.NAMESPACE + " from " + ClientRuntime.specifier(context) + ";";
        return syntax.usesNamespace() ? List.of(syntax.namespaceImport(), runtime) : List.of(runtime);
    }

    /** The statements that it refers to. */
    public List<String> declarations() {
        return calls.declarations();
    }
}
