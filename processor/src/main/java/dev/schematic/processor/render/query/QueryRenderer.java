package dev.schematic.processor.render.query;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Paging;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.client.ClientExports;
import dev.schematic.processor.render.client.EndpointMethods;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Snippets;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes {@code createQueries}. It names endpoints only: tsc takes their types from the client. */
public final class QueryRenderer {
    private static final String QUERY = "query";
    private static final String MUTATION = "mutation";
    private static final String PAGES = "pages";

    private final Context context;
    private final CodeWriter writer;
    private final SourceModule module;

    /** The functions that are called, each of which has a resource. tsc may be set to refuse an unused one. */
    private final Set<String> used = new TreeSet<>();

    public QueryRenderer(Context context) {
        this.context = context;
        writer = context.writer();
        module = new SourceModule(context, Target.TYPESCRIPT, context.options().text(Option.FILE_NAME) + ".query");
    }

    public GeneratedFile render() {
        List<String> groups = new ArrayList<>();
        for (ClientExports part : ClientExports.of(context.model())) {
            String name = part.controller().name();
            List<String> members = new ArrayList<>();
            for (Endpoint endpoint : part.controller().endpoints()) {
                if (!isSafe(endpoint) || !isStream(endpoint)) {
                    members.add(EndpointMethods.commentOn(endpoint) + CodeWriter.key(endpoint.name()) + ": "
                            + optionsOf(name, endpoint));
                }
            }
            String comment = JsDoc.of(part.controller().doc());
            addFactory(comment, part.stem(), members);
            groups.add(comment + CodeWriter.key(name) + ": create" + part.stem() + "Queries(client["
                    + CodeWriter.string(name) + "])");
        }
        addFactory("/** The queries of all controllers. A bundle that calls this holds them all. */\n", "", groups);
        addImports();
        if (!used.isEmpty()) {
            addSnippet("common");
            used.forEach(this::addSnippet);
        }
        if (used.contains(QUERY)) {
            addSnippet(context.options().list(Option.DECODE).isEmpty() ? "key" : "decodedKey");
        }
        return new GeneratedFile(module.path(), module.text());
    }

    private String optionsOf(String controller, Endpoint endpoint) {
        String subject = "client, " + CodeWriter.string(controller) + ", " + CodeWriter.string(endpoint.name());
        String main = call(isSafe(endpoint) ? QUERY : MUTATION, subject);
        Paging paging = endpoint.paging();
        Parameter page = paging == null ? null : numberOf(paging, endpoint);
        if (paging == null || page == null || takesFile(endpoint.parameters())) {
            return main;
        }
        List<String> others = new ArrayList<>();
        if (!isSafe(endpoint)) {
            // A search is often a POST, for the sake of its body.
            others.add("query: " + call(QUERY, subject));
        }
        others.add("infinite: " + call(PAGES, subject + ", " + describe(paging, page)));
        return writer.list("Object.assign(" + main + ", {", others, "})");
    }

    private static boolean isSafe(Endpoint endpoint) {
        return List.of("GET", "HEAD", "OPTIONS").contains(endpoint.method());
    }

    /** A stream can be read once, so it cannot be cached. */
    private static boolean isStream(Endpoint endpoint) {
        return switch (endpoint.responseBody().kind()) {
            case JSON_LINES, JSON_EVENTS, TEXT_EVENTS -> true;
            case NONE, JSON, TEXT, BINARY, ANY -> false;
        };
    }

    /** All files look alike in a key. */
    private static boolean takesFile(List<Parameter> parameters) {
        return QueryObject.withAllFields(parameters).stream()
                .anyMatch(parameter -> parameter.payload().type().nonNull() instanceof Type.Instance);
    }

    /** The parameter that takes a page's number; null if the mapping fixes it. */
    private static @Nullable Parameter numberOf(Paging paging, Endpoint endpoint) {
        return endpoint.parameters().stream()
                .filter(parameter ->
                        parameter.name().equals(paging.page()) && parameter.style() != Parameter.Style.FIXED)
                .filter(parameter ->
                        parameter.place() == Parameter.Place.QUERY || parameter.place() == Parameter.Place.FORM)
                .findFirst()
                .orElse(null);
    }

    private static String describe(Paging paging, Parameter page) {
        String end = paging.end().stream().map(CodeWriter::string).collect(Collectors.joining(", "));
        return "{ page: " + CodeWriter.string(page.key()) + ", first: " + paging.firstPage() + ", end: [" + end
                + (paging.result() == Paging.Result.WINDOW ? "], scrolls: true }" : "] }");
    }

    private String call(String function, String arguments) {
        used.add(function);
        return function + "(" + arguments + ")";
    }

    private void addFactory(String comment, String stem, List<String> members) {
        String factory = "create" + stem + "Queries";
        String parameter = (members.isEmpty() ? "_client" : "client") + ": api." + stem + "Client";
        String body = writer.list("return {", members, "}");
        add(comment + writer.block("export function " + factory + "(" + parameter + ") {", List.of(body), ";", "}"));
        add("export type " + stem + "Queries = ReturnType<typeof " + factory + ">;");
    }

    private void addImports() {
        String client = CodeWriter.string("./" + context.options().text(Option.FILE_NAME) + ".client.js");
        String library = "import type { DataTag, " + (used.contains(PAGES) ? "InfiniteData, " : "")
                + "SkipToken } from " + CodeWriter.string(adapter()) + ";\n";
        module.add(
                SourceModule.Section.PRELUDE,
                (used.contains(QUERY) ? library : "") + "import type * as api from " + client + ";");
    }

    private String adapter() {
        String library = context.options().text(Option.QUERY_LIBRARY);
        return "@tanstack/" + library + (library.equals("angular") ? "-query-experimental" : "-query");
    }

    private void addSnippet(String name) {
        add(writer.reindent(Snippets.read("query/" + name + ".ts").strip()));
    }

    private void add(String statement) {
        module.add(SourceModule.Section.DECLARATIONS, statement);
    }
}
