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
            if (!pairing.isResponse()) {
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
            boolean forbiddenInBoth = given != null && given.allowsNothing() && wanted.allowsNothing();
            if (direction.leavesOut(wanted) || forbiddenInBoth) {
                continue;
            }
            boolean listed = given != null && !direction.leavesOut(given) && !given.allowsNothing();
            boolean unlisted = given == null && sent.sendsUnlisted() && mayHave(sent, name);
            if (expected.requires(name) && !(listed && sent.requires(sentAs))) {
                addAbsence(name, listed ? given : null, wanted);
            } else if (direction.isResponse() && !listed && !unlisted && !isMapKey(wanted)) {
                addAbsence(name, null, wanted);
            }
            if (listed || unlisted) {
                need(given != null ? given : sent.rest(), wanted, direction.ofProperties());
            }
        }
    }

    /** The keys of a map are values, of which a response may have fewer. Nor is a forbidden property missed. */
    private boolean isMapKey(WireSchema property) {
        return limitsKeys(expected) || property.allowsNothing();
    }

    private void addAbsence(String name, @Nullable WireSchema given, WireSchema wanted) {
        String subject = subjectOf(name, wanted, expected);
        if (!pairing.isResponse()) {
            pairing.add(subject, "required", given == null ? "is new, and required" : "is now required", wanted.node());
        } else if (given == null) {
            pairing.add(subject, "removed", "is gone", sent.node());
        } else {
            pairing.add(subject, "optional", "may now be absent", given.node());
        }
    }

    private void judgeFurtherProperties() {
        WireDirection direction = pairing.direction;
        boolean keysAreCompared = sent.sendsUnlisted() || limitsKeys(sent);
        if (keysAreCompared) {
            need(limitsKeys(sent) ? sent.keys() : WireSchema.ANY_STRING, expected.keys(), direction.ofProperties());
        }
        boolean closed = expected.rest().allowsNothing();
        for (Map.Entry<String, WireSchema> entry : sent.properties().entrySet()) {
            WireSchema given = entry.getValue();
            if (direction.leavesOut(given) || given.allowsNothing()) {
                continue;
            }
            boolean further = !expected.properties().containsKey(entry.getKey());
            if ((further && closed) || (!keysAreCompared && !mayHave(expected, entry.getKey()))) {
                String text =
                        pairing.isResponse() ? "is new, where no further property was allowed" : "is no longer allowed";
                pairing.add(
                        subjectOf(entry.getKey(), given, sent),
                        "not-allowed",
                        text,
                        direction.newer(given.node(), expected.node()));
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

    private static boolean limitsKeys(SchemaCase object) {
        return !object.keys().equals(WireSchema.ANY);
    }

    private static boolean mayHave(SchemaCase object, String key) {
        return !limitsKeys(object)
                || object.keys().casesOf(JsonKind.STRING).stream().anyMatch(keys -> RuleFit.takes(keys, key, Set.of()));
    }

    /** An inherited property is named after the schema that lists it. One that is only required has no schema. */
    private static String subjectOf(String name, WireSchema property, SchemaCase owner) {
        return property.equals(owner.rest())
                ? owner.node().label() + "." + name
                : property.node().label();
    }

    private void need(WireSchema given, WireSchema wanted, WireDirection direction) {
        if (!wanted.equals(WireSchema.ANY) && !given.isSameScalarAs(wanted)) {
            pairing.need(graph.of(given, wanted, direction));
        }
    }
}
