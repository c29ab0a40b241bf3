package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Describes an endpoint to {@code endpointOf} in send.ts, and leaves out what that assumes. */
final class SendCalls {
    private static final String JSON = "application/json";
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int MOST_INLINE_NAMES = 4;

    private final Context context;
    private final boolean forMocks;
    private final Model model;
    private final CodeWriter writer;
    private final ClientSyntax syntax;
    private final JsonNameTables tables;
    private final Codecs codecs;
    private final NumberKinds numbers;
    private final EndpointIds ids;
    private final Map<String, String> sharedLists = new LinkedHashMap<>();

    /** @param forMocks whether to say what each parameter's text stands for, so that it can be read back */
    SendCalls(Context context, ClientSyntax syntax, JsonNameTables tables, boolean forMocks) {
        this.context = context;
        this.forMocks = forMocks;
        model = context.model();
        writer = context.writer();
        this.syntax = syntax;
        this.tables = tables;
        codecs = new Codecs(context);
        numbers = new NumberKinds(context);
        ids = new EndpointIds(model);
    }

    /** What the descriptions so far refer to. */
    List<String> declarations() {
        List<String> statements = new ArrayList<>(tables.declarations());
        for (QueryObject object : syntax.objects().all()) {
            List<String> fields = object.fields().stream()
                    .map(field -> object(entriesOf(field, false)))
                    .toList();
            if (!forMocks) {
                statements.add("export type " + syntax.objects().typeOf(object) + " = "
                        + syntax.argumentsOf(object.fields()) + ";");
            }
            statements.add(writer.block(
                    "function " + syntax.objects().fieldsOf(object) + "(): " + ClientRuntime.member("Field") + "[] {",
                    List.of(writer.fit("return [", fields, ",", "]")),
                    ";",
                    "}"));
        }
        statements.addAll(codecs.declarations());
        sharedLists.forEach((list, name) -> statements.add("const " + name + " = " + list + ";"));
        return statements;
    }

    /** The arguments that describe it to the runtime. */
    String describe(Endpoint endpoint) {
        List<String> paths = new ArrayList<>(endpoint.paths());
        paths.replaceAll(CodeWriter::string);
        List<String> arguments = new ArrayList<>();
        arguments.add(CodeWriter.string(endpoint.method()));
        arguments.add(paths.size() == 1 ? paths.get(0) : "[" + String.join(", ", paths) + "]");
        List<String> inputs = new ArrayList<>();
        for (Parameter parameter : endpoint.parameters()) {
            List<String> entries = entriesOf(parameter, true);
            boolean usual =
                    entries.equals(assumedOf(parameter.name(), endpoint.paths().get(0)));
            inputs.add(usual ? CodeWriter.string(parameter.name()) : object(entries));
        }
        List<String> media = unusualMediaOf(endpoint);
        addChecks(endpoint, media);
        addCodecs(endpoint, media);
        if (!inputs.isEmpty() || !media.isEmpty()) {
            arguments.add(writer.fit("[", inputs, ",", "]"));
        }
        if (!media.isEmpty()) {
            arguments.add(writer.fit("{ ", media, ",", " }"));
        }
        return String.join(", ", arguments);
    }

    /** What {@code parameterOf} makes of a bare name. */
    private static List<String> assumedOf(String name, String path) {
        String named = "name: " + CodeWriter.string(name);
        return name.equals("body")
                ? List.of("place: 'body'", named, "style: " + styleOf(Parameter.Style.JSON))
                : List.of(path.contains("{" + name + "}") ? "place: 'path'" : "place: 'query'", named);
    }

    /** What differs from the runtime's defaults. */
    private static List<String> unusualMediaOf(Endpoint endpoint) {
        ResponseBody responseBody = endpoint.responseBody();
        boolean readsJson = responseBody.kind() == ResponseBody.Kind.JSON;
        boolean sendsJson = false;
        for (Parameter parameter : endpoint.parameters()) {
            sendsJson |= parameter.place() == Parameter.Place.BODY && parameter.style() == Parameter.Style.JSON;
        }
        List<String> entries = new ArrayList<>();
        addUnless(sendsJson ? JSON : "", "contentType", endpoint.contentType(), entries);
        addUnless(readsJson ? JSON : "", "accept", endpoint.accept(), entries);
        if (!readsJson) {
            entries.add("reply: " + ClientRuntime.member(readerOf(responseBody)));
        }
        return entries;
    }

    /** The function that writes it; empty for the one that is assumed. */
    private static String styleOf(Parameter.Style style) {
        return switch (style) {
            case VALUE, FIXED, REPEATED -> "";
            case LIST -> ClientRuntime.member("asList");
            case ENTRIES, REPEATED_ENTRIES -> ClientRuntime.member("asEntries");
            case MAP -> ClientRuntime.member("asMap");
            case OBJECT -> ClientRuntime.member("asObject");
            case INDEXED -> ClientRuntime.member("asIndexed");
            case OBJECTS -> ClientRuntime.member("asObjects");
            case JSON -> ClientRuntime.member("asJson");
            case TEXT -> ClientRuntime.member("asText");
        };
    }

    private static String readerOf(ResponseBody responseBody) {
        return switch (responseBody.kind()) {
            case NONE -> "none";
            case JSON -> "json";
            case TEXT -> "text";
            case BINARY -> "file";
            case ANY -> "any";
            case JSON_LINES -> "jsonLines";
            case JSON_EVENTS -> "jsonEvents";
            case TEXT_EVENTS -> responseBody.keepsSpace() ? "unspacedTextEvents" : "textEvents";
        };
    }

