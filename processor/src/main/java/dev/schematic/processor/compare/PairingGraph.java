package dev.schematic.processor.compare;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.compare.document.ApiDocument;
import dev.schematic.processor.compare.document.DocumentDetail;
import dev.schematic.processor.compare.document.DocumentNode;
import dev.schematic.processor.compare.document.SchemaCase;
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
    private record Key(Object sent, Object expected, WireDirection direction) {}

    PairingGraph(ApiDocument older, ApiDocument newer) {
        this.older = older;
        this.newer = newer;
    }

    /** What both documents can record. */
    DocumentDetail vocabulary() {
        return older.vocabulary();
    }

    Pairing of(WireSchema sent, WireSchema expected, WireDirection direction) {
        return once(new Key(sent, expected, direction), sent.node(), expected.node());
    }

    Pairing of(SchemaCase sent, SchemaCase expected, WireDirection direction) {
        return once(new Key(sent, expected, direction), sent.node(), expected.node());
    }

    /** One that the caller fills in. */
    Pairing add(WireDirection direction, DocumentNode inOlder, DocumentNode inNewer) {
        Pairing pairing = new Pairing(direction, inOlder, inNewer);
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
        return all.stream()
                .filter(pairing -> !pairing.incompatibilities.isEmpty())
                .toList();
    }

    private Pairing once(Key key, DocumentNode sent, DocumentNode expected) {
        Pairing pairing = known.get(key);
        if (pairing == null) {
            WireDirection direction = key.direction();
            // A schema that is not written out has no place of its own.
            DocumentNode sender = sent.isRoot() ? expected : sent;
            pairing = add(direction, direction.older(sender, expected), direction.newer(sender, expected));
            known.put(key, pairing);
            pending.add(key);
        }
        return pairing;
    }

    /** Another name is taken for a renaming, unless it is another use of a generic or either name lives on. */
    private boolean isReplaced(DocumentNode.@Nullable Component was, DocumentNode.@Nullable Component is) {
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
