package dev.schematic.processor.render.openapi;

import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Operation;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.jsonschema.SchemaDefinitions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Sorts the endpoints by path and method, and gives each its id and its tags. */
final class PathItems {
    private final SchemaDefinitions definitions;
    private final Security security;
    private final Map<String, JsonObject> tags = new TreeMap<>();
    private final Set<String> ids = new HashSet<>();

    /** OpenAPI takes paths that differ only in the names of their variables for one, so the first names them for all. */
    private final Map<String, String> spellings = new HashMap<>();

    private final Map<String, Map<String, List<JsonObject>>> operations = new TreeMap<>();

    private record Listed(Unit unit, Controller controller, Endpoint endpoint) {}

    PathItems(Model model, SchemaDefinitions definitions, Security security) {
        this.security = security;
        this.definitions = definitions;
        List<Listed> all = listed(model);
        Map<String, Integer> stated = new HashMap<>();
        all.forEach(listed -> stated.merge(listed.endpoint().operation().id(), 1, Integer::sum));
        stated.remove("");
        stated.values().removeIf(count -> count > 1);
        ids.addAll(stated.keySet());
        for (Listed listed : all) {
            add(listed, stated.containsKey(listed.endpoint().operation().id()));
        }
    }

    List<JsonObject> tags() {
        return List.copyOf(tags.values());
    }

    JsonObject items() {
        JsonObject items = new JsonObject();
        operations.forEach((path, byMethod) -> {
            JsonObject item = new JsonObject();
            byMethod.forEach(
                    (method, rivals) -> item.put(method, rivals.size() == 1 ? rivals.get(0) : Overloads.merge(rivals)));
            items.put(path, item);
        });
        return items;
    }

    /** In an order that does not depend on that of the source. */
    private static List<Listed> listed(Model model) {
        List<Listed> all = new ArrayList<>();
        for (Unit unit : model.units()) {
            Controller controller = unit.controller();
            if (controller != null) {
                controller.endpoints().forEach(endpoint -> all.add(new Listed(unit, controller, endpoint)));
            }
        }
        all.sort(Comparator.comparing((Listed listed) -> listed.controller().name())
                .thenComparing(listed -> listed.endpoint().name()));
        return all;
    }

    private void add(Listed listed, boolean keepsStatedId) {
        Endpoint endpoint = listed.endpoint();
        String id = keepsStatedId
                ? endpoint.operation().id()
                : listed.controller().name() + Identifiers.capitalizeWords(endpoint.name());
        List<String> ownTags = tagsOf(listed);
        boolean claimed = keepsStatedId;
        for (String written : endpoint.paths()) {
            PathSpelling own = PathSpelling.of(written);
            String path = spellings.computeIfAbsent(own.route(), route -> own.path());
            String unique = claimed ? id : Identifiers.claim(id, ids);
            JsonObject operation = JsonObject.of("operationId", unique).put("tags", ownTags);
            claimed = false;
            describe(endpoint, operation);
            new RequestParts(endpoint, definitions)
                    .addTo(operation, own.variables(), PathSpelling.of(path).variables());
            operation.put("responses", new ResponseParts(definitions).of(endpoint));
            security.addTo(operation, endpoint);
            operation.putIf(endpoint.operation().routing().changesPath(), "x-configured-path", true);
            operations
                    .computeIfAbsent(path, absent -> new TreeMap<>())
                    .computeIfAbsent(endpoint.method().toLowerCase(Locale.ROOT), absent -> new ArrayList<>())
                    .add(definitions.from(endpoint.origin(), operation));
        }
    }

    private List<String> tagsOf(Listed listed) {
        List<Operation.Topic> topics = listed.endpoint().operation().topics();
        Controller controller = listed.controller();
        if (topics.isEmpty()) {
            topics = List.of(
                    new Operation.Topic(controller.name(), controller.doc().text()));
        }
        for (Operation.Topic topic : topics) {
            JsonObject tag = tags.computeIfAbsent(
                    topic.name(), name -> definitions.from(listed.unit().origin(), JsonObject.of("name", name)));
            if (tag.get("description") == null) {
                tag.putUnlessEmpty("description", topic.description());
            }
        }
        return Lists.map(topics, Operation.Topic::name);
    }

    /** Swagger's texts were written for this document, so they come before the Javadoc. */
    private void describe(Endpoint endpoint, JsonObject operation) {
        Operation stated = endpoint.operation();
        String text = endpoint.doc().text();
        String summary = stated.summary();
        if (summary.isEmpty() && stated.description().isEmpty()) {
            summary = firstSentenceOf(text);
        }
        String rest = text.replace('\n', ' ').equals(summary.replace('\n', ' ')) ? "" : text;
        Doc doc = endpoint.doc().withText(stated.description().isEmpty() ? rest : stated.description());
        operation.putUnlessEmpty("summary", summary).putAll(definitions.documented(doc, new JsonObject()));
    }

    private static String firstSentenceOf(String text) {
        String paragraph = text.split("\n\n", 2)[0].replace('\n', ' ');
        for (int end = paragraph.indexOf(". "); end >= 0; end = paragraph.indexOf(". ", end + 1)) {
            if (end + 2 < paragraph.length() && !Character.isLowerCase(paragraph.charAt(end + 2))) {
                return paragraph.substring(0, end + 1);
            }
        }
        return paragraph;
    }
}
