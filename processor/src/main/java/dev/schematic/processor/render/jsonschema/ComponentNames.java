package dev.schematic.processor.render.jsonschema;

import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.types.Instantiation;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** The names of OpenAPI's schemas, which generators make classes of. */
record ComponentNames(Model model, Instantiation instantiation) {
    private static final int LONGEST_COPY = 100;

    /** It has only ASCII letters and digits, and any of {@code . _ -}. Two declarations may ask for the same. */
    String of(DeclarationId id) {
        StringBuilder allowed = new StringBuilder();
        for (char c : Normalizer.normalize(label(id), Normalizer.Form.NFD).toCharArray()) {
            if (c < 0x80) {
                allowed.append(c == '$' ? '_' : c);
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                allowed.append(c == 'ß' ? "ss" : "u" + Integer.toHexString(c));
            }
        }
        return allowed.toString();
    }

    /** A copy is named for its exact arguments, so that adding another use does not renumber it. */
    private String label(DeclarationId id) {
        Type.Named use = instantiation.useOfCopy(id);
        if (use == null) {
            return model.nameOf(id);
        }
        String label = model.nameOf(use.id()) + "Of" + labels(use.arguments(), "And");
        return label.substring(0, Math.min(label.length(), LONGEST_COPY));
    }

    private String labels(List<Type> types, String between) {
        return String.join(between, Lists.map(types, this::label));
    }

    private String label(Type type) {
        if (type instanceof Type.Named named) {
            return label(named.id());
        } else if (type instanceof Type.OrNull nullable) {
            return "Nullable" + label(nullable.type());
        } else if (type instanceof Type.ArrayOf array) {
            return "ArrayOf" + label(array.element());
        } else if (type instanceof Type.MapOf map) {
            return "MapOf" + labels(List.of(map.key(), map.value()), "To");
        } else if (type instanceof Type.Union union) {
            return labels(union.members(), "Or");
        } else if (type instanceof Scalar scalar) {
            return Identifiers.capitalizeWords(scalar.plain().name().toLowerCase(Locale.ROOT));
        }
        return type instanceof Type.Shape ? "Object" : "Value";
    }
}
