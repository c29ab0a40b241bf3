package dev.schematic.processor.render.msw;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.client.ClientExports;
import dev.schematic.processor.render.client.EndpointMethods;
import dev.schematic.processor.render.client.MockDescriptions;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.fake.FakeRenderer;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.Snippets;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.module.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes {@code createMocks} and {@code createHandlers}. tsc takes the types of arguments and results from the client. */
public final class MswRenderer {
    private static final Pattern VARIABLE = Pattern.compile("\\{[^}]*}");

    /** MSW takes the first handler that answers, where Spring takes the most specific mapping. */
    private static final Comparator<Endpoint> MOST_SPECIFIC_FIRST = Comparator.comparing(
                    (Endpoint endpoint) -> endpoint.paths().get(0).contains("{*"))
            .thenComparing(endpoint ->
                    VARIABLE.matcher(endpoint.paths().get(0)).results().count())
            .thenComparing(endpoint -> -routeOf(endpoint).length())
            .thenComparing(endpoint -> -endpoint.parameters().stream()
                    .filter(parameter -> !parameter.optional() || parameter.style() == Parameter.Style.FIXED)
                    .count());

    private final Context context;
    private final CodeWriter writer;
    private final FakeRenderer fakes;
    private final SourceModule module;
    private final MockDescriptions descriptions;
    private final Map<String, Integer> endpointsByRoute = new HashMap<>();

    /** Most endpoints have the same failures, and so share one type. */
    private final Map<String, String> failureTypes = new LinkedHashMap<>();

    private record Handler(Endpoint endpoint, String call) {}

    /** @param types the modules of the TypeScript format */
    public MswRenderer(Context context, Modules types, FakeRenderer fakes) {
        this.context = context;
        this.fakes = fakes;
        writer = context.writer();
        module = new SourceModule(context, Target.TYPESCRIPT, context.options().text(Option.FILE_NAME) + ".msw");
        descriptions = new MockDescriptions(context, types, module);
    }

    public GeneratedFile render() {
        List<ClientExports> parts = ClientExports.of(context.model());
        parts.forEach(part ->
                part.controller().endpoints().forEach(each -> endpointsByRoute.merge(routeOf(each), 1, Integer::sum)));
        List<String> groups = new ArrayList<>();
        List<Handler> handlers = new ArrayList<>();
        for (ClientExports part : parts) {
            List<String> mocks = new ArrayList<>();
            for (Endpoint endpoint : part.controller().endpoints()) {
                mocks.add(EndpointMethods.commentOn(endpoint) + CodeWriter.key(endpoint.name()) + ": "
                        + mockOf(part, endpoint));
                String mock = "mocks" + index(part.controller().name()) + index(endpoint.name());
                handlers.add(new Handler(endpoint, mock + "(" + fakeAnswerOf(endpoint.responseBody()) + ")"));
            }
            groups.add(JsDoc.of(part.controller().doc())
                    + CodeWriter.key(part.controller().name()) + ": " + writer.list("{", mocks, "}"));
        }
        handlers.sort(Comparator.comparing(Handler::endpoint, MOST_SPECIFIC_FIRST));
        String list =
                writer.list("return [", handlers.stream().map(Handler::call).toList(), "]");
        add("/** For each endpoint, a function that makes its handler from a response. */\n"
                + writer.block(
                        "export function createMocks(" + (handlers.isEmpty() ? "_" : "") + "options: MockOptions) {",
                        List.of(writer.list("return {", groups, "}")),
                        ";",
                        "}"));
        add("export type Mocks = ReturnType<typeof createMocks>;");
        add("/** A handler for every endpoint, which responds with fake data. */\n"
                + writer.block(
                        "export function createHandlers(options: MockOptions): msw.HttpHandler[] {",
                        List.of(
                                (handlers.isEmpty() ? "void [mock, options]" : "const mocks = createMocks(options)"),
                                list),
                        ";",
                        "}"));
        failureTypes.forEach((union, name) -> add("type " + name + " =" + union + ";"));
        descriptions.declarations().forEach(this::add);
        add(writer.reindent(Snippets.read("msw/mock.ts").strip()));
        add(writer.reindent(Snippets.read("msw/arguments.ts").strip()));
        add(writer.reindent(Snippets.read("msw/responses.ts").strip()));
        addImports(!handlers.isEmpty(), list);
        return new GeneratedFile(module.path(), module.text());
    }

