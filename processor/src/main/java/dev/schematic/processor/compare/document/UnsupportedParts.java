package dev.schematic.processor.compare.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts of a document that are not understood: each kind once, with the first place that has it. */
public final class UnsupportedParts {
    private final Map<String, DocumentNode> firstPlaces = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /**
     * One kind of thing that was not compared.
     *
     * @param what a keyword, or a reference to another document
     * @param pointer the first place that has it
     */
    public record Part(String what, String pointer, int places) {}

    void add(String what, DocumentNode node) {
        firstPlaces.putIfAbsent(what, node);
        counts.merge(what, 1, Integer::sum);
    }

    void add(DocumentNode keyword) {
        add(keyword.key(), keyword);
    }

    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (Map.Entry<String, DocumentNode> first : firstPlaces.entrySet()) {
            parts.add(new Part(first.getKey(), first.getValue().pointer(), counts.getOrDefault(first.getKey(), 1)));
        }
        return parts;
    }
}
