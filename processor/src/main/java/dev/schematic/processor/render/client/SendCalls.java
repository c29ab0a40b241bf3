package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.SourceModule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Describes an endpoint to {@code endpointOf} in send.ts, and leaves out what that assumes. Throughout, empty text stands
 * for what is left out.
 */
public final class SendCalls {
    private static final String JSON = "application/json";
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int MOST_INLINE_NAMES = 4;

    private final Context context;
    private final boolean forMocks;
    private final CodeWriter writer;
    private final ClientSyntax syntax;
    private final JsonNameTables tables;
    private final Codecs codecs;
    private final NumberKinds numbers;
    private final Map<String, String> sharedLists = new LinkedHashMap<>();

    /** @param forMocks whether to say what each parameter's text stands for, so that it can be read back */
    public SendCalls(Context context, ClientSyntax syntax, boolean forMocks) {
        this.context = context;
        this.forMocks = forMocks;
        this.syntax = syntax;
        writer = context.writer();
        List<Parameter> sent = forMocks ? List.of() : Lists.filter(syntax.ids.parameters(), SendCalls::isJson);
        tables = new JsonNameTables(context.model(), Lists.map(sent, Parameter::type));
        codecs = new Codecs(context);
        numbers = new NumberKinds(context);
    }

    /** Declares what the descriptions so far refer to. */
    public void declareNeeded(SourceModule module) {
        tables.declareIn(module, writer);
        syntax.objects.forEach((object, name) -> {
            List<String> fields = Lists.map(object.fields(), field -> object(entriesOf(field, false)));
            if (!forMocks) {
                module.declare("export type " + name + " = " + syntax.argumentsOf(object.fields()) + ";");
            }
            String head = "function fieldsOf" + name + "(): " + ClientRuntime.member("Field") + "[]";
            module.declare(writer.function(head, writer.fit("return [", fields, "]")));
        });
        codecs.declareIn(module);
        sharedLists.forEach((list, name) -> module.declare("const " + name + " = " + list + ";"));
    }

    /** The arguments that describe it to the runtime. */
    public String describe(Endpoint endpoint) {
        List<String> paths = CodeWriter.strings(endpoint.paths());
        List<String> inputs = Lists.map(endpoint.parameters(), parameter -> inputOf(parameter, endpoint));
        List<String> details = detailsOf(endpoint);
        List<String> arguments = present(
                CodeWriter.string(endpoint.method()),
                paths.size() == 1 ? paths.get(0) : CodeWriter.array(paths),
                inputs.isEmpty() && details.isEmpty() ? "" : writer.fit("[", inputs, "]"),
                details.isEmpty() ? "" : writer.fit("{ ", details, " }"));
        return String.join(", ", arguments);
    }

    /** Only its name, where the runtime assumes all else. */
    private String inputOf(Parameter parameter, Endpoint endpoint) {
        String name = CodeWriter.string(parameter.name());
        boolean inPath = endpoint.paths().get(0).contains("{" + parameter.name() + "}");
        List<String> assumed = parameter.name().equals("body")
                ? List.of("place: 'body'", "name: " + name, "style: " + styleOf(Style.JSON))
                : List.of(inPath ? "place: 'path'" : "place: 'query'", "name: " + name);
        List<String> entries = entriesOf(parameter, true);
        return entries.equals(assumed) ? name : object(entries);
    }

    /** The media types, what tells a right answer from a wrong one, and the codecs. */
    private List<String> detailsOf(Endpoint endpoint) {
        ResponseBody body = endpoint.responseBody();
        Type type = body.type();
        boolean readsJson = body.kind() == ResponseBody.Kind.JSON;
        boolean sendsJson = Lists.any(endpoint.parameters(), each -> each.place() == Place.BODY && isJson(each));
        List<Type> forms = body.kind() == ResponseBody.Kind.NONE ? List.of() : ValueForms.of(type, context.model());
        return present(
                text("contentType", endpoint.contentType(), sendsJson ? JSON : ""),
                text("accept", endpoint.accept(), readsJson ? JSON : ""),
                code("reply", readsJson ? "" : ClientRuntime.member(readerOf(body))),
                text("id", syntax.ids.of(endpoint), endpoint.route()),
                flag("nullable", Lists.any(forms, form -> form.includesNull() || form instanceof Type.External)),
                flag("redirects", mayRedirect(endpoint)),
                code("hasFailed", failureCheckOf(endpoint)),
                flag("decimals", numbers.answersWithDecimals(endpoint)),
                code("doubles", listOf(numbers.doublesOf(endpoint))),
                code("floats", listOf(numbers.floatsOf(endpoint))),
                code("codec", codecs.of(type)),
                failureCodecsOf(endpoint));
    }

