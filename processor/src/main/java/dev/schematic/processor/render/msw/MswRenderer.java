package dev.schematic.processor.render.msw;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.client.ClientExports;
import dev.schematic.processor.render.client.ClientRuntime;
import dev.schematic.processor.render.client.ClientSyntax;
import dev.schematic.processor.render.client.SendCalls;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.fake.FakeRenderer;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.typescript.TypeScriptRenderer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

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
    private final ClientSyntax syntax;
    private final SendCalls calls;
    private final Map<String, Integer> endpointsByRoute = new HashMap<>();

    /** Most endpoints have the same failures, and so share one type. */
    private final Map<String, String> failureTypes = new LinkedHashMap<>();

    private record Handler(Endpoint endpoint, String call) {}

    /** It describes endpoints as the client does, since it reads the client's requests. */
    public MswRenderer(TypeScriptRenderer types, FakeRenderer fakes) {
        this.fakes = fakes;
        context = types.context();
        writer = context.writer();
        module = new SourceModule(context, ".msw");
        syntax = new ClientSyntax(types, module);
        calls = new SendCalls(context, syntax, true);
    }

    public GeneratedFile render() {
        module.add(Section.CONSTANTS, "import * as msw from 'msw';");
        List<ClientExports> parts = ClientExports.of(context.model());
        parts.forEach(part -> part.endpoints().forEach(each -> endpointsByRoute.merge(routeOf(each), 1, Integer::sum)));
        List<String> groups = new ArrayList<>();
        List<Handler> handlers = new ArrayList<>();
        for (ClientExports part : parts) {
            List<String> mocks = new ArrayList<>();
            for (Endpoint endpoint : part.endpoints()) {
                mocks.add(
                        ClientExports.commentOn(endpoint) + CodeWriter.entry(endpoint.name(), mockOf(part, endpoint)));
                String mock = "mocks" + index(part.controller().name()) + index(endpoint.name());
                handlers.add(new Handler(endpoint, mock + "(" + fakeAnswerOf(endpoint.responseBody()) + ")"));
            }
            groups.add(part.label() + writer.object(mocks));
        }
        handlers.sort(Comparator.comparing(Handler::endpoint, MOST_SPECIFIC_FIRST));
        String list = writer.list("return [", Lists.map(handlers, Handler::call), "]");
        String comment = "/** For each endpoint, a function that makes its handler from a response. */\n";
        String parameter = (handlers.isEmpty() ? "_" : "") + "options: MockOptions";
        module.declareFactory(comment, "Mocks", parameter, "return " + writer.object(groups));
        String signature = "export function createHandlers(options: MockOptions): msw.HttpHandler[]";
        String first = handlers.isEmpty() ? "void [mock, options]" : "const mocks = createMocks(options)";
        module.declare("/** A handler for every endpoint, which responds with fake data. */\n"
                + writer.function(signature, first, list));
        failureTypes.forEach((union, name) -> module.declare("type " + name + " =" + union + ";"));
        calls.declareNeeded(module);
        List.of("mock", "arguments", "responses").forEach(part -> module.declareSnippet("msw/" + part + ".ts"));
        module.add(Section.CONSTANTS, ClientRuntime.importIn(context));
        importIf(!handlers.isEmpty(), "type * as api", ".client");
        importIf(list.contains("fakes."), "* as fakes", ".fake");
        importIf(list.contains("random."), "* as random", ".fake.runtime");
        return module.file();
    }

    private String mockOf(ClientExports part, Endpoint endpoint) {
        List<String> details = new ArrayList<>();
        endpoint.successes().stream()
                .filter(success -> success.status() != Success.ANY_STATUS)
                .min(Comparator.comparing(success -> !success.hasBody()))
                .filter(success -> success.status() != 200)
                .ifPresent(success -> details.add("status: " + success.status()));
        List<Failure> problems =
                Lists.filter(endpoint.failures(), each -> each.mediaType().equals("application/problem+json"));
        if (!problems.isEmpty()) {
            details.add("problems: " + CodeWriter.array(Lists.map(problems, each -> String.valueOf(each.status()))));
        }
        if (endpointsByRoute.getOrDefault(routeOf(endpoint), 0) > 1) {
            details.add("sharesRoute: true");
        }
        String types = "api." + part.stem() + "Client" + index(endpoint.name()) + ", " + failuresOf(endpoint);
        return "mock<" + types + ">(options, " + ClientRuntime.member("endpointOf(") + calls.describe(endpoint) + ")"
                + (details.isEmpty() ? ")" : ", { " + String.join(", ", details) + " })");
    }

    private String failuresOf(Endpoint endpoint) {
        List<String> members = new ArrayList<>();
        for (Failure failure : endpoint.failures()) {
            String status = failure.status() == Failure.ANY_STATUS ? "number" : String.valueOf(failure.status());
            Type body = failure.body().type();
            members.add("| MockFailure<" + status + ", " + syntax.write(body) + ">");
        }
        String union = writer.chain("", members);
        return union.isEmpty()
                ? "never"
                : failureTypes.computeIfAbsent(union, first -> "Failures" + (failureTypes.size() + 1));
    }

    private String fakeAnswerOf(ResponseBody responseBody) {
        String value = fakes.answerOf(responseBody.type());
        String three = "random.list(3, 3, () => (" + value + "))";
        return switch (responseBody.kind()) {
            case NONE -> "";
            case BINARY -> "() => new File(['sample'], 'sample')";
            case JSON, TEXT, ANY -> value == null ? "cannotFake" : CodeWriter.arrow(value);
            case JSON_LINES -> value == null ? "cannotFake" : "() => " + three;
            case JSON_EVENTS, TEXT_EVENTS ->
                value == null ? "cannotFake" : "() => " + three + ".map((data) => ({ data }))";
        };
    }

    private void importIf(boolean used, String clause, String ending) {
        if (used) {
            module.add(Section.CONSTANTS, "import " + clause + " from " + context.specifier(ending) + ";");
        }
    }

    private static String routeOf(Endpoint endpoint) {
        return endpoint.method() + VARIABLE.matcher(endpoint.paths().get(0)).replaceAll("{}");
    }

    private static String index(String name) {
        return "[" + CodeWriter.string(name) + "]";
    }
}
