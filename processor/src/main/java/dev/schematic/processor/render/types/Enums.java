package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsDoc;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the formats share in writing enums. */
public final class Enums {
    private Enums() {}

    /** Those of a literal or an inline enum; otherwise null. */
    public static @Nullable List<Value> valuesOf(Type type) {
        if (type instanceof Type.Literal literal) {
            return List.of(literal.value());
        }
        return type instanceof Type.InlineEnum inline ? inline.values() : null;
    }

    /** Whether it has a literal in JSON and as a type, as all but NaN and the infinities do. */
    public static boolean isFinite(Value value) {
        return !(value instanceof Value.Numeric number) || Double.isFinite(number.value());
    }

    /** Whether there are values and all are strings or finite numbers, as those of a TypeScript enum or a key must be. */
    public static boolean areStringsOrNumbers(List<Value> values) {
        return !values.isEmpty()
                && Lists.all(
                        values,
                        value -> value instanceof Value.Text || (value instanceof Value.Numeric && isFinite(value)));
    }

    /** The object literal that maps each member's name to its value. */
    public static String object(List<Declaration.Member> members, CodeWriter writer) {
        return writer.object(Lists.map(
                members,
                member -> JsDoc.of(member.doc()) + CodeWriter.entry(member.name(), writer.value(member.value()))));
    }
}
