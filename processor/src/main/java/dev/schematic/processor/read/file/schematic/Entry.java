package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.file.Document;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value in a document, which knows where it stands. A value that is absent or of the wrong type reads as empty:
 * {@link StructureCheck} has reported it, and reading goes on to find the file's other faults.
 */
final class Entry {
    private final Document document;
    private final @Nullable Entry parent;
    private final Object step;
    private final @Nullable Object value;

    Entry(Document document) {
        this(document, null, "", document.data());
    }

    private Entry(Document document, @Nullable Entry parent, Object step, @Nullable Object value) {
        this.document = document;
        this.parent = parent;
        this.step = step;
        this.value = value;
    }

    @Nullable
    Object value() {
        return value;
    }

    boolean isPresent() {
        return value != null;
    }

    Entry get(String key) {
        return child(key, value instanceof Map<?, ?> map ? map.get(key) : null);
    }

    /** This entry if it is present, and otherwise the other. */
    Entry or(Entry other) {
        return isPresent() ? this : other;
    }

    Map<String, Entry> entries() {
        Map<String, Entry> entries = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                entries.put((String) entry.getKey(), child(entry.getKey(), entry.getValue()));
            }
        }
        return entries;
    }

    List<Entry> items() {
        List<Entry> items = new ArrayList<>();
        if (value instanceof List<?> list) {
            for (Object item : list) {
                items.add(child(items.size(), item));
            }
        }
        return items;
    }

    String text() {
        return textOr("");
    }

    String textOr(String fallback) {
        return value instanceof String text ? text : fallback;
    }

    /** The texts in a list. */
    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (Entry item : items()) {
            if (item.value instanceof String text) {
                texts.add(text);
            }
        }
        return texts;
    }

    boolean flagOr(boolean fallback) {
        return value instanceof Boolean flag ? flag : fallback;
    }

    Origin origin() {
        return document.originOf(path());
    }

    Origin keyOrigin() {
        return document.originOfKey(path());
    }

    private List<Object> path() {
        if (parent == null) {
            return new ArrayList<>();
        }
        List<Object> path = parent.path();
        path.add(step);
        return path;
    }

    private Entry child(Object childStep, @Nullable Object childValue) {
        return new Entry(document, this, childStep, childValue);
    }
}
