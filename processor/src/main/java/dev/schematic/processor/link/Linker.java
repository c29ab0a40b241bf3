package dev.schematic.processor.link;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import java.util.List;
import java.util.Map;

/** The steps of linking, in order. */
public final class Linker {
    private Linker() {}

    /** Every fault is reported. If there was one, the result must not be rendered. */
    public static Model link(List<Unit> read, Options options, Diagnostics diagnostics) {
        List<Unit> units = Subsets.declare(read, diagnostics);
        if (!GroupLimit.holds(units, diagnostics)) {
            return new Model(List.of(), Map.of());
        }
        RequestTypes.Result requests = RequestTypes.declare(units);
        units = ViewVariants.declare(requests.units(), requests.inputs(), diagnostics);
        References.check(units, diagnostics);
        units = Relations.keepComplete(units, options.isOn(Option.SCHEMAS), diagnostics);
        units = DependencyOrder.sort(units);
        units = Constants.keepDistinct(units, diagnostics);
        if (options.has(Format.CLIENT) || options.needsOpenApi()) {
            units = ClientNames.assign(units, diagnostics);
        }
        return new Model(units, Names.assign(units, diagnostics));
    }
}
