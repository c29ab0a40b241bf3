package dev.schematic.processor.compare.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows {@code $ref} within a document. One that leads anywhere else is only named. */
final class LocalReferences {
    private static final int LONGEST_CHAIN = 100;

    private final Spot root;
    private final PassedOver passedOver;

    LocalReferences(Spot root, PassedOver passedOver) {
        this.root = root;
        this.passedOver = passedOver;
    }

    /** What an object stands for, which is itself unless it is a reference; null if that is in another document. */
    @Nullable
    Spot resolve(Spot object) {
        Spot spot = object;
        for (int length = 0; spot != null && spot.has("$ref"); length++) {
            if (length == LONGEST_CHAIN) {
                throw object.at("$ref").malformed("leads in a circle. Let it end at a definition.");
            }
            spot = follow(spot.at("$ref"));
        }
        return spot;
    }

    /** Null for a reference that is no pointer into this document. */
    @Nullable
    Spot follow(Spot reference) {
        String text = reference.text();
        if (!text.startsWith("#/")) {
            passedOver.add("$ref: " + text, reference);
            return null;
        }
        String[] steps = decode(text, reference).substring(2).split("/", -1);
        Spot spot = root;
        for (int i = 0; i < steps.length; i++) {
            spot = child(spot, steps[i].replace("~1", "/").replace("~0", "~"));
            if (spot == null || !spot.exists()) {
                throw reference.malformed(
                        "refers to " + text + ", which is not in the document. Add it, or correct the reference.");
            } else if (i == 2 && steps[0].equals("components") && steps[1].equals("schemas")) {
                spot = spot.asComponent(
                        spot.value() instanceof Map ? spot.at("x-variant-of").text(spot.key()) : spot.key());
            }
        }
        return spot.label().isEmpty() ? spot.titled(spot.key()) : spot;
    }

    private static @Nullable Spot child(Spot parent, String step) {
        if (parent.value() instanceof List<?> list) {
            int index = step.matches("\\d{1,9}") ? Integer.parseInt(step) : list.size();
            return index < list.size() ? parent.items().get(index) : null;
        }
        return parent.value() instanceof Map ? parent.at(step) : null;
    }

    private static String decode(String text, Spot reference) {
        try {
            return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw reference.malformed("has a % that starts no escape. Write it as %25.");
        }
    }
}
