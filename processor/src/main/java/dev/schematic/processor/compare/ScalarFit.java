package dev.schematic.processor.compare;

import dev.schematic.processor.compare.document.Interval;
import dev.schematic.processor.compare.document.JsonKind;
import dev.schematic.processor.compare.document.OpaqueKeyword;
import dev.schematic.processor.compare.document.SchemaCase;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Whether the strings, numbers or booleans of one case are all taken by the receiver.
 *
 * @param places the receiver's cases of that kind, or its strings where the value is sent as text; at least one
 */
record ScalarFit(Pairing pairing, SchemaCase sent, List<SchemaCase> places) {
    void judge() {
        for (SchemaCase place : places) {
            if (takesAll(place)) {
                return;
            }
        }
        Set<Object> listed = sent.values() == null && sent.kind() == JsonKind.BOOLEAN
                ? new LinkedHashSet<>(List.of(true, false))
                : sent.values();
        SchemaCase open = null;
        for (SchemaCase place : places) {
            open = open == null && place.values() == null ? place : open;
        }
        if (listed != null) {
            judgeValues(listed);
        } else if (open != null && open.isLessPreciseThan(sent)) {
            boolean response = pairing.direction.isResponse();
            pairing.add(
                    response ? "type double" : "type float",
                    response ? "was a float and is now a double" : "was a double and is now a float");
        } else if (open == null || !isOfTheTypeOf(open)) {
            SchemaCase expected = open == null ? places.get(0) : open;
            SchemaCase newer = pairing.direction.newer(sent, expected);
            pairing.add(
                    "type " + ReportWords.typeCodeOf(newer),
                    "was " + ReportWords.typeOf(pairing.direction.older(sent, expected)) + " and is now "
                            + ReportWords.typeOf(newer));
        } else {
            RuleFit.judge(pairing, sent, open);
        }
    }

    private boolean takesAll(SchemaCase place) {
        return place.values() == null
                && !place.isLessPreciseThan(sent)
                && isOfTheTypeOf(place)
                && RuleFit.holds(sent, place);
    }

    /** A format and the width of an integer count as the type, and not as rules. */
    private boolean isOfTheTypeOf(SchemaCase place) {
        if (place.kind() != sent.kind()) {
            return place.demands().isEmpty() && place.range().contains(Interval.closed(1, Double.MAX_VALUE));
        }
        boolean wider = ReportWords.bitsOf(sent) > 0
                && ReportWords.bitsOf(place) > 0
                && ReportWords.bitsOf(sent) > ReportWords.bitsOf(place);
        String format = ReportWords.formatOf(place);
        boolean file = ReportWords.formatOf(sent).equals("binary") && !pairing.direction.isResponse();
        return (sent.isInteger() || !place.isInteger())
                && !wider
                && ((format.isEmpty() && !file) || format.equals(ReportWords.formatOf(sent)));
    }

    private void judgeValues(Set<Object> listed) {
        for (Object value : listed) {
            // A listed value that breaks the sender's own limits is never sent.
            boolean taken = !RuleFit.takes(sent, value, sent.demands());
            for (SchemaCase place : places) {
                taken |= RuleFit.takes(
                        place, place.kind() == sent.kind() ? value : OpaqueKeyword.spell(value), sent.demands());
            }
            if (taken) {
                continue;
            }
            String spelt = OpaqueKeyword.spell(value);
            pairing.incompatibilities.add(
                    pairing.direction.isResponse()
                            ? new Incompatibility(
                                    pairing.older.label(),
                                    "value-added " + spelt,
                                    "has the new value " + ReportWords.code(spelt),
                                    pairing.newer,
                                    value)
                            : new Incompatibility(
                                    pairing.older.label(),
                                    "value-removed " + spelt,
                                    "no longer takes the value " + ReportWords.code(spelt),
                                    pairing.newer));
        }
    }
}
