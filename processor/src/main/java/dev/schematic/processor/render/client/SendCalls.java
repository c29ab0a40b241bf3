package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Reply;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.code.CodeWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Describes an endpoint to {@code send} in request.ts, and leaves out what that assumes. */
record SendCalls(CodeWriter writer, ClientSyntax syntax, JsonNameTables tables) {
    private static final String JSON = "application/json";

    String write(Endpoint endpoint) {
        List<String> paths = new ArrayList<>(endpoint.paths());
        paths.replaceAll(CodeWriter::string);
        List<String> arguments = new ArrayList<>(List.of("client", "args", "options"));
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
        if (!inputs.isEmpty() || !media.isEmpty()) {
            arguments.add(writer.fit("[", inputs, ",", "]"));
        }
        if (!media.isEmpty()) {
            arguments.add(object(media));
        }
        return "send(" + String.join(", ", arguments) + ")";
    }

    /** What {@code parameterOf} makes of a bare name. */
    private static List<String> assumedOf(String name, String path) {
        String named = "name: " + CodeWriter.string(name);
        return name.equals("body")
                ? List.of("place: 'body'", named, "style: 'json'")
                : List.of(path.contains("{" + name + "}") ? "place: 'path'" : "place: 'query'", named);
    }

    /** What differs from the defaults in {@code mediaOf}. */
    private static List<String> unusualMediaOf(Endpoint endpoint) {
        Reply reply = endpoint.reply();
        boolean readsJson = reply.kind() == Reply.Kind.JSON;
        boolean sendsJson = false;
        for (Parameter parameter : endpoint.parameters()) {
            sendsJson |= parameter.place() == Parameter.Place.BODY && parameter.style() == Parameter.Style.JSON;
        }
        List<String> entries = new ArrayList<>();
        addUnless(sendsJson ? JSON : "", "contentType", endpoint.contentType(), entries);
        addUnless(readsJson ? JSON : "", "accept", endpoint.accept(), entries);
        addUnless("json", "reply", word(reply.kind()), entries);
        if (!readsJson && reply.payload().type() instanceof Type.OrNull) {
            entries.add("nullable: true");
        }
        if (reply.keepsSpace()) {
            entries.add("keepsSpace: true");
        }
        return entries;
    }

    /** @param placed false for the fields of an object, which go where the object goes */
    private List<String> entriesOf(Parameter parameter, boolean placed) {
        List<String> entries = new ArrayList<>();
        addUnless("", "place", placed ? word(parameter.place()) : "", entries);
        entries.add("name: " + CodeWriter.string(parameter.name()));
        addUnless("", "key", parameter.key().equals(parameter.name()) ? "" : parameter.key(), entries);
        addUnless("value", "style", word(parameter.style()), entries);
        if (parameter.style() == Parameter.Style.FIXED) {
            entries.add("value: " + syntax.write(parameter.payload().type()));
        }
        if (placed) {
            addJavaNames(parameter, entries);
        }
        List<String> fields = new ArrayList<>();
        for (Parameter field : parameter.fields()) {
            fields.add(object(entriesOf(field, false)));
        }
        if (!fields.isEmpty()) {
            entries.add(writer.fit("fields: [", fields, ",", "]"));
        }
        return entries;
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
