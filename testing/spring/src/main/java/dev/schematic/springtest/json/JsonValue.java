package dev.schematic.springtest.json;

import dev.harrel.jsonschema.JsonNode;
import dev.harrel.jsonschema.SimpleType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A JSON value that belongs to neither Jackson. */
public final class JsonValue implements JsonNode {
    private final SimpleType type;
    private final String address;
    private final @Nullable Object scalar;
    private final List<JsonValue> items;
    private final Map<String, JsonValue> entries;
    private @Nullable Map<Object, Boolean> verdicts;

    /** @param address null where none is needed, as in a document that is only checked */
    private JsonValue(@Nullable Object plain, @Nullable String address) {
        this.address = address == null ? "" : address;
        type = typeOf(plain);
        scalar = type == SimpleType.ARRAY || type == SimpleType.OBJECT ? null : plain;
        items = plain instanceof List<?> list ? itemsOf(list, address) : List.of();
        entries = plain instanceof Map<?, ?> map ? entriesOf(map, address) : Map.of();
    }

    /** From maps, lists, strings, numbers, booleans and null. */
    public static JsonValue of(@Nullable Object plain) {
        return new JsonValue(plain, null);
    }

    /** The same, where each part has a {@link #getJsonPointer() pointer} that can stand in a URI. */
    public static JsonValue addressed(@Nullable Object plain) {
        return new JsonValue(plain, "");
    }

    public List<JsonValue> items() {
        return items;
    }

    public Map<String, JsonValue> entries() {
        return entries;
    }

    public @Nullable JsonValue get(String key) {
        return entries.get(key);
    }

    /** Empty where the entry is absent. */
    public String text(String key) {
        JsonValue entry = get(key);
        return entry == null ? "" : entry.asString();
    }

    /** Empty where the entry is absent. */
    public List<JsonValue> list(String key) {
        JsonValue entry = get(key);
        return entry == null ? List.of() : entry.items;
    }

    /** Asks each question about this value once. A document is only ever checked by one thread. */
    public boolean verdict(Object question, BooleanSupplier answer) {
        if (verdicts == null) {
            verdicts = new HashMap<>(2);
        }
        Map<Object, Boolean> known = verdicts;
        Boolean verdict = known.get(question);
        if (verdict == null) {
            verdict = answer.getAsBoolean();
            known.put(question, verdict);
        }
        return verdict;
    }

    /** Its kind as JavaScript sees it, which has only one kind of number. */
    public SimpleType kind() {
        return type == SimpleType.INTEGER ? SimpleType.NUMBER : type;
    }

    @Override
    public String getJsonPointer() {
        return address;
    }

    @Override
    public SimpleType getNodeType() {
        return type;
    }

    @Override
    public boolean asBoolean() {
        return Boolean.TRUE.equals(scalar);
    }

    @Override
    public String asString() {
        return String.valueOf(scalar);
    }

    @Override
    public BigInteger asInteger() {
        return asNumber().toBigInteger();
    }

    @Override
    public BigDecimal asNumber() {
        if (scalar instanceof Integer || scalar instanceof Long) {
            return BigDecimal.valueOf(((Number) scalar).longValue());
        }
        return new BigDecimal(asString()).stripTrailingZeros();
    }

    @Override
    public List<JsonNode> asArray() {
        return Collections.unmodifiableList(items);
    }

    @Override
    public Map<String, JsonNode> asObject() {
        return Collections.unmodifiableMap(entries);
    }

    private static SimpleType typeOf(@Nullable Object plain) {
        if (plain instanceof String) {
            return SimpleType.STRING;
        } else if (plain instanceof BigDecimal decimal) {
            return decimal.stripTrailingZeros().scale() <= 0 ? SimpleType.INTEGER : SimpleType.NUMBER;
        } else if (plain instanceof Number) {
            return SimpleType.INTEGER;
        } else if (plain instanceof Boolean) {
            return SimpleType.BOOLEAN;
        } else if (plain instanceof Map) {
            return SimpleType.OBJECT;
        }
        return plain == null ? SimpleType.NULL : SimpleType.ARRAY;
    }

    private static List<JsonValue> itemsOf(List<?> list, @Nullable String address) {
        List<JsonValue> items = new ArrayList<>(list.size());
        for (Object item : list) {
            items.add(new JsonValue(item, address == null ? null : address + "/" + items.size()));
        }
        return items;
    }

    private static Map<String, JsonValue> entriesOf(Map<?, ?> map, @Nullable String address) {
        Map<String, JsonValue> entries = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            String key = String.valueOf(entry.getKey());
            entries.put(key, new JsonValue(entry.getValue(), address == null ? null : address + "/" + step(key)));
        }
        return entries;
    }

    /** Leaves identifiers as they are, since {@code $ref} names definitions by them. */
    private static String step(String key) {
        StringBuilder step = new StringBuilder();
        key.codePoints().forEach(c -> {
            if (Character.isJavaIdentifierPart(c) && !Character.isISOControl(c)) {
                step.appendCodePoint(c);
            } else {
                step.append('~').append(c).append('~');
            }
        });
        return step.toString();
    }
}
