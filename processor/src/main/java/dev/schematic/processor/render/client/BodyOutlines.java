package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Describes the top level of a body, so that failures.ts can tell it from another under the same status. */
record BodyOutlines(Context context) {
    static final String ANY = "'any'";

    /** The entries of an {@code Outline} for each form of the body that can be recognized. */
    List<String> of(Type body) {
        List<String> outlines = new ArrayList<>();
        for (Type form : ValueForms.of(body, context.model())) {
            String kind = decodedKindOf(form);
            if (!kind.equals(ANY)) {
                outlines.add("kind: " + kind + contentsOf(form));
            }
        }
        return outlines;
    }

    private String contentsOf(Type form) {
        if (form instanceof Type.Shape shape) {
            List<Property> required = Lists.filter(shape.properties(), property -> !property.optional());
            List<String> entries =
                    Lists.map(required, each -> CodeWriter.entry(each.name(), commonKindOf(each.type())));
            return entries.isEmpty() ? "" : ", has: { " + String.join(", ", entries) + " }";
        }
        String held = form instanceof Type.MapOf map
                ? commonKindOf(map.value())
                : form instanceof Type.ArrayOf array ? commonKindOf(array.element()) : ANY;
        return held.equals(ANY) ? "" : ", holds: " + held;
    }

    /** Null does not count: it passes for any kind. */
    private String commonKindOf(Type type) {
        List<Type> forms = Lists.filter(ValueForms.of(type, context.model()), form -> form != Scalar.NULL);
        Set<String> kinds = new HashSet<>(Lists.map(forms, this::decodedKindOf));
        return kinds.size() == 1 ? kinds.iterator().next() : ANY;
    }

    private String decodedKindOf(Type form) {
        Decoded decoded = form instanceof Scalar scalar ? context.decoded(scalar) : null;
        return decoded == null
                ? kindOf(form)
                : switch (decoded) {
                    case BIGINT -> "'bigint'";
                    case DECIMAL -> "'string'";
                    case DATE -> "'object'";
                };
    }

    /** The kind that it has in JSON. */
    static String kindOf(Type form) {
        if (form instanceof Scalar scalar) {
            return switch (scalar.json()) {
                case STRING -> "'string'";
                case NUMBER -> "'number'";
                case BOOLEAN -> "'boolean'";
                case NULL -> "'null'";
                case STRING_OR_NUMBER, ANY -> ANY;
            };
        } else if (form instanceof Type.Literal literal) {
            String unlessText = literal.value() instanceof Value.Bool ? "'boolean'" : "'number'";
            return literal.value() instanceof Value.Text ? "'string'" : unlessText;
        } else if (form instanceof Type.Shape || form instanceof Type.MapOf) {
            return "'object'";
        } else if (form instanceof Type.ArrayOf || form instanceof Type.Tuple) {
            return "'array'";
        }
        return form instanceof Type.Instance instance && instance.contract().equals("Blob") ? "'blob'" : ANY;
    }
}
