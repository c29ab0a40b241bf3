package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.render.types.Enums;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Opens the names, unions and enums at the top of a type, to show what its value can be. */
final class ValueForms {
    private final Model model;
    private final Set<Type> opened = new HashSet<>();
    private final List<Type> found = new ArrayList<>();

    private ValueForms(Model model) {
        this.model = model;
    }

    static List<Type> of(Type type, Model model) {
        ValueForms forms = new ValueForms(model);
        forms.open(type);
        return forms.found;
    }

    /** What the declaration stands for, with these arguments. */
    static Type bodyOf(Declaration.OfType declaration, List<Type> arguments) {
        Map<String, Type> byParameter = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            byParameter.put(declaration.parameters().get(i), arguments.get(i));
        }
        return TypeTree.substitute(declaration.type(), byParameter);
    }

    private void open(Type type) {
        if (type instanceof Type.OrNull nullable) {
            open(nullable.type());
            found.add(Scalar.NULL);
        } else if (type instanceof Type.Union union) {
            union.members().forEach(this::open);
        } else if (type instanceof Type.InlineEnum inline) {
            addLiterals(inline.values());
        } else if (type instanceof Type.Named named) {
            if (opened.add(named)) {
                open(model.declaration(named.id()), named.arguments());
            }
        } else {
            found.add(type);
        }
    }

    private void open(Declaration declaration, List<Type> arguments) {
        if (declaration instanceof Declaration.OfType typed) {
            open(bodyOf(typed, arguments));
        } else {
            addLiterals(Enums.values((Declaration.OfEnum) declaration));
        }
    }

    private void addLiterals(List<Value> values) {
        for (Value value : values) {
            found.add(value instanceof Value.Null ? Scalar.NULL : new Type.Literal(value));
        }
    }
}
