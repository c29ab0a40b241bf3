package dev.schematic.springtest.check;

import static java.util.Objects.requireNonNull;

import dev.schematic.springtest.check.Mismatch.Kind;
import dev.schematic.springtest.check.Mismatch.Owner;
import dev.schematic.springtest.contract.Place;
import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.json.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows a refusal of the validator's down to the parts that cause it. The validator's own messages will not do: they
 * quote the document, and list every member of a union.
 */
public final class MismatchSearch {
    private final List<Mismatch> found = new ArrayList<>();

    private MismatchSearch() {}

    /** Empty exactly where the validator accepts the value. */
    public static List<Mismatch> in(JsonValue value, Schema type, Place declaration) {
        MismatchSearch search = new MismatchSearch();
        search.visit(value, type, "$", new Owner(declaration, type, "$", false));
        return search.found;
    }

    private void visit(JsonValue value, Schema type, String path, Owner owner) {
        if (type.accepts(value)) {
            return;
        }
        int before = found.size();
        List<Schema> ofItsKind = type.members().stream()
                .filter(member -> member.hasKind(value.kind()))
                .toList();
        if (ofItsKind.isEmpty()) {
            add(value.isNull() ? Kind.NULL : Kind.WRONG_KIND, path, value, type, owner);
        } else if (ofItsKind.stream().allMatch(Schema::listsValues)) {
            add(Kind.UNKNOWN_VALUE, path, value, type, owner);
        } else if (ofItsKind.size() > 1 && (value.isObject() || value.isArray())) {
            visitUnion(value, type, ofItsKind, path, owner);
        } else {
            visitParts(value, ofItsKind.get(0), path, owner);
        }
        if (found.size() == before) {
            add(Kind.WRONG_FORM, path, value, ofItsKind.get(0), owner);
        }
    }

    private void visitParts(JsonValue value, Schema type, String path, Owner owner) {
        if (value.isObject()) {
            visitObject(value, type, path, owner);
            return;
        }
        Schema item = type.item();
        List<Schema> slots = type.slots();
        if (item != null || slots.size() == value.items().size()) {
            for (int i = 0; i < value.items().size(); i++) {
                visit(value.items().get(i), item != null ? item : slots.get(i), path + "[" + i + "]", owner);
            }
        }
    }

    private void visitObject(JsonValue object, Schema type, String path, Owner owner) {
        Map<String, Schema> properties = type.properties();
        Schema rest = type.rest();
        Schema keys = type.keys();
        properties.forEach((name, property) -> {
            JsonValue value = object.get(name);
            String at = step(path, name);
            if (value != null) {
                visit(value, property, at, ownerOf(property, at, !type.requires(name), owner));
            } else if (type.requires(name)) {
                add(Kind.MISSING, at, null, property, ownerOf(property, at, false, owner));
            }
        });
        object.entries().forEach((name, value) -> {
            if (keys != null && !keys.accepts(JsonValue.of(name))) {
                add(Kind.UNKNOWN_KEY, step(path, name), value, keys, owner);
            } else if (!properties.containsKey(name) && rest != null) {
                visit(value, rest, step(path, name), owner);
            } else if (!properties.containsKey(name)) {
                add(Kind.UNDECLARED, step(path, name), value, type, ownerOf(type.resolved(), path, false, owner));
            }
        });
    }

    private void visitUnion(JsonValue value, Schema union, List<Schema> members, String path, Owner owner) {
        String tag = tagOf(members);
        JsonValue id = tag == null ? null : value.get(tag);
        List<Schema> candidates = tag == null || id == null
                ? members
                : members.stream()
                        .filter(member -> propertyOf(member, tag).accepts(id))
                        .toList();
        if (tag != null && (id == null || candidates.isEmpty())) {
            List<Schema> ids =
                    members.stream().map(member -> propertyOf(member, tag)).toList();
            String known = "The known ids are " + TypeText.valuesOf(ids) + ".";
            found.add(new Mismatch(Kind.UNKNOWN_TYPE_ID, step(path, tag), id, union, owner, known));
            return;
        }
        Schema nearest = candidates.stream()
                .min(Comparator.comparingLong(member -> distance(value, member)))
                .orElseThrow();
        String name = nearest.name().isEmpty() ? "" : "`" + nearest.name() + "`";
        int before = found.size();
        visitParts(value, nearest, path, owner);
        for (int i = before; i < found.size() && !name.isEmpty(); i++) {
            Mismatch mismatch = found.get(i);
            boolean direct = mismatch.kind() == Kind.MISSING || mismatch.kind() == Kind.UNDECLARED;
            if (direct && mismatch.path().lastIndexOf('.') <= path.length()) {
                found.set(
                        i,
                        mismatch.inMember(
                                tag != null && candidates.size() == 1
                                        ? "`" + step(path, tag) + "` says that this is " + name + "."
                                        : "`" + path + "` is no member of its union, and is nearest to " + name + "."));
            }
        }
    }

    /** How many entries or items speak against the member. */
    private static long distance(JsonValue value, Schema member) {
        Map<String, Schema> properties = member.properties();
        long distance = 0;
        for (Map.Entry<String, Schema> property : properties.entrySet()) {
            JsonValue entry = value.get(property.getKey());
            if (entry == null) {
                distance += member.requires(property.getKey()) ? 2 : 0;
            } else {
                distance += property.getValue().accepts(entry) ? 0 : 1;
            }
        }
        if (member.rest() == null) {
            distance += 2
                    * value.entries().keySet().stream()
                            .filter(name -> !properties.containsKey(name))
                            .count();
        }
        List<Schema> slots = member.slots();
        for (int i = 0; i < Math.min(slots.size(), value.items().size()); i++) {
            Schema slot = slots.get(i);
            distance += slot.accepts(value.items().get(i)) ? 0 : (slot.values().isEmpty() ? 1 : 2);
        }
        return distance;
    }

    /** The property for which every member lists values, and not all the same ones. */
    private static @Nullable String tagOf(List<Schema> members) {
        for (String name : members.get(0).properties().keySet()) {
            if (members.stream()
                            .allMatch(member -> member.requires(name)
                                    && propertyOf(member, name).listsValues())
                    && members.stream()
                                    .map(member -> TypeText.of(propertyOf(member, name)))
                                    .distinct()
                                    .count()
                            > 1) {
                return name;
            }
        }
        return null;
    }

    private static Schema propertyOf(Schema type, String name) {
        return requireNonNull(type.properties().get(name));
    }

    private static Owner ownerOf(Schema declared, String path, boolean optional, Owner outer) {
        Place place = declared.place();
        return place == null ? outer : new Owner(place, declared, path, optional);
    }

    /** Whether the last step of a mismatch's path is to this property. */
    public static boolean endsIn(String path, String property) {
        return path.endsWith(step("", property));
    }

    private static String step(String path, String name) {
        return name.matches("[\\p{L}_$@][\\p{L}\\p{N}_$]*")
                ? path + "." + name
                : path + "[" + TypeText.quote(name) + "]";
    }

    private void add(Kind kind, String path, @Nullable JsonValue value, Schema expected, Owner owner) {
        found.add(new Mismatch(kind, path, value, expected, owner, ""));
    }
}
