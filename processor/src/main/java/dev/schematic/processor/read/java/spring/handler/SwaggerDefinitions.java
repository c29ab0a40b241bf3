package dev.schematic.processor.read.java.spring.handler;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.ApiDescription;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Swagger's annotations and an {@code OpenAPI} bean say about the whole API: its info, its servers and its security. */
public final class SwaggerDefinitions {
    private static final String DEFINITION = SwaggerTexts.V3 + "OpenAPIDefinition";
    private static final String SCHEME = SwaggerTexts.V3 + "security.SecurityScheme";
    private static final String REQUIREMENT = SwaggerTexts.V3 + "security.SecurityRequirement";
    private static final List<String> SCHEME_TYPES = List.of("apiKey", "http", "oauth2", "openIdConnect", "mutualTLS");

    private SwaggerDefinitions() {}

    public static ApiDescription of(WebApplication application) {
        boolean present = application.classes().find(DEFINITION) != null;
        Map<String, Object> info = new LinkedHashMap<>();
        List<Map<String, Object>> servers = new ArrayList<>();
        List<SpringAnnotation> requirements = new ArrayList<>();
        List<SpringAnnotation> definitions = OpenApiBean.definitionsOf(application);
        for (JavaClass type : present ? application.modules().carrying(DEFINITION) : List.<JavaClass>of()) {
            definitions.add(requireNonNull(SpringAnnotation.on(type, DEFINITION)));
        }
        List<SpringAnnotation> statedSchemes = new ArrayList<>();
        for (SpringAnnotation definition : definitions) {
            statedSchemes.addAll(definition.annotations("securitySchemes"));
            statedSchemes.addAll(SwaggerTexts.nested(definition, "components", "securitySchemes"));
            definition.annotations("info").forEach(stated -> info.putAll(infoOf(stated)));
            servers.addAll(Lists.map(definition.annotations("servers"), SwaggerDefinitions::serverOf));
            requirements.addAll(definition.annotations("security"));
        }
        servers.removeIf(server -> !server.containsKey("url"));
        String basePath = application.settings().documented().basePath();
        if (servers.isEmpty() && !basePath.isEmpty()) {
            servers.add(Map.of("url", basePath));
        }
        for (String carried : present ? List.of(SCHEME, SCHEME + "s") : List.<String>of()) {
            for (JavaClass type : application.modules().carrying(carried)) {
                statedSchemes.addAll(SwaggerTexts.repeated(SCHEME, name -> SpringAnnotation.on(type, name)));
            }
        }
        Map<String, Map<String, Object>> schemes = new TreeMap<>();
        for (SpringAnnotation scheme : statedSchemes) {
            String type = Lists.find(
                    SCHEME_TYPES, known -> known.toUpperCase(Locale.ROOT).equals(scheme.text("type")));
            if (type != null) {
                schemes.put(scheme.text("name"), schemeOf(type, scheme));
            }
        }
        return new ApiDescription(info, servers, schemes, alternatives(requirements));
    }

    /** The method's requirements, or else its controller's; null where neither states any. An empty list lifts all. */
    static @Nullable List<Map<String, List<String>>> securityOf(Handler handler) {
        List<SpringAnnotation> own = SwaggerTexts.repeated(REQUIREMENT, handler::find);
        own.addAll(handler.findOrBlank(SwaggerTexts.OPERATION).annotations("security"));
        if (!own.isEmpty() || handler.find(REQUIREMENT + "s") != null) {
            return alternatives(own);
        }
        List<SpringAnnotation> shared = SwaggerTexts.repeated(REQUIREMENT, handler::findOnController);
        return shared.isEmpty() && handler.findOnController(REQUIREMENT + "s") == null ? null : alternatives(shared);
    }

    private static List<Map<String, List<String>>> alternatives(List<SpringAnnotation> requirements) {
        List<Map<String, List<String>>> alternatives = new ArrayList<>();
        for (SpringAnnotation requirement : requirements) {
            Map<String, List<String>> together = new LinkedHashMap<>();
            Stream.concat(Stream.of(requirement), requirement.annotations("combine").stream())
                    .filter(one -> !one.text("name").isEmpty())
                    .forEach(one -> together.put(one.text("name"), one.texts("scopes")));
            alternatives.add(together);
        }
        return alternatives.stream().distinct().toList();
    }

    private static Map<String, Object> infoOf(SpringAnnotation stated) {
        Map<String, Object> info = texts(stated, "title", "summary", "description", "termsOfService", "version");
        stated.annotations("contact").forEach(contact -> put(info, "contact", texts(contact, "name", "url", "email")));
        for (SpringAnnotation license : stated.annotations("license")) {
            if (!license.text("name").isEmpty()) {
                put(info, "license", texts(license, "name", license.text("url").isEmpty() ? "identifier" : "url"));
            }
        }
        return info;
    }

    private static Map<String, Object> serverOf(SpringAnnotation stated) {
        Map<String, Object> server = texts(stated, "url", "description");
        Map<String, Object> variables = new LinkedHashMap<>();
        for (SpringAnnotation variable : stated.annotations("variables")) {
            Map<String, Object> described = texts(variable, "description");
            described.put("default", variable.text("defaultValue"));
            if (!variable.texts("allowableValues").isEmpty()) {
                described.put("enum", variable.texts("allowableValues"));
            }
            variables.put(variable.text("name"), described);
        }
        put(server, "variables", variables);
        return server;
    }

    private static Map<String, Object> schemeOf(String type, SpringAnnotation stated) {
        Map<String, Object> scheme = new LinkedHashMap<>(Map.of("type", type));
        scheme.putAll(texts(stated, "description"));
        switch (type) {
            case "http" -> scheme.putAll(texts(stated, "scheme", "bearerFormat"));
            case "openIdConnect" -> scheme.putAll(texts(stated, "openIdConnectUrl"));
            case "oauth2" -> stated.annotations("flows").forEach(flows -> scheme.put("flows", flowsOf(flows)));
            case "apiKey" -> {
                scheme.put("name", stated.text(stated.text("paramName").isEmpty() ? "name" : "paramName"));
                scheme.put("in", stated.text("in").replace("DEFAULT", "HEADER").toLowerCase(Locale.ROOT));
            }
            default -> {}
        }
        return scheme;
    }

    private static Map<String, Object> flowsOf(SpringAnnotation stated) {
        Map<String, Object> flows = new LinkedHashMap<>();
        for (String kind : List.of("implicit", "password", "clientCredentials", "authorizationCode")) {
            for (SpringAnnotation flow : stated.annotations(kind)) {
                Map<String, Object> described = texts(flow, "authorizationUrl", "tokenUrl", "refreshUrl");
                Map<String, Object> scopes = new LinkedHashMap<>();
                flow.annotations("scopes").forEach(scope -> scopes.put(scope.text("name"), scope.text("description")));
                if (!described.isEmpty()) {
                    described.put("scopes", scopes);
                    flows.put(kind, described);
                }
            }
        }
        return flows;
    }

    /** Placeholders are not filled in, since a value may be a secret. Only the URL of a scheme has to stay even so. */
    private static Map<String, Object> texts(SpringAnnotation annotation, String... members) {
        Map<String, Object> texts = new LinkedHashMap<>();
        for (String member : members) {
            String text = annotation.text(member);
            boolean needed = member.endsWith("Url");
            if (!text.isEmpty() && (needed || !text.contains("${"))) {
                texts.put(member, text);
            }
        }
        return texts;
    }

    private static void put(Map<String, Object> into, String key, Map<String, Object> part) {
        if (!part.isEmpty()) {
            into.put(key, part);
        }
    }
}