    /** @param placed false for the fields of an object, which go where the object goes */
    private List<String> entriesOf(Parameter parameter, boolean placed) {
        Style style = parameter.style();
        Type type = parameter.type();
        boolean isText = style != Style.JSON && style != Style.FIXED;
        String java =
                placed && parameter.place() != Place.BODY ? parameter.hints().javaName() : "";
        return present(
                text("place", placed ? word(parameter.place()) : "", ""),
                code("name", CodeWriter.string(parameter.name())),
                text("key", parameter.key().equals(parameter.name()) ? "" : parameter.key(), ""),
                code("style", styleOf(style)),
                code("value", style == Style.FIXED ? syntax.write(type) : ""),
                code("codec", style == Style.JSON ? codecs.of(type) : ""),
                text("type", forMocks && isText ? typeOfText(type.nonNull()) : "", ""),
                flag("required", forMocks && !parameter.optional()),
                // By these two, fieldErrors finds the parameter and the fields of its JSON under their names in Java.
                text("java", java.equals(parameter.name()) ? "" : java, ""),
                code("names", placed && style == Style.JSON ? tables.functionFor(type) : ""),
                code("fields", parameter.object() == null ? "" : "fieldsOf" + syntax.objects.get(parameter.object())));
    }

    private static boolean isJson(Parameter parameter) {
        return parameter.style() == Style.JSON;
    }

    /** The function that writes it. */
    private static String styleOf(Style style) {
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
            case NONE, JSON, TEXT, ANY -> word(responseBody.kind());
            case BINARY -> "file";
            case JSON_LINES -> "jsonLines";
            case JSON_EVENTS -> "jsonEvents";
            case TEXT_EVENTS -> responseBody.keepsSpace() ? "unspacedTextEvents" : "textEvents";
        };
    }

    /** A status that the code does not show may be a redirect. */
    private static boolean mayRedirect(Endpoint endpoint) {
        return endpoint.handler().takesResponse()
                || Lists.any(endpoint.successes(), success -> success.status() == Success.ANY_STATUS)
                || Lists.any(endpoint.failures(), failure -> REDIRECTS.contains(failure.status()));
    }

    private String failureCheckOf(Endpoint endpoint) {
        for (Failure failure : endpoint.failures()) {
            if (failure.status() == Failure.DISGUISED) {
                List<String> outlines =
                        new BodyOutlines(context).of(failure.body().type());
                String all = outlines.isEmpty() ? "kind: 'object'" : String.join(" }, { ", outlines);
                return share("hasFailed", "/* @__PURE__ */ " + ClientRuntime.member("hasJsonLike([{ ") + all + " }])");
            }
        }
        return "";
    }

    private String listOf(Set<String> names) {
        String list = names.isEmpty() ? "" : writer.fit("[", CodeWriter.strings(names), "]");
        return names.size() > MOST_INLINE_NAMES ? share("doubles", list) : list;
    }

    private String share(String stem, String list) {
        return sharedLists.computeIfAbsent(list, first -> stem + (sharedLists.size() + 1));
    }

    private String failureCodecsOf(Endpoint endpoint) {
        List<String> byStatus = new ArrayList<>();
        for (Failure failure : endpoint.failures()) {
            String codec = codecs.of(failure.body().type());
            byStatus.add(code(String.valueOf(failure.status()), codec));
        }
        byStatus.removeIf(String::isEmpty);
        return byStatus.isEmpty() ? "" : writer.fit("failureCodecs: { ", byStatus, " }");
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
        return scalar.isNumber() || scalar == Scalar.BOOLEAN ? word(scalar.json()) : "";
    }

    private static String code(String key, @Nullable String code) {
        return code == null || code.isEmpty() ? "" : key + ": " + code;
    }

    private static String text(String key, String text, String assumed) {
        return text.equals(assumed) ? "" : code(key, CodeWriter.string(text));
    }

    private static String flag(String key, boolean isSet) {
        return isSet ? code(key, "true") : "";
    }

    private static List<String> present(String... entries) {
        return Lists.filter(List.of(entries), entry -> !entry.isEmpty());
    }

    private static String object(List<String> entries) {
        return "{ " + String.join(", ", entries) + " }";
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
