package dev.schematic.processor.render.types;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Which declarations lead to each other, by Tarjan's algorithm. It looks only at those that it is asked about. */
public final class ReferenceCycles {
    private final Model model;
    private final Map<DeclarationId, Visit> visits = new HashMap<>();
    private final Deque<Visit> open = new ArrayDeque<>();

    private static final class Visit {
        final int number;
        final Iterator<DeclarationId> references;

        /** The lowest number that it leads back to. Once it is closed, that is the same for its whole cycle. */
        int lowest;

        boolean closed;

        Visit(int number, Iterator<DeclarationId> references) {
            this.number = number;
            this.references = references;
            lowest = number;
        }
    }

    public ReferenceCycles(Model model) {
        this.model = model;
    }

    public boolean leadToEachOther(DeclarationId one, DeclarationId other) {
        return cycleOf(one) == cycleOf(other);
    }

    private int cycleOf(DeclarationId start) {
        // A stack of our own, since a chain of references can be far deeper than the thread's.
        Deque<Visit> path = new ArrayDeque<>();
        if (!visits.containsKey(start)) {
            path.push(enter(start));
        }
        while (!path.isEmpty()) {
            Visit current = path.element();
            Visit passed;
            if (current.references.hasNext()) {
                DeclarationId next = current.references.next();
                passed = visits.get(next);
                if (passed == null) {
                    path.push(enter(next));
                    continue;
                }
            } else {
                passed = path.pop();
                while (passed.lowest == passed.number && !passed.closed) {
                    Visit member = open.pop();
                    member.lowest = passed.number;
                    member.closed = true;
                }
            }
            if (!passed.closed) {
                path.element().lowest = Math.min(path.element().lowest, passed.lowest);
            }
        }
        return requireNonNull(visits.get(start)).lowest;
    }

    private Visit enter(DeclarationId id) {
        List<DeclarationId> references =
                TypeTree.references(model.declaration(id).type());
        Visit visit = new Visit(visits.size(), references.iterator());
        visits.put(id, visit);
        open.push(visit);
        return visit;
    }
}
