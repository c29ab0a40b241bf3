package dev.schematic.processor.compare.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The operations of an OpenAPI 3 document. */
public final class ApiDocument {
    /** The newest meaning of our own extensions that is known here. */
    private static final int FORMAT_VERSION = 2;

    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query");
    private static final Set<String> OTHER_KEYS_OF_A_PATH = Set.of("parameters", "summary", "description");

    private final DocumentNode root;
    private final DocumentContext context;
    private final List<ApiOperation> operations = new ArrayList<>();
    private final Set<String> pathsElsewhere = new HashSet<>();

    /** @throws MalformedDocument unless all that its operations lead to can be read */
    public ApiDocument(@Nullable Object data) {
        this(data, DocumentDetail.VERSION_2);
    }

    private ApiDocument(@Nullable Object data, DocumentDetail richest) {
        root = DocumentNode.root(data);
        checkIsOpenApi3();
        DocumentDetail own = ownVocabulary();
        root.at("components").at("schemas").map();
        context = new DocumentContext(root, own.compareTo(richest) < 0 ? own : richest, new LinkedHashMap<>());
        WireSchemaReader schemas = new WireSchemaReader(context);
        for (DocumentNode listed : root.at("paths").entries()) {
            if (listed.key().startsWith("x-")) {
                continue;
            } else if (!listed.key().startsWith("/")) {
                throw listed.malformed("is not a path. Start it with a slash.");
            }
            DocumentNode item = context.resolve(listed);
            if (item == null) {
                pathsElsewhere.add(listed.key());
            } else {
                readItem(listed.key(), item, schemas);
            }
        }
        if (own == DocumentDetail.STANDARD) {
            context.passOver(root, "webhooks", "servers");
        }
    }

    /** This document without what the other one cannot record. */
    public ApiDocument limitedTo(ApiDocument other) {
        return vocabulary().compareTo(other.vocabulary()) <= 0
                ? this
                : new ApiDocument(root.value(), other.vocabulary());
    }

    public DocumentDetail vocabulary() {
        return context.vocabulary();
    }

    /** Several can have the same route, where the application tells them apart by a parameter or a media type. */
    public List<ApiOperation> operations() {
        return operations;
    }

    /** The places that are not understood, by the keyword or reference that they have. */
    public Map<String, List<DocumentNode>> passedOver() {
        return context.passedOver();
    }

    /** Whether another document says which operations this one's path has. */
    public boolean leavesOpen(ApiOperation operation) {
        return pathsElsewhere.contains(operation.name().split(" ", 2)[1]);
    }

    public boolean hasSchema(String name) {
        return root.at("components").at("schemas").has(name);
    }

    /** Where the tag is described; or else the root. */
    public DocumentNode tag(String name) {
        if (root.at("tags").value() instanceof List) {
            for (DocumentNode tag : root.at("tags").items()) {
                if (tag.value() instanceof Map<?, ?> described && name.equals(described.get("name"))) {
                    return tag;
                }
            }
        }
        return root;
    }

    private void readItem(String path, DocumentNode item, WireSchemaReader schemas) {
        for (DocumentNode entry : item.entries()) {
            String key = entry.key();
            if (METHODS.contains(key)) {
                List<DocumentNode> overloads =
                        entry.has("x-overloads") ? entry.at("x-overloads").items() : List.of(entry);
                for (DocumentNode operation : overloads) {
                    operation.titled(key.toUpperCase(Locale.ROOT) + " " + path);
                    operations.add(new OperationReader(context, schemas, operation).read(item));
                }
            } else if (!OTHER_KEYS_OF_A_PATH.contains(key) && !key.startsWith("x-")) {
                context.passOver(key, entry);
            }
        }
    }

    private void checkIsOpenApi3() {
        Map<?, ?> keys = root.value() instanceof Map<?, ?> map ? map : Map.of();
        if (!keys.containsKey("openapi") && keys.containsKey("swagger")) {
            throw new MalformedDocument(root.at("swagger"), "This is Swagger 2. Convert it to OpenAPI 3.");
        } else if (!keys.containsKey("openapi")) {
            throw new MalformedDocument(
                    root, "This is not an OpenAPI document: it has no key \"openapi\". The format openapi writes one.");
        }
        DocumentNode version = root.at("openapi");
        // YAML reads 3.1 as a number.
        if (!String.valueOf(version.value()).startsWith("3.")) {
            throw version.malformed("is " + OpaqueKeyword.spell(version.value()) + ". Only OpenAPI 3 can be compared.");
        }
    }

    private DocumentDetail ownVocabulary() {
        if (!root.has("x-schematic")) {
            return DocumentDetail.STANDARD;
        }
        DocumentNode ours = root.at("x-schematic").at("version");
        if (ours.number() != 1 && ours.number() != FORMAT_VERSION) {
            throw ours.malformed("is " + OpaqueKeyword.spell(ours.value()) + ", and this Schematic reads up to version "
                    + FORMAT_VERSION + ". Use the Schematic that wrote the document, or a newer one.");
        }
        return ours.number() == 1 ? DocumentDetail.VERSION_1 : DocumentDetail.VERSION_2;
    }
}
