package dev.schematic.processor.render.query;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Paging;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.client.ClientExports;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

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
        module = new SourceModule(context, ".query");
    }

    public GeneratedFile render() {
        List<String> groups = new ArrayList<>();
        for (ClientExports part : ClientExports.of(context.model())) {
            String name = part.controller().name();
            List<String> members = Lists.map(
                    Lists.filter(part.endpoints(), each -> !isSafe(each) || !isStream(each)),
                    each -> ClientExports.commentOn(each) + CodeWriter.entry(each.name(), optionsOf(name, each)));
            addFactory(JsDoc.of(part.controller().doc()), part.stem(), members);
            groups.add(part.label() + "create" + part.stem() + "Queries(client[" + CodeWriter.string(name) + "])");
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
        return module.file();
    }

    private String optionsOf(String controller, Endpoint endpoint) {
        String subject = "client, " + CodeWriter.string(controller) + ", " + CodeWriter.string(endpoint.name());
        String main = call(isSafe(endpoint) ? QUERY : MUTATION, subject);
        Paging paging = endpoint.paging();
        List<Parameter> pages = Lists.filter(endpoint.parameters(), each -> paging != null && takesPage(each, paging));
        if (paging == null || pages.isEmpty() || takesFile(endpoint.parameters())) {
            return main;
        }
        List<String> others = new ArrayList<>();
        if (!isSafe(endpoint)) {
            // A search is often a POST, for the sake of its body.
            others.add("query: " + call(QUERY, subject));
        }
        others.add("infinite: " + call(PAGES, subject + ", " + describe(paging, pages.get(0))));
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
        return Lists.any(
                QueryObject.withAllFields(parameters), each -> each.type().nonNull() instanceof Type.Instance);
    }

    /** Whether it takes a page's number, which the mapping does not fix. */
    private static boolean takesPage(Parameter parameter, Paging paging) {
        return parameter.name().equals(paging.page())
                && parameter.style() != Parameter.Style.FIXED
                && (parameter.place() == Parameter.Place.QUERY || parameter.place() == Parameter.Place.FORM);
    }

    private static String describe(Paging paging, Parameter page) {
        String end = String.join(", ", CodeWriter.strings(paging.end()));
        return "{ page: " + CodeWriter.string(page.key()) + ", first: " + paging.firstPage() + ", end: [" + end
                + (paging.result() == Paging.Result.WINDOW ? "], scrolls: true }" : "] }");
    }

    private String call(String function, String arguments) {
        used.add(function);
        return function + "(" + arguments + ")";
    }

    private void addFactory(String comment, String stem, List<String> members) {
        String parameter = (members.isEmpty() ? "_client" : "client") + ": api." + stem + "Client";
        module.declareFactory(comment, stem + "Queries", parameter, "return " + writer.object(members));
    }

    private void addImports() {
        String types = "DataTag, " + (used.contains(PAGES) ? "InfiniteData, " : "") + "SkipToken";
        String library = context.options().text(Option.QUERY_LIBRARY);
        String adapter = "@tanstack/" + library + (library.equals("angular") ? "-query-experimental" : "-query");
        if (used.contains(QUERY)) {
            module.add(Section.CONSTANTS, "import type { " + types + " } from " + CodeWriter.string(adapter) + ";");
        }
        module.add(Section.CONSTANTS, "import type * as api from " + context.specifier(".client") + ";");
    }

    private void addSnippet(String name) {
        module.declareSnippet("query/" + name + ".ts");
    }
}
