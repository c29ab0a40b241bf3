package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsDoc;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the formats share in writing enums. */
public final class Enums {
    private Enums() {}

    /** The members' values, each once. */
    public static List<Value> values(Declaration.OfEnum declaration) {
        Set<Value> distinct = new LinkedHashSet<>();
        for (Declaration.Member member : declaration.members()) {
            distinct.add(member.value());
        }
        return List.copyOf(distinct);
    }

    /** Whether there are values and all are strings or finite numbers, as those of a TypeScript enum or a key must be. */
    public static boolean areStringsOrNumbers(List<Value> values) {
        for (Value value : values) {
            boolean finite = value instanceof Value.Numeric number && Double.isFinite(number.value());
            if (!finite && !(value instanceof Value.Text)) {
                return false;
            }
        }
        return !values.isEmpty();
    }

    /** The object literal that maps each member's name to its value. */
    public static String object(List<Declaration.Member> members, CodeWriter writer) {
        List<String> entries = new ArrayList<>();
        for (Declaration.Member member : members) {
            entries.add(JsDoc.of(member.doc()) + CodeWriter.key(member.name()) + ": " + writer.value(member.value()));
        }
        return writer.list("{", entries, "}");
    }
}
