package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a declaration stands for. */
public final class Declarations {
    private Declarations() {}

    /** Those of every unit, in the model's order. */
    public static List<Declaration> in(Model model) {
        List<Declaration> all = new ArrayList<>();
        model.units().forEach(unit -> all.addAll(unit.declarations()));
        return all;
    }

    /** An enum gives its values. */
    public static Type typeOf(Declaration declaration) {
        return declaration instanceof Declaration.OfType typed
                ? typed.type()
                : new Type.InlineEnum("", Enums.values((Declaration.OfEnum) declaration), List.of());
    }

    /** The same, with these arguments in the place of its variables. */
    public static Type typeOf(Declaration declaration, List<Type> arguments) {
        Map<String, Type> byParameter = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            byParameter.put(parametersOf(declaration).get(i), arguments.get(i));
        }
        return TypeTree.substitute(typeOf(declaration), byParameter);
    }

    public static List<String> parametersOf(Declaration declaration) {
        return declaration instanceof Declaration.OfType typed ? typed.parameters() : List.of();
    }

    /** Whether it is neither an object nor an enum. */
    public static boolean isAlias(Declaration declaration) {
        return declaration instanceof Declaration.OfType typed && !(typed.type() instanceof Type.Shape);
    }
}
