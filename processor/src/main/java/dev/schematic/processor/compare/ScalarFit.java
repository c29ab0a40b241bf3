package dev.schematic.processor.compare;

import static dev.schematic.processor.compare.ReportWords.code;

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
        SchemaCase open = places.stream()
                .filter(place -> place.values() == null)
                .findFirst()
                .orElse(null);
        if (listed != null) {
            judgeValues(listed);
        } else if (open != null && open.isLessPreciseThan(sent)) {
            boolean response = pairing.isResponse();
            pairing.add(
                    response ? "type double" : "type float",
                    response ? "was a float and is now a double" : "was a double and is now a float");
        } else if (open == null || !isOfTheTypeOf(open)) {
            SchemaCase expected = open == null ? places.get(0) : open;
            pairing.addChangeOfType(sent, expected, ReportWords::typeCodeOf, ReportWords::typeOf);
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
        boolean wider = place.bits() > 0 && sent.bits() > place.bits();
        String format = place.format();
        boolean file = sent.format().equals("binary") && !pairing.isResponse();
        return (sent.isInteger() || !place.isInteger())
                && !wider
                && ((format.isEmpty() && !file) || format.equals(sent.format()));
    }

    private void judgeValues(Set<Object> listed) {
        for (Object value : listed) {
            // A listed value that breaks the sender's own limits is never sent.
            boolean taken = !RuleFit.takes(sent, value, sent.demands());
            for (SchemaCase place : places) {
                taken |= RuleFit.takes(
                        place, place.kind() == sent.kind() ? value : OpaqueKeyword.spell(value), sent.demands());
            }
            if (!taken) {
                addUntaken(value);
            }
        }
    }

    private void addUntaken(Object value) {
        String spelt = OpaqueKeyword.spell(value);
        if (pairing.isResponse()) {
            String text = "has the new value " + code(spelt);
            pairing.incompatibilities.add(new Incompatibility(
                    pairing, pairing.older.label(), "value-added " + spelt, text, pairing.newer, value));
        } else {
            pairing.add("value-removed " + spelt, "no longer takes the value " + code(spelt));
        }
    }
}
