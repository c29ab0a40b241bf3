package dev.schematic.processor.compare;

import dev.schematic.processor.compare.document.JsonKind;
import dev.schematic.processor.compare.document.SchemaCase;
import dev.schematic.processor.compare.document.WireSchema;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether the sender's objects or arrays are the receiver's, property by property or item by item. */
record ContainerFit(PairingGraph graph, Pairing pairing, SchemaCase sent, SchemaCase expected) {
    void judge() {
        RuleFit.judge(pairing, sent, expected);
        if (sent.kind() == JsonKind.ARRAY) {
            judgeItems();
        } else {
            judgeExpectedProperties();
            judgeFurtherProperties();
            if (!pairing.direction.isResponse()) {
                new RequestEffects(pairing, sent, expected, graph.vocabulary()).judge();
            }
        }
    }

    private void judgeItems() {
        int listed = Math.max(sent.prefix().size(), expected.prefix().size());
        for (int i = 0; i <= listed && i < sent.range().max(); i++) {
            need(sent.item(i), expected.item(i), pairing.direction);
        }
    }

    private void judgeExpectedProperties() {
        WireDirection direction = pairing.direction;
        for (Map.Entry<String, WireSchema> entry : expected.properties().entrySet()) {
            String name = entry.getKey();
            WireSchema wanted = entry.getValue();
            String sentAs = direction.isResponse() ? name : RequestEffects.nameIn(sent, name, wanted);
            WireSchema given = sent.properties().get(sentAs);
            boolean forbiddenInBoth =
                    given != null && given.cases().isEmpty() && wanted.cases().isEmpty();
            if (direction.leavesOut(wanted) || forbiddenInBoth) {
                continue;
            }
            boolean listed = given != null
                    && !direction.leavesOut(given)
                    && !given.cases().isEmpty();
            boolean unlisted = given == null && sent.sendsUnlisted() && mayHave(sent, name);
            if (expected.requires(name) && !(listed && sent.requires(sentAs))) {
                pairing.incompatibilities.add(absence(name, listed ? given : null, wanted));
            } else if (direction.isResponse() && !listed && !unlisted && !isMapKey(wanted)) {
                pairing.incompatibilities.add(absence(name, null, wanted));
            }
            if (listed || unlisted) {
                need(given != null ? given : sent.rest(), wanted, direction.ofProperties());
            }
        }
    }

    /** The keys of a map are values, of which a response may have fewer. Nor is a forbidden property missed. */
    private boolean isMapKey(WireSchema property) {
        return !expected.keys().equals(WireSchema.ANY) || property.cases().isEmpty();
    }

    private Incompatibility absence(String name, @Nullable WireSchema given, WireSchema wanted) {
        String subject = subjectOf(name, wanted, expected);
        if (!pairing.direction.isResponse()) {
            return new Incompatibility(
                    subject, "required", given == null ? "is new, and required" : "is now required", wanted.node());
        }
        return given == null
                ? new Incompatibility(subject, "removed", "is gone", sent.node())
                : new Incompatibility(subject, "optional", "may now be absent", given.node());
    }

    private void judgeFurtherProperties() {
        WireDirection direction = pairing.direction;
        boolean keysAreCompared = sent.sendsUnlisted() || !sent.keys().equals(WireSchema.ANY);
        if (keysAreCompared && !expected.keys().equals(WireSchema.ANY)) {
            need(
                    sent.keys().equals(WireSchema.ANY) ? WireSchema.ANY_STRING : sent.keys(),
                    expected.keys(),
                    direction.ofProperties());
        }
        boolean closed = expected.rest().cases().isEmpty();
        for (Map.Entry<String, WireSchema> entry : sent.properties().entrySet()) {
            WireSchema given = entry.getValue();
            if (direction.leavesOut(given) || given.cases().isEmpty()) {
                continue;
            }
            boolean further = !expected.properties().containsKey(entry.getKey());
            if ((further && closed) || (!keysAreCompared && !mayHave(expected, entry.getKey()))) {
                pairing.incompatibilities.add(new Incompatibility(
                        subjectOf(entry.getKey(), given, sent),
                        "not-allowed",
                        direction.isResponse()
                                ? "is new, where no further property was allowed"
                                : "is no longer allowed",
                        direction.newer(given.node(), expected.node())));
            } else if (further) {
                need(given, expected.rest(), direction.ofProperties());
            }
        }
        if (sent.sendsUnlisted() && closed) {
            pairing.add(
                    "further-properties",
                    direction.isResponse() ? "may now have further properties" : "no longer takes further properties");
        } else if (sent.sendsUnlisted()) {
            need(sent.rest(), expected.rest(), direction.ofProperties());
        }
    }

    private static boolean mayHave(SchemaCase object, String key) {
        if (object.keys().equals(WireSchema.ANY)) {
            return true;
        }
        for (SchemaCase keys : object.keys().casesOf(JsonKind.STRING)) {
            if (RuleFit.takes(keys, key, Set.of())) {
                return true;
            }
        }
        return false;
    }

    /** An inherited property is named after the schema that lists it. One that is only required has no schema. */
    private static String subjectOf(String name, WireSchema property, SchemaCase owner) {
        return property.equals(owner.rest())
                ? owner.node().label() + "." + name
                : property.node().label();
    }

    private void need(WireSchema given, WireSchema wanted, WireDirection direction) {
        if (wanted.equals(WireSchema.ANY) || given.isSameScalarAs(wanted)) {
            return;
        }
        pairing.need(graph.of(given, wanted, direction));
    }
}
