package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Says a property's constraints in words. */
public final class ConstraintDocs {
    private ConstraintDocs() {}

    /** The property's documentation, followed by a list of its constraints. */
    public static Doc of(Property property) {
        if (property.constraints().isEmpty()) {
            return property.doc();
        }
        Set<String> sentences = new LinkedHashSet<>();
        for (Constraint constraint : property.constraints()) {
            boolean goesWithoutSaying = constraint.is(Rule.Plain.NOT_NULL) && !showsNull(property.type());
            if (constraint.applies() && !constraint.demand().isEmpty() && !goesWithoutSaying) {
                sentences.add(subjectOf(constraint.path()) + constraint.demand() + ".");
            }
        }
        String list = (sentences.size() > 1 ? "- " : "") + String.join("\n- ", sentences);
        Doc doc = property.doc();
        return new Doc((doc.text() + "\n\n" + list).strip(), doc.deprecation());
    }

    private static boolean showsNull(Type type) {
        return type instanceof Type.OrNull || type instanceof Type.Variable || type == Scalar.UNKNOWN;
    }

    private static String subjectOf(List<Constraint.Step> path) {
        List<String> steps = Lists.map(path, step -> step.name().toLowerCase(Locale.ROOT));
        Collections.reverse(steps);
        return path.isEmpty() ? "Must " : "Each " + String.join(" of each ", steps) + " must ";
    }
}
