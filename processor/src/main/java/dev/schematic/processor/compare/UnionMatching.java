package dev.schematic.processor.compare;

import dev.schematic.processor.compare.document.SchemaCase;
import dev.schematic.processor.compare.document.WireSchema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a union's member in the other document: by its id, since its class may have been renamed, or else by its name. */
final class UnionMatching {
    private UnionMatching() {}

    /** Null where nothing but its shape tells which it could be. */
    static @Nullable SchemaCase counterpartOf(SchemaCase member, List<SchemaCase> others) {
        String name = member.node().componentName();
        List<SchemaCase> namesakes = new ArrayList<>(others);
        namesakes.removeIf(other -> name == null || !name.equals(other.node().componentName()));
        SchemaCase namesake = namesakes.size() == 1 ? namesakes.get(0) : null;
        if (namesake != null && !haveOtherIds(member, namesake)) {
            return namesake;
        }
        List<SchemaCase> withItsId = new ArrayList<>(others);
        withItsId.removeIf(other -> haveOtherIds(member, other) || !haveAnIdInCommon(member, other));
        return withItsId.size() == 1 ? withItsId.get(0) : withItsId.isEmpty() ? namesake : null;
    }

    /** Whether some property shows that no value of the first is one of the second. */
    static boolean haveOtherIds(SchemaCase member, SchemaCase other) {
        for (String property : member.properties().keySet()) {
            Set<Object> ids = idsOf(member, property);
            Set<Object> otherIds = ids.isEmpty() ? ids : idsOf(other, property);
            if (!otherIds.isEmpty() && Collections.disjoint(ids, otherIds)) {
                return true;
            }
        }
        return false;
    }

    private static boolean haveAnIdInCommon(SchemaCase member, SchemaCase other) {
        for (String property : member.properties().keySet()) {
            Set<Object> ids = idsOf(member, property);
            if (ids.size() == 1 && idsOf(other, property).containsAll(ids)) {
                return true;
            }
        }
        return false;
    }

    /** The values of a property that is always there and lists them all; otherwise none. */
    private static Set<Object> idsOf(SchemaCase member, String property) {
        WireSchema schema = member.requires(property) ? member.properties().get(property) : null;
        Set<Object> values = schema != null && schema.cases().size() == 1
                ? schema.cases().get(0).values()
                : null;
        return values == null ? Set.of() : values;
    }
}
