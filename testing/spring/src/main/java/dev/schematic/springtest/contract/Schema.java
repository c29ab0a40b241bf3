package dev.schematic.springtest.contract;

import dev.harrel.jsonschema.SimpleType;
import dev.schematic.springtest.json.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One type in a contract. Its parts are those of {@link #resolved()}, except where a method says otherwise. */
public record Schema(Contract contract, JsonValue json) {
    public boolean accepts(JsonValue value) {
        return contract.fits(json, value);
    }

    /** The name of the type that it refers to; empty where it is spelt out. */
    public String name() {
        return Contract.nameIn(json.text("$ref"));
    }

    /** What it refers to, or itself. */
    public Schema resolved() {
        JsonValue target = name().isEmpty() ? null : contract.definition(name());
        return target == null ? this : new Schema(contract, target).resolved();
    }

    /** Where this very property or definition was declared. */
    public @Nullable Place place() {
        JsonValue place = json.get(Place.KEYWORD);
        return place == null ? null : new Place(place, List.of(), contract.compiled());
    }

    /** The members of a union, and of unions in it; otherwise itself. */
    public List<Schema> members() {
        List<Schema> members = new ArrayList<>();
        for (Schema member : all("anyOf")) {
            members.addAll(member.members());
        }
        return members.isEmpty() ? List.of(this) : members;
    }

    /** The only values that it has; empty where they are not listed. */
    public List<JsonValue> values() {
        JsonValue only = resolved().json.get("const");
        return only != null ? List.of(only) : resolved().json.list("enum");
    }

    /** Whether it has no values but listed ones, as an enum or a type id does. */
    public boolean listsValues() {
        return members().stream().noneMatch(member -> member.values().isEmpty());
    }

    /** As JSON Schema spells it; empty where it has none. */
    public String type() {
        return resolved().json.text("type");
    }

    /** Whether it names this kind of value. One that takes anything names none. */
    public boolean hasKind(SimpleType kind) {
        for (Schema member : members()) {
            if (member.type().replace("integer", "number").equals(kind.getName())
                    || member.values().stream().anyMatch(value -> value.kind() == kind)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasProperties() {
        return resolved().json.get("properties") != null;
    }

    public Map<String, Schema> properties() {
        Map<String, Schema> properties = new LinkedHashMap<>();
        JsonValue listed = resolved().json.get("properties");
        if (listed != null) {
            listed.entries().forEach((name, schema) -> properties.put(name, new Schema(contract, schema)));
        }
        return properties;
    }

    public boolean requires(String property) {
        return resolved().json.list("required").stream()
                .anyMatch(name -> name.asString().equals(property));
    }

    /** The type of an object's undeclared entries; null where it may have none. */
    public @Nullable Schema rest() {
        return one("additionalProperties");
    }

    /** The type of a map's keys; null where any will do. */
    public @Nullable Schema keys() {
        return one("propertyNames");
    }

    /** The type of a list's items; null for a tuple. */
    public @Nullable Schema item() {
        return one("items");
    }

    public List<Schema> slots() {
        return all("prefixItems");
    }

    private @Nullable Schema one(String keyword) {
        JsonValue part = resolved().json.get(keyword);
        return part == null || part.isBoolean() ? null : new Schema(contract, part);
    }

    private List<Schema> all(String keyword) {
        return resolved().json.list(keyword).stream()
                .map(part -> new Schema(contract, part))
                .toList();
    }
}
