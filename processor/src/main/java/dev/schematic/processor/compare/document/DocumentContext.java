package dev.schematic.processor.compare.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the readers of one document share. It follows {@code $ref} within the document, and only names one that leads elsewhere.
 *
 * @param passedOver the places that are not understood, by the keyword or reference that they have
 */
record DocumentContext(DocumentNode root, DocumentDetail vocabulary, Map<String, List<DocumentNode>> passedOver) {
    private static final int LONGEST_CHAIN = 100;

    void passOver(String what, DocumentNode place) {
        passedOver.computeIfAbsent(what, first -> new ArrayList<>()).add(place);
    }

    /** Passes over each of these keywords that the object has. */
    void passOver(DocumentNode object, String... keywords) {
        for (String keyword : keywords) {
            if (object.has(keyword)) {
                passOver(keyword, object.at(keyword));
            }
        }
    }

    /** What an object stands for, which is itself unless it is a reference; null if that is in another document. */
    @Nullable
    DocumentNode resolve(DocumentNode object) {
        DocumentNode node = object;
        for (int length = 0; node != null && node.has("$ref"); length++) {
            if (length == LONGEST_CHAIN) {
                throw object.at("$ref").malformed("leads in a circle. Let it end at a definition.");
            }
            node = follow(node.at("$ref"));
        }
        return node;
    }

    /** Null for a reference that is no pointer into this document. */
    @Nullable
    DocumentNode follow(DocumentNode reference) {
        String text = reference.text();
        if (!text.startsWith("#/")) {
            passOver("$ref: " + text, reference);
            return null;
        }
        String[] steps = decode(text, reference).substring(2).split("/", -1);
        DocumentNode node = root;
        for (int i = 0; i < steps.length; i++) {
            node = child(node, steps[i].replace("~1", "/").replace("~0", "~"));
            if (node == null || !node.exists()) {
                throw reference.malformed(
                        "refers to " + text + ", which is not in the document. Add it, or correct the reference.");
            } else if (i == 2 && steps[0].equals("components") && steps[1].equals("schemas")) {
                node = node.asComponent(
                        node.value() instanceof Map ? node.at("x-variant-of").text(node.key()) : node.key());
            }
        }
        return node.label().isEmpty() ? node.titled(node.key()) : node;
    }

    private static @Nullable DocumentNode child(DocumentNode parent, String step) {
        if (parent.value() instanceof List<?> list) {
            int index = step.matches("\\d{1,9}") ? Integer.parseInt(step) : list.size();
            return index < list.size() ? parent.items().get(index) : null;
        }
        return parent.value() instanceof Map ? parent.at(step) : null;
    }

    private static String decode(String text, DocumentNode reference) {
        try {
            return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw reference.malformed("has a % that starts no escape. Write it as %25.");
        }
    }
}
