package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.WireDetails.Samples;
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

    final FakeScalars scalars;
    final ReferenceCycles cycles;
    private final Context context;
    private final Map<DeclarationId, Integer> heights = new HashMap<>();

    FakeFunctions(Context context) {
        this.context = context;
        scalars = new FakeScalars(context);
        cycles = new ReferenceCycles(context.model());
        List<Declaration> declarations = context.model().declarations();
        boolean lowered = true;
        while (lowered) {
            lowered = false;
            for (Declaration declaration : declarations) {
                lowered |= lower(declaration);
            }
        }
    }

    /** @param owner null for an endpoint's answer */
    FakeValues valuesIn(@Nullable DeclarationId owner) {
        return new FakeValues(context, this, owner, Samples.ANY);
    }

    private boolean lower(Declaration declaration) {
        Fake value = valuesIn(declaration.id()).of(declaration.type(), "", Checks.NONE);
        if (value == null) {
            return false;
        }
        int height = declaration instanceof Declaration.OfEnum ? 0 : value.height() + 1;
        boolean isLower = height < heights.getOrDefault(declaration.id(), Integer.MAX_VALUE);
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

    String nameOf(DeclarationId id) {
        return "fake" + context.model().nameOf(id);
    }
}
