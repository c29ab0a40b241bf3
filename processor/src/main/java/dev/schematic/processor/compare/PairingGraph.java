package dev.schematic.processor.compare;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.compare.document.ApiDocument;
import dev.schematic.processor.compare.document.SchemaCase;
import dev.schematic.processor.compare.document.Spot;
import dev.schematic.processor.compare.document.Vocabulary;
import dev.schematic.processor.compare.document.WireSchema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes each pairing once, and lets its details wait in a queue, so that cycles end and depth takes no stack. */
final class PairingGraph {
    private final ApiDocument older;
    private final ApiDocument newer;
    private final List<Pairing> all = new ArrayList<>();
    private final Map<Key, Pairing> known = new HashMap<>();
    private final Deque<Key> pending = new ArrayDeque<>();
    private boolean insideReplaced;

    /** Two schemas, or two cases. Each is equal only to itself. */
    private record Key(Object sent, Object expected, Passage passage) {}

    PairingGraph(ApiDocument older, ApiDocument newer) {
        this.older = older;
        this.newer = newer;
    }

    /** What both documents can record. */
    Vocabulary vocabulary() {
        return older.vocabulary();
    }

    Pairing of(WireSchema sent, WireSchema expected, Passage passage) {
        return once(new Key(sent, expected, passage), sent.spot(), expected.spot());
    }

    Pairing of(SchemaCase sent, SchemaCase expected, Passage passage) {
        return once(new Key(sent, expected, passage), sent.spot(), expected.spot());
    }

    /** One that the caller fills in. */
    Pairing add(Passage passage, Spot inOlder, Spot inNewer) {
        Pairing pairing = new Pairing(passage, inOlder, inNewer);
        // A property may be inherited on one side alone, which does not make its owner another type.
        boolean whole = inOlder.componentName() != null || inNewer.componentName() != null;
        pairing.replaced = (whole || insideReplaced) && isReplaced(inOlder.component(), inNewer.component());
        all.add(pairing);
        return pairing;
    }

    /** Compares all that has been paired and all that this leads to. Returns the pairings that have misfits. */
    List<Pairing> settle() {
        while (!pending.isEmpty()) {
            Key key = pending.poll();
            Pairing pairing = requireNonNull(known.get(key));
            insideReplaced = pairing.replaced;
            if (key.sent() instanceof WireSchema sent) {
                new SchemaFit(this, pairing, sent, (WireSchema) key.expected()).judge();
            } else {
                new ContainerFit(this, pairing, (SchemaCase) key.sent(), (SchemaCase) key.expected()).judge();
            }
        }
        Pairing.settle(all);
        List<Pairing> misfitting = new ArrayList<>();
        for (Pairing pairing : all) {
            if (!pairing.misfits.isEmpty()) {
                misfitting.add(pairing);
            }
        }
        return misfitting;
    }

    private Pairing once(Key key, Spot sent, Spot expected) {
        Pairing pairing = known.get(key);
        if (pairing == null) {
            Passage passage = key.passage();
            // A schema that is not written out has no place of its own.
            Spot sender = sent.isRoot() ? expected : sent;
            pairing = add(passage, passage.older(sender, expected), passage.newer(sender, expected));
            known.put(key, pairing);
            pending.add(key);
        }
        return pairing;
    }

    /** Another name is taken for a renaming, unless it is another use of a generic or either name lives on. */
    private boolean isReplaced(Spot.@Nullable Component was, Spot.@Nullable Component is) {
        if (was == null || is == null || was.name().equals(is.name())) {
            return false;
        }
        boolean sameSource = was.source().equals(is.source());
        if (sameSource && withoutInput(was.name()).equals(withoutInput(is.name()))) {
            return false;
        }
        return newer.hasSchema(was.name())
                || older.hasSchema(is.name())
                || (sameSource && is.name().startsWith(is.source() + "Of"));
    }

    /** A type gets a variant for requests as soon as they differ from responses. */
    private static String withoutInput(String name) {
        return name.replace("Input", "");
    }
}