    /** What the client needs to tell a right answer from a wrong one. */
    private void addChecks(Endpoint endpoint, List<String> into) {
        ResponseBody responseBody = endpoint.responseBody();
        addUnless(EndpointIds.routeOf(endpoint), "id", ids.of(endpoint), into);
        if (responseBody.kind() != ResponseBody.Kind.NONE
                && ValueForms.of(responseBody.payload().type(), model).stream()
                        .anyMatch(form -> form.includesNull() || form instanceof Type.External)) {
            into.add("nullable: true");
        }
        if (mayRedirect(endpoint)) {
            into.add("redirects: true");
        }
        for (Failure failure : endpoint.failures()) {
            if (failure.status() == Failure.DISGUISED) {
                List<String> outlines =
                        new BodyOutlines(context).of(failure.body().payload().type());
                String check = "/* @__PURE__ */ " + ClientRuntime.member("hasJsonLike")
                        + (outlines.isEmpty()
                                ? "([{ kind: 'object' }])"
                                : "([{ " + String.join(" }, { ", outlines) + " }])");
                sharedLists.putIfAbsent(check, "hasFailed" + (sharedLists.size() + 1));
                into.add("hasFailed: " + sharedLists.get(check));
            }
        }
        if (numbers.answersWithDecimals(endpoint)) {
            into.add("decimals: true");
        }
        addNames("doubles", numbers.doublesOf(endpoint), into);
        addNames("floats", numbers.floatsOf(endpoint), into);
    }

    private void addNames(String key, Set<String> names, List<String> into) {
        String list = writer.fit("[", names.stream().map(CodeWriter::string).toList(), ",", "]");
        if (names.size() > MOST_INLINE_NAMES) {
            sharedLists.putIfAbsent(list, "doubles" + (sharedLists.size() + 1));
        }
        if (!names.isEmpty()) {
            into.add(key + ": " + sharedLists.getOrDefault(list, list));
        }
    }

    /** A status that the code does not show may be a redirect. */
    private static boolean mayRedirect(Endpoint endpoint) {
        return endpoint.handler().takesResponse()
                || endpoint.successes().stream().anyMatch(success -> success.status() == Success.ANY_STATUS)
                || endpoint.failures().stream().anyMatch(failure -> REDIRECTS.contains(failure.status()));
    }

    private void addCodecs(Endpoint endpoint, List<String> into) {
        String codec = codecs.of(endpoint.responseBody().payload().type());
        if (codec != null) {
            into.add("codec: " + codec);
        }
        List<String> byStatus = new ArrayList<>();
        for (Failure failure : endpoint.failures()) {
            String ofBody = codecs.of(failure.body().payload().type());
            if (ofBody != null) {
                byStatus.add(failure.status() + ": " + ofBody);
            }
        }
        if (!byStatus.isEmpty()) {
            into.add(writer.fit("failureCodecs: { ", byStatus, ",", " }"));
        }
    }

    /** @param placed false for the fields of an object, which go where the object goes */
    private List<String> entriesOf(Parameter parameter, boolean placed) {
        List<String> entries = new ArrayList<>();
        addUnless("", "place", placed ? word(parameter.place()) : "", entries);
        entries.add("name: " + CodeWriter.string(parameter.name()));
        addUnless("", "key", parameter.key().equals(parameter.name()) ? "" : parameter.key(), entries);
        if (!styleOf(parameter.style()).isEmpty()) {
            entries.add("style: " + styleOf(parameter.style()));
        }
        if (parameter.style() == Parameter.Style.FIXED) {
            entries.add("value: " + syntax.write(parameter.payload().type()));
        }
        String codec = parameter.style() == Parameter.Style.JSON
                ? codecs.of(parameter.payload().type())
                : null;
        if (codec != null) {
            entries.add("codec: " + codec);
        }
        if (forMocks && parameter.style() != Parameter.Style.JSON && parameter.style() != Parameter.Style.FIXED) {
            addUnless("", "type", typeOfText(parameter.payload().type().nonNull()), entries);
        }
        if (forMocks && !parameter.optional()) {
            entries.add("required: true");
        }
        if (placed) {
            addJavaNames(parameter, entries);
        }
        QueryObject object = parameter.object();
        if (object != null) {
            entries.add("fields: " + syntax.objects().fieldsOf(object));
        }
        return entries;
    }

    /** Empty where the argument is the text itself. */
    private String typeOfText(Type type) {
        if (!(type instanceof Scalar scalar)) {
            return type instanceof Type.Instance ? "file" : "";
        }
        Decoded decoded = context.decoded(scalar);
        if (decoded != null) {
            return decoded == Decoded.DECIMAL ? "" : decoded.text();
        }
        return scalar.json() == Scalar.Json.NUMBER || scalar == Scalar.BOOLEAN ? word(scalar.json()) : "";
    }

    /** What {@code fieldErrors} needs to find the parameter, and the fields of its JSON, by their names in Java. */
    private void addJavaNames(Parameter parameter, List<String> into) {
        String java = parameter.hints().javaName();
        if (parameter.place() != Parameter.Place.BODY && !java.equals(parameter.name())) {
            addUnless("", "java", java, into);
        }
        String table = parameter.style() == Parameter.Style.JSON
                ? tables.functionFor(parameter.payload().type())
                : null;
        if (table != null) {
            into.add("names: " + table);
        }
    }

    private static void addUnless(String assumed, String key, String text, List<String> into) {
        if (!text.equals(assumed)) {
            into.add(key + ": " + CodeWriter.string(text));
        }
    }

    private static String object(List<String> entries) {
        return "{ " + String.join(", ", entries) + " }";
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
