package dev.schematic.processor.compare.document;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A security requirement as what a front end has to send: a header, a cookie or a query parameter.
 *
 * @param scheme how the value is made, such as {@code bearer}; empty where any text will do
 */
record Credential(String place, String name, String scheme) {
    private static final String AUTHORIZATION = "Authorization";

    /** Those of an operation, each with whether every alternative needs it. */
    static Map<Credential, Boolean> of(DocumentNode operation, DocumentContext context) {
        List<DocumentNode> alternatives = (operation.has("security") ? operation : context.root())
                .at("security")
                .items();
        if (alternatives.isEmpty()) {
            return Map.of();
        }
        Map<String, Credential> byKey = new LinkedHashMap<>();
        Map<String, Set<DocumentNode>> users = new HashMap<>();
        for (DocumentNode alternative : alternatives) {
            for (DocumentNode requirement : alternative.entries()) {
                Credential credential = read(requirement.key(), context);
                if (credential != null) {
                    byKey.merge(credential.key(), credential, Credential::or);
                    users.computeIfAbsent(credential.key(), key -> new HashSet<>())
                            .add(alternative);
                }
            }
        }
        Map<Credential, Boolean> required = new LinkedHashMap<>();
        byKey.forEach(
                (key, each) -> required.put(each, requireNonNull(users.get(key)).size() == alternatives.size()));
        return required;
    }

    String key() {
        return place + "." + name;
    }

    private Credential or(Credential other) {
        return scheme.equals(other.scheme) ? this : new Credential(place, name, "");
    }

    /** A scheme that the document does not describe is taken to use the usual header. */
    private static @Nullable Credential read(String schemeName, DocumentContext context) {
        DocumentNode schemes = context.root().at("components").at("securitySchemes");
        DocumentNode scheme = context.resolve(schemes.at(schemeName));
        // Version 1 knew only of a handler's own parameter, which has since become the scheme of this name.
        if (scheme == null || (context.vocabulary() == DocumentDetail.VERSION_1 && !schemeName.equals(AUTHORIZATION))) {
            return null;
        }
        String header = AUTHORIZATION.toLowerCase(Locale.ROOT);
        return switch (scheme.at("type").text("")) {
            case "apiKey" -> {
                String place = scheme.at("in").text("header");
                String name = scheme.at("name").text(schemeName);
                yield new Credential(place, place.equals("header") ? name.toLowerCase(Locale.ROOT) : name, "");
            }
            case "http" ->
                new Credential("header", header, scheme.at("scheme").text("").toLowerCase(Locale.ROOT));
            case "oauth2", "openIdConnect" -> new Credential("header", header, "bearer");
            case "mutualTLS" -> new Credential("connection", "certificate", "");
            default -> new Credential("header", header, "");
        };
    }
}
