package dev.schematic.processor.compare.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a document, the way to it, and what a report calls it. Asking for the wrong kind of value is an error. */
public final class DocumentNode {
    private final @Nullable DocumentNode parent;
    private final Object step;
    private final @Nullable Object value;
    private final @Nullable Component component;
    private String label = "";
    private boolean startsLabel;

    /**
     * A named schema.
     *
     * @param source the name of the type that it is a variant or a copy of; or its own
     */
    public record Component(String name, String source) {}

    private DocumentNode(
            @Nullable DocumentNode parent, Object step, @Nullable Object value, @Nullable Component component) {
        this.parent = parent;
        this.step = step;
        this.value = value;
        this.component = component;
    }

    static DocumentNode root(@Nullable Object data) {
        return new DocumentNode(null, "", data, null);
    }

    /** The keys and indexes that lead here from the root. */
    public List<Object> path() {
        Deque<Object> steps = new ArrayDeque<>();
        for (DocumentNode node = this; node.parent != null; node = node.parent) {
            steps.push(node.step);
        }
        return List.copyOf(steps);
    }

    public boolean isRoot() {
        return parent == null;
    }

    /** Such as {@code User.tags[]} or {@code GET /users query.page}. */
    public String label() {
        return startsLabel || parent == null ? label : parent.label() + label;
    }

    /** The named schema that this is in. */
    public @Nullable Component component() {
        return component;
    }

    /** Its name, if it is a named schema itself. */
    public @Nullable String componentName() {
        return component != null && parent != null && parent.component == null ? component.name() : null;
    }

    public String pointer() {
        StringBuilder pointer = new StringBuilder("#");
        for (Object each : path()) {
            pointer.append('/').append(each.toString().replace("~", "~0").replace("/", "~1"));
        }
        return pointer.toString();
    }

    /** Adds to the label of what is around it. */
    DocumentNode labelled(String ending) {
        label = ending;
        return this;
    }

    DocumentNode titled(String title) {
        label = title;
        startsLabel = true;
        return this;
    }

    DocumentNode asComponent(String source) {
        return new DocumentNode(parent, step, value, new Component(key(), source)).titled(source);
    }

    String key() {
        return step.toString();
    }

    @Nullable
    Object value() {
        return value;
    }

    boolean exists() {
        return value != null;
    }

    /** The entry of this object, which need not exist. Nor need the object. */
    DocumentNode at(String key) {
        return new DocumentNode(this, key, map().get(key), component);
    }

    boolean has(String key) {
        return map().containsKey(key);
    }

    List<DocumentNode> entries() {
        List<DocumentNode> entries = new ArrayList<>();
        for (Map.Entry<?, ?> entry : map().entrySet()) {
            entries.add(new DocumentNode(this, entry.getKey(), entry.getValue(), component));
        }
        return entries;
    }

    List<DocumentNode> items() {
        List<DocumentNode> items = new ArrayList<>();
        for (Object item : value == null ? List.of() : as(List.class, "a list")) {
            items.add(new DocumentNode(this, items.size(), item, component));
        }
        return items;
    }

    Map<?, ?> map() {
        return value == null ? Map.of() : as(Map.class, "an object");
    }

    String text() {
        return as(String.class, "a string");
    }

    String text(String absent) {
        return value == null ? absent : text();
    }

    /** Whether this object has the flag, and it is true. */
    boolean isOn(String key) {
        return has(key) && at(key).flag(false);
    }

    boolean flag(boolean absent) {
        return value == null ? absent : as(Boolean.class, "true or false");
    }

    double number() {
        return as(Number.class, "a number").doubleValue();
    }

    MalformedDocument malformed(String problem) {
        return new MalformedDocument(this, pointer() + " " + problem);
    }

    private <T> T as(Class<T> kind, String noun) {
        if (!kind.isInstance(value)) {
            String found = JsonKind.of(value).noun();
            throw malformed((value == null ? "is missing. Add it, as " : "is " + found + ". Make it ") + noun + ".");
        }
        return kind.cast(value);
    }
}
