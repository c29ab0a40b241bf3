package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.render.code.CodeWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys that a map can have. */
public final class MapKeys {
    private MapKeys() {}

    /** The values of a key type; or null where they cannot be listed. */
    public static @Nullable List<Value> of(Type key, Model model) {
        if (key == Scalar.BOOLEAN) {
            return List.of(new Value.Bool(true), new Value.Bool(false));
        } else if (key instanceof Type.Named named
                && model.declaration(named.id()) instanceof Declaration.OfEnum declared) {
            return declared.values();
        } else if (key instanceof Type.Union union) {
            List<Value> all = new ArrayList<>();
            for (Type member : union.members()) {
                List<Value> values = of(member, model);
                if (values == null) {
                    return null;
                }
                all.addAll(values);
            }
            return all;
        }
        return Enums.valuesOf(key);
    }

    /** The keys as JSON has them, where all are text. */
    public static List<Value> spell(List<Value> keys) {
        return Lists.map(keys, key -> key instanceof Value.Text ? key : new Value.Text(CodeWriter.literal(key)));
    }
}
