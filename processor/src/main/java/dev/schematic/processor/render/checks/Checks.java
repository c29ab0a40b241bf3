package dev.schematic.processor.render.checks;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The constraints of a property that apply to one value in it, or to what that value holds. */
public final class Checks {
    public static final Checks NONE = new Checks(Collections.emptyList(), 0);

    private final List<Constraint> constraints;
    private final int depth;

    private Checks(List<Constraint> constraints, int depth) {
        this.constraints = constraints;
        this.depth = depth;
    }

    public static Checks of(Property property) {
        if (property.constraints().isEmpty()) {
            return NONE;
        }
        List<Constraint> applying = new ArrayList<>();
        for (Constraint constraint : property.constraints()) {
            if (constraint.applies() && constraint.rule() != Rule.Plain.UNCHECKED) {
                applying.add(constraint);
            }
        }
        return new Checks(applying, 0);
    }

    public static Checks of(Type.Tuple tuple, int position) {
        return tuple.slots().isEmpty() ? NONE : of(tuple.slots().get(position));
    }

    public Checks inside(Constraint.Step step) {
        if (constraints.isEmpty()) {
            return NONE;
        }
        List<Constraint> deeper = new ArrayList<>();
        for (Constraint constraint : constraints) {
            if (constraint.path().size() > depth && constraint.path().get(depth) == step) {
                deeper.add(constraint);
            }
        }
        return new Checks(deeper, depth + 1);
    }

    /** The constraint that has this rule for the value itself, if there is one. */
    public @Nullable Constraint find(Rule.Plain rule) {
        for (Constraint constraint : constraints) {
            if (constraint.rule() == rule && constraint.path().size() == depth) {
                return constraint;
            }
        }
        return null;
    }

    public boolean has(Rule.Plain rule) {
        return find(rule) != null;
    }

    /** Those about the value itself, but for whether there is one. */
    public List<Constraint> onValue() {
        if (constraints.isEmpty()) {
            return constraints;
        }
        List<Constraint> here = new ArrayList<>();
        for (Constraint constraint : constraints) {
            if (constraint.path().size() == depth && !isAboutNull(constraint)) {
                here.add(constraint);
            }
        }
        return here;
    }

    /** The type, with what an alias stands for in place of its name where the constraints have to look into it. */
    public Type open(Type type, Function<DeclarationId, Declaration> declarations) {
        if (!(type.nonNull() instanceof Type.Named named)
                || !looksInside()
                || !(declarations.apply(named.id()) instanceof Declaration.OfType alias)) {
            return type;
        }
        Map<String, Type> arguments = new HashMap<>();
        for (int i = 0; i < alias.parameters().size(); i++) {
            arguments.put(alias.parameters().get(i), named.arguments().get(i));
        }
        Type opened = open(TypeTree.substitute(alias.type(), arguments), declarations);
        return type instanceof Type.OrNull ? opened.orNull() : opened;
    }

    private boolean looksInside() {
        for (Constraint constraint : constraints) {
            if (constraint.path().size() > depth || !isAboutNull(constraint)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAboutNull(Constraint constraint) {
        Rule rule = constraint.rule();
        return rule == Rule.Plain.NOT_NULL || rule == Rule.Plain.PRESENT || rule == Rule.Plain.NULL;
    }
}
