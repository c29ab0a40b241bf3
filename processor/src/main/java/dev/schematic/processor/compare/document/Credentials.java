package dev.schematic.processor.compare.document;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads security requirements as what a front end has to send: a header, a cookie or a query parameter. */
record Credentials(DocumentNode root, LocalReferences references, DocumentDetail vocabulary) {
    private static final String AUTHORIZATION = "Authorization";

    /**
     * @param scheme how the value is made, such as {@code bearer}; empty where any text will do
     * @param required whether every alternative needs it
     */
    record Credential(DocumentNode node, String place, String name, String scheme, boolean required) {
        String key() {
            return place + "." + name;
        }
    }

    Collection<Credential> of(DocumentNode operation) {
        List<DocumentNode> alternatives =
                (operation.has("security") ? operation : root).at("security").items();
        Map<String, Credential> byKey = new LinkedHashMap<>();
        Map<String, Set<DocumentNode>> users = new HashMap<>();
        for (DocumentNode alternative : alternatives) {
            for (DocumentNode requirement : alternative.entries()) {
                Credential credential = read(requirement.key(), operation.at("security"));
                if (credential != null) {
                    byKey.merge(credential.key(), credential, Credentials::either);
                    users.computeIfAbsent(credential.key(), key -> new HashSet<>())
                            .add(alternative);
                }
            }
        }
        byKey.replaceAll((key, each) -> new Credential(
                each.node(),
                each.place(),
                each.name(),
                each.scheme(),
                requireNonNull(users.get(key)).size() == alternatives.size()));
        return byKey.values();
    }

    private static Credential either(Credential one, Credential other) {
        return one.scheme().equals(other.scheme())
                ? one
                : new Credential(one.node(), one.place(), one.name(), "", false);
    }

    /** A scheme that the document does not describe is taken to use the usual header. */
    private @Nullable Credential read(String schemeName, DocumentNode node) {
        DocumentNode scheme =
                references.resolve(root.at("components").at("securitySchemes").at(schemeName));
        // Version 1 knew only of a handler's own parameter, which has since become the scheme of this name.
        if (scheme == null || (vocabulary == DocumentDetail.VERSION_1 && !schemeName.equals(AUTHORIZATION))) {
            return null;
        }
        String header = AUTHORIZATION.toLowerCase(Locale.ROOT);
        return switch (scheme.at("type").text("")) {
            case "apiKey" -> {
                String place = scheme.at("in").text("header");
                String name = scheme.at("name").text(schemeName);
                yield new Credential(
                        node, place, place.equals("header") ? name.toLowerCase(Locale.ROOT) : name, "", false);
            }
            case "http" ->
                new Credential(
                        node, "header", header, scheme.at("scheme").text("").toLowerCase(Locale.ROOT), false);
            case "oauth2", "openIdConnect" -> new Credential(node, "header", header, "bearer", false);
            case "mutualTLS" -> new Credential(node, "connection", "certificate", "", false);
            default -> new Credential(node, "header", header, "", false);
        };
    }
}
