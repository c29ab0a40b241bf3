package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.checks.Checks;
import dev.schematic.processor.render.fake.FakeValues.Fake;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.types.ReferenceCycles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which declarations have a fake that needs no argument, and how deep the smallest value of each is. A union that has gone
 * too deep takes its lowest members, so every value is finite.
 */
final class FakeFunctions {
    /** More than any declaration has, so that a height shows whether a value needs its type argument. */
    static final int VARIABLE_HEIGHT = 1 << 20;

    private final Context context;
    private final FakeScalars scalars;
    private final ReferenceCycles cycles;
    private final Map<DeclarationId, Integer> heights = new HashMap<>();

    private FakeFunctions(Context context) {
        this.context = context;
        scalars = new FakeScalars(context);
        cycles = new ReferenceCycles(context.model());
    }

    static FakeFunctions of(Context context) {
        FakeFunctions functions = new FakeFunctions(context);
        boolean lowered = true;
        while (lowered) {
            lowered = false;
            for (Unit unit : context.model().units()) {
                for (Declaration declaration : unit.declarations()) {
                    lowered |= functions.lower(declaration);
                }
            }
        }
        return functions;
    }

    private boolean lower(Declaration declaration) {
        Integer height;
        if (declaration instanceof Declaration.OfType typed) {
            Fake value = new FakeValues(context, this, typed.id(), "").of(typed.type(), "", Checks.NONE);
            height = value == null ? null : value.height() + 1;
        } else {
            height = ((Declaration.OfEnum) declaration).members().isEmpty() ? null : 0;
        }
        boolean isLower = height != null && height < heights.getOrDefault(declaration.id(), Integer.MAX_VALUE);
        if (isLower) {
            heights.put(declaration.id(), height);
        }
        return isLower;
    }

    /** Null where its fake demands a value. */
    @Nullable
    Integer heightOf(DeclarationId id, List<@Nullable Fake> arguments) {
        Integer own = heights.get(id);
        if (own == null || own < VARIABLE_HEIGHT) {
            return own;
        }
        int highest = 0;
        for (Fake argument : arguments) {
            if (argument == null) {
                return null;
            }
            highest = Math.max(highest, argument.height());
        }
        return own - VARIABLE_HEIGHT + highest;
    }

    FakeScalars scalars() {
        return scalars;
    }

    boolean isInCycle(DeclarationId one, DeclarationId other) {
        return cycles.leadToEachOther(one, other);
    }

    String nameOf(DeclarationId id) {
        return "fake" + context.model().nameOf(id);
    }
}
