package dev.schematic.processor.compare.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of one kind that meet some conditions. It does not change once it has been read. */
public final class SchemaCase {
    private static final Interval SIZES = Interval.from(0, false);

    /** Stands for the many places that have no parameters, and responses that have no headers. */
    static final SchemaCase NO_PROPERTIES = emptyObject(DocumentNode.root(null));

    final JsonKind kind;
    final DocumentNode node;

    @Nullable
    Set<Object> values;

    boolean integer;

    /** The width of a floating-point number; 0 where it is not stated. */
    int floatBits;

    Interval range;
    Set<OpaqueKeyword> demands = Set.of();

    @Nullable
    Map<String, WireSchema> properties;

    Set<String> required = Set.of();

    @Nullable
    WireSchema keys;

    /** Null unless the server refuses the properties that it does not know; then those that it passes over. */
    @Nullable
    Set<String> ignored;

    List<WireSchema> prefix = List.of();

    @Nullable
    WireSchema rest;

    SchemaCase(JsonKind kind, DocumentNode node) {
        this.kind = kind;
        this.node = node;
        range = kind == JsonKind.NUMBER ? Interval.ALL : SIZES;
    }

    static List<SchemaCase> ofEveryKind(DocumentNode node) {
        List<SchemaCase> cases = new ArrayList<>();
        for (JsonKind kind : JsonKind.values()) {
            cases.add(new SchemaCase(kind, node));
        }
        return cases;
    }

    static SchemaCase emptyObject(DocumentNode node) {
        SchemaCase object = new SchemaCase(JsonKind.OBJECT, node);
        object.properties = new LinkedHashMap<>();
        object.required = new HashSet<>();
        return object;
    }

    public JsonKind kind() {
        return kind;
    }

    public DocumentNode node() {
        return node;
    }

    /** The strings, doubles or booleans that it is limited to; null where they are not listed. */
    public @Nullable Set<Object> values() {
        return values;
    }

    public boolean isInteger() {
        return integer;
    }

    /** Whether it has fewer digits than the other, as a float has than a double. */
    public boolean isLessPreciseThan(SchemaCase other) {
        return floatBits > 0 && floatBits < other.floatBits;
    }

    /** Whether the server refuses a request that has this property, which is not listed. */
    public boolean refuses(String property) {
        return ignored != null && !ignored.contains(property);
    }

    /** Of a number; or of the size of a string, an array or an object. */
    public Interval range() {
        return integer ? range.whole() : range;
    }

    public Set<OpaqueKeyword> demands() {
        return demands;
    }

    /** Empty where it has none. */
    public String format() {
        for (OpaqueKeyword demand : demands) {
            if (demand.keyword().equals("format")) {
                return demand.value();
            }
        }
        return "";
    }

    /** The width of an integer that may be as large as that allows; otherwise 0. */
    public int bits() {
        for (int bits = Byte.SIZE; integer && bits <= Long.SIZE; bits *= 2) {
            double half = Math.scalb(1.0, bits - 1);
            if (range().max() == half - 1 && (bits >= Integer.SIZE || range().min() == -half)) {
                return bits;
            }
        }
        return 0;
    }

    public Map<String, WireSchema> properties() {
        return properties == null ? Map.of() : properties;
    }

    public boolean requires(String property) {
        return required.contains(property);
    }

    /** What the keys of an object are limited to. */
    public WireSchema keys() {
        return keys == null ? WireSchema.ANY : keys;
    }

    /** The schemas of the first items of an array. */
    public List<WireSchema> prefix() {
        return prefix;
    }

    /** What it allows of further items or properties. */
    public WireSchema rest() {
        return rest == null ? WireSchema.ANY : rest;
    }

    public WireSchema item(int index) {
        return index < prefix.size() ? prefix.get(index) : rest();
    }

    /** Whether a sender may have properties that are not listed. One that lists some, and says no more, has none. */
    public boolean sendsUnlisted() {
        return rest == null ? properties == null : !rest.cases().isEmpty();
    }

    /** Only for an {@link #emptyObject}. */
    void add(String name, WireSchema property, boolean isRequired) {
        requireNonNull(properties).put(name, property);
        if (isRequired) {
            required.add(name);
        }
    }

    void demand(OpaqueKeyword demand) {
        if (demands.isEmpty()) {
            demands = new LinkedHashSet<>();
        }
        demands.add(demand);
    }
}
