package dev.schematic.processor.compare;

import dev.schematic.processor.compare.document.JsonKind;
import dev.schematic.processor.compare.document.OpaqueKeyword;
import dev.schematic.processor.compare.document.SchemaCase;
import dev.schematic.processor.compare.document.WireSchema;
import java.util.List;
import java.util.stream.Stream;

/** Whether each case that the sender's schema allows has a place in the receiver's. */
record SchemaFit(PairingGraph graph, Pairing pairing, WireSchema sent, WireSchema expected) {
    void judge() {
        if (expected.allowsAnything()) {
            return;
        }
        WireSchema sentTarget = sent.target();
        WireSchema expectedTarget = expected.target();
        if (sentTarget != null
                && expectedTarget != null
                && (!sentTarget.allowsNull() || expectedTarget.allowsNull() == expected.allowsNull())) {
            // What has changed in a named type is reported there, and not at each use.
            if (!sentTarget.allowsNull()) {
                judgeNull();
            }
            pairing.need(graph.of(sentTarget, expectedTarget, pairing.direction));
            return;
        }
        if ((sent.allowsAnything() && pairing.direction != WireDirection.TEXT) ? !takesEveryKind() : noKindIsShared()) {
            changeOfType();
            return;
        }
        judgeNull();
        for (SchemaCase each : sent.cases()) {
            if (each.kind().isContainer()) {
                judgeContainer(each);
            } else if (each.kind() != JsonKind.NULL) {
                judgeScalar(each);
            }
        }
    }

    private boolean takesEveryKind() {
        return Stream.of(JsonKind.values()).allMatch(kind -> kind == JsonKind.NULL || expected.allows(kind));
    }

    private boolean noKindIsShared() {
        boolean sendsValues = false;
        for (SchemaCase each : sent.cases()) {
            if (each.kind() != JsonKind.NULL) {
                sendsValues = true;
                if (!placesFor(each).isEmpty()) {
                    return false;
                }
            }
        }
        return sendsValues;
    }

    /** Text cannot be null: a parameter without a value is left out. */
    private void judgeNull() {
        if (sent.allowsNull() && !expected.allowsNull() && pairing.direction != WireDirection.TEXT) {
            if (pairing.isResponse()) {
                pairing.add("nullable", "may now be null");
            } else {
                pairing.add("not-null", "may no longer be null");
            }
        }
    }

    private void changeOfType() {
        pairing.addChangeOfType(sent, expected, ReportWords::codeOf, ReportWords::of);
    }

    /** The receiver's cases that a value of this one could be taken as. */
    private List<SchemaCase> placesFor(SchemaCase each) {
        List<SchemaCase> places = expected.casesOf(each.kind());
        if (places.isEmpty() && !each.kind().isContainer() && pairing.direction == WireDirection.TEXT) {
            places = expected.casesOf(JsonKind.STRING);
            places.removeIf(string -> string.demands().contains(new OpaqueKeyword("format", "binary")));
            places.addAll(expected.casesOf(JsonKind.ARRAY));
        }
        return places;
    }

    private void judgeScalar(SchemaCase each) {
        List<SchemaCase> places = placesFor(each);
        if (places.isEmpty()) {
            pairing.incompatibilities.add(noPlaceFor(each, pairing));
        } else if (places.get(0).kind() == JsonKind.ARRAY) {
            // One value of a parameter is also a list of one.
            pairing.need(graph.of(sent, places.get(0).item(0), pairing.direction));
            if (!places.get(0).range().contains(1)) {
                changeOfType();
            }
        } else {
            new ScalarFit(pairing, each, places).judge();
        }
    }

    private void judgeContainer(SchemaCase each) {
        List<SchemaCase> places = expected.casesOf(each.kind());
        SchemaCase counterpart = places.size() == 1 && sent.casesOf(each.kind()).size() == 1
                ? places.get(0)
                : UnionMatching.counterpartOf(each, places);
        if (counterpart != null) {
            pairing.need(graph.of(each, counterpart, pairing.direction));
            return;
        }
        places.removeIf(place -> UnionMatching.haveOtherIds(each, place));
        if (places.isEmpty()) {
            pairing.incompatibilities.add(noPlaceFor(each, pairing));
            return;
        }
        Pairing choice = graph.add(pairing.direction, pairing.older, pairing.newer);
        choice.ifNoneHolds = noPlaceFor(each, choice);
        for (SchemaCase place : places) {
            choice.need(graph.of(each, place, pairing.direction));
        }
        pairing.need(choice);
    }

    private Incompatibility noPlaceFor(SchemaCase each, Pairing broken) {
        boolean added = pairing.isResponse();
        String code = (added ? "member-added " : "member-removed ") + ReportWords.codeOf(each, sent);
        String text = (added ? "may now also be " : "may no longer be ") + ReportWords.of(each, sent);
        boolean subtype =
                added && pairing.newer.componentName() != null && each.node().componentName() != null;
        return new Incompatibility(
                broken, pairing.older.label(), code, text, subtype ? each.node() : pairing.newer, null);
    }
}