    private String mockOf(ClientExports part, Endpoint endpoint) {
        List<String> details = new ArrayList<>();
        endpoint.successes().stream()
                .filter(success -> success.status() != Success.ANY_STATUS)
                .min(Comparator.comparing(success -> !success.hasBody()))
                .filter(success -> success.status() != 200)
                .ifPresent(success -> details.add("status: " + success.status()));
        String problems = endpoint.failures().stream()
                .filter(failure -> failure.mediaType().equals("application/problem+json"))
                .map(failure -> String.valueOf(failure.status()))
                .collect(Collectors.joining(", "));
        if (!problems.isEmpty()) {
            details.add("problems: [" + problems + "]");
        }
        if (endpointsByRoute.getOrDefault(routeOf(endpoint), 0) > 1) {
            details.add("sharesRoute: true");
        }
        return "mock<api." + part.clientType() + index(endpoint.name()) + ", " + failuresOf(endpoint) + ">(options, "
                + descriptions.describe(endpoint)
                + (details.isEmpty() ? ")" : ", { " + String.join(", ", details) + " })");
    }

    private String failuresOf(Endpoint endpoint) {
        List<String> members = new ArrayList<>();
        for (Failure failure : endpoint.failures()) {
            String status = failure.status() == Failure.ANY_STATUS ? "number" : String.valueOf(failure.status());
            members.add("| MockFailure<" + status + ", "
                    + descriptions.write(failure.body().payload().type()) + ">");
        }
        return members.isEmpty()
                ? "never"
                : failureTypes.computeIfAbsent(
                        writer.chain("", members), union -> "Failures" + (failureTypes.size() + 1));
    }

    private String fakeAnswerOf(ResponseBody responseBody) {
        String value = fakes.answerOf(responseBody.payload().type());
        String three = "random.list(3, 3, () => (" + value + "))";
        return switch (responseBody.kind()) {
            case NONE -> "";
            case BINARY -> "() => new File(['sample'], 'sample')";
            case JSON, TEXT, ANY ->
                value == null ? "cannotFake" : "() => " + (value.startsWith("{") ? "(" + value + ")" : value);
            case JSON_LINES -> value == null ? "cannotFake" : "() => " + three;
            case JSON_EVENTS, TEXT_EVENTS ->
                value == null ? "cannotFake" : "() => " + three + ".map((data) => ({ data }))";
        };
    }

    private void addImports(boolean hasEndpoints, String handlers) {
        String name = "./" + context.options().text(Option.FILE_NAME);
        List<String> imports = new ArrayList<>(List.of("import * as msw from 'msw';"));
        imports.addAll(descriptions.imports());
        if (hasEndpoints) {
            imports.add("import type * as api from " + CodeWriter.string(name + ".client.js") + ";");
        }
        if (handlers.contains("fakes.")) {
            imports.add("import * as fakes from " + CodeWriter.string(name + ".fake.js") + ";");
        }
        if (handlers.contains("random.")) {
            imports.add("import * as random from " + CodeWriter.string(name + ".fake.runtime.js") + ";");
        }
        module.add(Section.PRELUDE, String.join("\n", imports));
    }

    private static String routeOf(Endpoint endpoint) {
        return endpoint.method() + VARIABLE.matcher(endpoint.paths().get(0)).replaceAll("{}");
    }

    private static String index(String name) {
        return "[" + CodeWriter.string(name) + "]";
    }

    private void add(String statement) {
        module.add(Section.DECLARATIONS, statement);
    }
}
