package dev.schematic.processor.render.checks;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Type;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of a property that apply to one value in it, or to what that value holds.
 *
 * @param depth how many steps of their paths lead to that value
 */
public record Checks(List<Constraint> constraints, int depth) {
    public static final Checks NONE = new Checks(Collections.emptyList(), 0);

    public static Checks of(Property property) {
        List<Constraint> all = property.constraints();
        return all.isEmpty()
                ? NONE
                : new Checks(Lists.filter(all, each -> each.applies() && each.rule() != Rule.Plain.UNCHECKED), 0);
    }

    public static Checks of(Type.Tuple tuple, int position) {
        return tuple.slots().isEmpty() ? NONE : of(tuple.slots().get(position));
    }

    public Checks inside(Constraint.Step step) {
        List<Constraint> deeper =
                Lists.filter(constraints, each -> !isHere(each) && each.path().get(depth) == step);
        return new Checks(deeper, depth + 1);
    }

    /** The constraint that has this rule for the value itself, if there is one. */
    public @Nullable Constraint find(Rule.Plain rule) {
        for (Constraint constraint : constraints) {
            if (constraint.rule() == rule && isHere(constraint)) {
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
        return constraints.isEmpty()
                ? constraints
                : Lists.filter(constraints, each -> isHere(each) && !each.isAboutNull());
    }

    /** The type, with what an alias stands for in place of its name where the constraints have to look into it. */
    public Type open(Type type, Function<DeclarationId, Declaration> declarations) {
        if (!(type.nonNull() instanceof Type.Named named)
                || !Lists.any(constraints, each -> !isHere(each) || !each.isAboutNull())
                || !(declarations.apply(named.id()) instanceof Declaration.OfType alias)) {
            return type;
        }
        Type opened = open(alias.typeWith(named.arguments()), declarations);
        return type instanceof Type.OrNull ? opened.orNull() : opened;
    }

    private boolean isHere(Constraint constraint) {
        return constraint.path().size() == depth;
    }
}
