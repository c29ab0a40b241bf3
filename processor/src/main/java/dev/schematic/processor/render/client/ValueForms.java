package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Opens the names, unions and enums at the top of a type, to show what its value can be. */
record ValueForms(Model model, Set<Type> opened, List<Type> found) {
    static List<Type> of(Type type, Model model) {
        ValueForms forms = new ValueForms(model, new HashSet<>(), new ArrayList<>());
        forms.open(type);
        return forms.found;
    }

    private void open(Type type) {
        if (type instanceof Type.OrNull nullable) {
            open(nullable.type());
            found.add(Scalar.NULL);
        } else if (type instanceof Type.Union union) {
            union.members().forEach(this::open);
        } else if (type instanceof Type.InlineEnum inline) {
            inline.values()
                    .forEach(value -> found.add(value instanceof Value.Null ? Scalar.NULL : new Type.Literal(value)));
        } else if (!(type instanceof Type.Named named)) {
            found.add(type);
        } else if (opened.add(named)) {
            open(model.declaration(named.id()).typeWith(named.arguments()));
        }
    }
}
