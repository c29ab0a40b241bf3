package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.settings.reader.ConfigurerRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Stands for an object of Swagger's model in an {@code OpenAPI} bean, and comes to the annotation that says the same. */
final class OpenApiBean implements StandIn {
    private static final Pattern READ =
            Pattern.compile("io/swagger/v3/oas/models/(OpenAPI|Components|(info|security|servers)/\\w+)");

    /** Where the annotations name a member otherwise. */
    private static final Map<String, String> MEMBERS =
            Map.of("default", "defaultValue", "enum", "allowableValues", "schemaRequirement", "securitySchemes");

    /** The objects that are maps themselves, with the member that lists their entries. */
    private static final Map<String, String> MAPS =
            Map.of("Scopes", "scopes", "SecurityRequirement", "combine", "ServerVariables", "variables");

    private final String kind;
    private final int branches;
    private final Map<String, List<Object>> members = new LinkedHashMap<>();

    private record Entry(String name, List<Object> values) {}

    private OpenApiBean(Invocation constructor) {
        kind = constructor.owner().simpleName();
        branches = constructor.openBranches();
    }

    /** An {@code @OpenAPIDefinition} for each bean, with its {@code components} as a further member. */
    static List<SpringAnnotation> definitionsOf(WebApplication application) {
        String type = "io.swagger.v3.oas.models.OpenAPI";
        List<SpringAnnotation> definitions = new ArrayList<>();
        if (application.classes().find(type) != null) {
            ConfigurerRun run = new ConfigurerRun(application.modules(), application.settings(), OpenApiBean::observe);
            for (Object value : run.valuesWithoutProperties(type)) {
                OpenApiBean bean = StandIn.of(value, OpenApiBean.class);
                if (bean != null) {
                    Annotation definition = new Annotation("definition", bean.spell());
                    definitions.add(SpringAnnotation.of(definition, application.classes()));
                }
            }
        }
        return definitions;
    }

    private static @Nullable Object observe(Invocation call) {
        boolean read = call.isConstructor() && READ.matcher(call.className()).matches();
        return read && call.receiver() instanceof Instance made ? call.made(made, new OpenApiBean(call)) : null;
    }

    @Override
    public @Nullable Object receive(Invocation call) {
        String name =
                call.method().replaceFirst("^(set|get|add)(?=[A-Z])|^_", "").replaceFirst("Item$", "");
        name = Character.toLowerCase(name.charAt(0)) + name.substring(1);
        name = MAPS.getOrDefault(kind, MEMBERS.getOrDefault(name, name));
        List<Object> held = members.getOrDefault(name, new ArrayList<>());
        if (call.count() == 0) {
            return held.size() == 1 && call.erasedResultType().name().startsWith("io.swagger.") ? held.get(0) : null;
        }
        if (!name.startsWith("extension")) {
            members.put(name, held);
        }
        boolean isEntry = MAPS.containsKey(kind) || call.count() == 2;
        if (!isEntry && !call.method().startsWith("add")) {
            held.clear();
        }
        // What is set only under a condition is not known.
        if (call.openBranches() <= branches && !isEntry) {
            held.addAll(valuesOf(call, 0));
        } else if (call.openBranches() <= branches && call.argument(0) instanceof String key) {
            held.add(new Entry(key, valuesOf(call, 1)));
        }
        return call.method().equals("put") ? ValueSet.UNKNOWN : call.self();
    }

    /** An argument, or the items or entries in it. */
    private static List<Object> valuesOf(Invocation call, int index) {
        if (index == call.count() || !call.parameterType(index).name().matches("java\\.util\\.(List|Map)")) {
            return List.of(call.argument(index));
        }
        return call.execution().itemsOf(call.value(index)).stream()
                .filter(Item::isCertain)
                .map(item -> item.constantKey() instanceof String key
                        ? new Entry(key, List.of(item.value().single()))
                        : item.value().single())
                .toList();
    }

    private Map<String, Object> spell() {
        Map<String, Object> spelt = new HashMap<>();
        members.forEach((name, held) -> {
            List<Object> values = Lists.flatMap(held, value -> spell(name, value));
            // A scheme is invalid without these, so one that is not known becomes a placeholder.
            boolean needed = name.endsWith("Url") || (kind.equals("SecurityScheme") && name.equals("name"));
            spelt.put(name, values.isEmpty() && needed ? "${" + name + "}" : values);
        });
        if (kind.equals("SecurityScheme")) {
            spelt.put("paramName", spelt.getOrDefault("name", ""));
        }
        return spelt;
    }

    private static List<Object> spell(String member, Object value) {
        OpenApiBean object = StandIn.of(value, OpenApiBean.class);
        if (value instanceof Entry entry) {
            OpenApiBean named =
                    entry.values().size() == 1 ? StandIn.of(entry.values().get(0), OpenApiBean.class) : null;
            Map<String, Object> spelt = named == null
                    ? new HashMap<>(Map.of(member.equals("scopes") ? "description" : "scopes", entry.values()))
                    : named.spell();
            spelt.put("name", entry.name());
            return List.of(new Annotation(member, spelt));
        } else if (object != null) {
            Map<String, Object> spelt = object.spell();
            // A requirement whose name is not known must not read as one that asks for nothing.
            if (List.of().equals(spelt.get("combine"))) {
                return List.of();
            }
            return spelt.get(member) instanceof List<?> all ? List.copyOf(all) : List.of(new Annotation(member, spelt));
        }
        Object text = value instanceof JavaMember constant ? constant.name() : value;
        return text instanceof String ? List.of(text) : List.of();
    }
}
