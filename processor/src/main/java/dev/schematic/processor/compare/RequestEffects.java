package dev.schematic.processor.compare;

import static dev.schematic.processor.compare.ReportWords.code;

import dev.schematic.processor.compare.document.DocumentDetail;
import dev.schematic.processor.compare.document.JsonKind;
import dev.schematic.processor.compare.document.SchemaCase;
import dev.schematic.processor.compare.document.WireSchema;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes after which a request still fits its schema, but is refused, loses a value or means something else. */
record RequestEffects(Pairing pairing, SchemaCase sent, SchemaCase expected, DocumentDetail vocabulary) {
    void judge() {
        Set<String> taken = new HashSet<>();
        Map<String, WireSchema> added = new LinkedHashMap<>();
        expected.properties().forEach((name, wanted) -> {
            String sentAs = nameIn(sent, name, wanted);
            WireSchema given = sent.properties().get(sentAs);
            if (!isInRequests(wanted)) {
                return;
            }
            taken.add(name);
            taken.addAll(wanted.aliases());
            if (given != null) {
                judgeAbsence(given, wanted, !sent.requires(sentAs) && !expected.requires(name));
            } else if (!expected.requires(name)) {
                added.put(name, wanted);
            }
        });
        sent.properties().forEach((name, given) -> {
            if (!taken.contains(name) && isInRequests(given) && !expected.sendsUnlisted()) {
                judgeLoss(name, given, added);
            }
        });
    }

    /** The name under which the sender has a property: its own, or else an alias. */
    static String nameIn(SchemaCase sent, String name, WireSchema wanted) {
        return sent.properties().containsKey(name)
                ? name
                : wanted.aliases().stream()
                        .filter(sent.properties()::containsKey)
                        .findFirst()
                        .orElse(name);
    }

    private static boolean isInRequests(WireSchema property) {
        return !property.isReadOnly() && !property.isUnread() && !property.allowsNothing();
    }

    private void judgeAbsence(WireSchema given, WireSchema wanted, boolean mayBeAbsent) {
        String was = given.byDefault();
        String is = wanted.byDefault();
        if (mayBeAbsent && !textOf(was).equals(textOf(is)) && (was != null || vocabulary != DocumentDetail.VERSION_1)) {
            String text = (is == null ? "no longer has a default" : "now has the default " + code(is)) + " (before: "
                    + (was == null ? "none" : code(was)) + ")";
            pairing.add(given.node().label(), is == null ? "default-removed" : "default " + is, text, wanted.node());
        }
        if (given.allowsEmpty() && !wanted.allowsEmpty()) {
            pairing.add(given.node().label(), "not-empty", "may no longer be empty", wanted.node());
        }
    }

    /** Tools write a default as a number or as text, and the lack of one as null or as an empty value. */
    private static String textOf(@Nullable String byDefault) {
        return byDefault == null || byDefault.equals("null") || byDefault.equals("[]")
                ? ""
                : byDefault.replace("\"", "");
    }

    /** A property that only goes is no longer wanted. If one like it comes, the server waits for its value there. */
    private void judgeLoss(String name, WireSchema given, Map<String, WireSchema> added) {
        if (expected.refuses(name) && !expected.properties().containsKey(name)) {
            String text = "is gone, and the server refuses what it does not know";
            pairing.add(given.node().label(), "not-allowed", text, expected.node());
            return;
        }
        for (Map.Entry<String, WireSchema> entry : added.entrySet()) {
            WireSchema successor = entry.getValue();
            if (shareAKind(given, successor)) {
                String text =
                        "is gone and " + code(entry.getKey()) + " is new. If that is its new name, its value is lost";
                pairing.add(given.node().label(), "renamed", text, successor.node());
                added.remove(entry.getKey());
                return;
            }
        }
    }

    private boolean shareAKind(WireSchema one, WireSchema other) {
        return pairing.direction == WireDirection.FORM
                || one.cases().stream().anyMatch(each -> each.kind() != JsonKind.NULL && other.allows(each.kind()));
    }
}
