package dev.schematic.processor.compare;

import dev.schematic.processor.compare.document.DocumentNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part of the old document with its counterpart in the new one. Pairings form a graph that has the cycles of the types.
 * One holds unless it has a misfit, or what it needs does not hold.
 */
final class Pairing {
    final WireDirection direction;
    final DocumentNode older;
    final DocumentNode newer;
    final List<Incompatibility> incompatibilities = new ArrayList<>(0);
    final List<Pairing> needs = new ArrayList<>(0);
    final List<Pairing> neededBy = new ArrayList<>(1);

    /** Set where any one of its needs is enough. It becomes a misfit when none holds. */
    @Nullable
    Incompatibility ifNoneHolds;

    /** Whether the two are different types, neither of which need have changed. */
    boolean replaced;

    /** The name of its operation in the old document, if it is a whole request or response. */
    @Nullable
    String endpoint;

    /** The last search that came here. */
    int visit;

    private boolean broken;
    private int brokenNeeds;

    Pairing(WireDirection direction, DocumentNode older, DocumentNode newer) {
        this.direction = direction;
        this.older = older;
        this.newer = newer;
    }

    void need(Pairing other) {
        needs.add(other);
        other.neededBy.add(this);
    }

    /** A misfit of the two as a whole. */
    void add(String code, String text) {
        add(older.label(), code, text, newer);
    }

    void add(String subject, String code, String text, DocumentNode cause) {
        incompatibilities.add(new Incompatibility(this, subject, code, text, cause, null));
    }

    /** A misfit of the two as a whole, whose types are unlike. */
    <T> void addChangeOfType(T sent, T expected, Function<T, String> code, Function<T, String> text) {
        T was = direction.older(sent, expected);
        T is = direction.newer(sent, expected);
        add("type " + code.apply(is), "was " + text.apply(was) + " and is now " + text.apply(is));
    }

    boolean isResponse() {
        return direction.isResponse();
    }

    boolean isBroken() {
        return broken;
    }

    /** Whether its misfits are the reason that what needs it is broken, and not just why one choice was no good. */
    boolean passesOnMisfits() {
        return ifNoneHolds == null;
    }

    /** Finds all that do not hold. A cycle holds unless something on it is wrong. */
    static void settle(List<Pairing> all) {
        Deque<Pairing> newlyBroken = new ArrayDeque<>();
        for (Pairing pairing : all) {
            if (!pairing.incompatibilities.isEmpty()) {
                pairing.broken = true;
                newlyBroken.add(pairing);
            }
        }
        while (!newlyBroken.isEmpty()) {
            for (Pairing user : newlyBroken.poll().neededBy) {
                Incompatibility ifNone = user.ifNoneHolds;
                if (!user.broken && (ifNone == null || ++user.brokenNeeds == user.needs.size())) {
                    user.broken = true;
                    newlyBroken.add(user);
                    if (ifNone != null) {
                        user.incompatibilities.add(ifNone);
                    }
                }
            }
        }
    }
}
