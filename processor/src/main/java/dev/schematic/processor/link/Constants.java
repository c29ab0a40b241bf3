package dev.schematic.processor.link;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Constant;
import dev.schematic.processor.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Constants share one scope. A repeat with the same value is exported once, and one with another value is an error. */
final class Constants {
    private Constants() {}

    static List<Unit> keepDistinct(List<Unit> units, Diagnostics diagnostics) {
        Map<String, Constant> first = new HashMap<>();
        Map<String, Unit> owners = new HashMap<>();
        List<Unit> result = new ArrayList<>();
        for (Unit unit : units) {
            List<Constant> kept = new ArrayList<>();
            for (Constant constant : unit.constants()) {
                Constant earlier = first.putIfAbsent(constant.name(), constant);
                Unit owner = owners.putIfAbsent(constant.name(), unit);
                if (earlier == null || owner == null) {
                    kept.add(constant);
                } else if (!earlier.value().equals(constant.value())) {
                    diagnostics.error(
                            Tag.NAME_CLASH,
                            constant.origin(),
                            "The constant " + constant.name() + " has one value in "
                                    + unit.name().simple() + " and another in "
                                    + owner.name().simple() + ". Export one of them under another name.");
                }
            }
            result.add(unit.withConstants(kept));
        }
        return result;
    }
}
