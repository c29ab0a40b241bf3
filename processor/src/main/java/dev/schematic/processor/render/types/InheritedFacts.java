package dev.schematic.processor.render.types;

import dev.schematic.processor.model.DeclarationId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Facts that a declaration has itself, or through any that it refers to. Each fact is spread backwards once, since a walk
 * from each endpoint would take quadratic time where all entities are related. Add all declarations before asking.
 */
public final class InheritedFacts<F> {
    private final Map<DeclarationId, Node> nodes = new HashMap<>();
    private final Map<F, List<Node>> owners = new HashMap<>();
    private final Map<F, BitSet> heirs = new HashMap<>();

    private record Node(int number, List<Node> referrers) {}

    public void add(DeclarationId id, Collection<F> own, Collection<DeclarationId> references) {
        Node node = nodeOf(id);
        for (F fact : own) {
            owners.computeIfAbsent(fact, first -> new ArrayList<>()).add(node);
        }
        references.forEach(reference -> nodeOf(reference).referrers.add(node));
    }

    public boolean has(DeclarationId id, F fact) {
        return heirs.computeIfAbsent(fact, this::spread).get(nodeOf(id).number);
    }

    private BitSet spread(F fact) {
        BitSet reached = new BitSet();
        Deque<Node> pending = new ArrayDeque<>(owners.getOrDefault(fact, List.of()));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (!reached.get(node.number)) {
                reached.set(node.number);
                pending.addAll(node.referrers);
            }
        }
        return reached;
    }

    private Node nodeOf(DeclarationId id) {
        return nodes.computeIfAbsent(id, first -> new Node(nodes.size(), new ArrayList<>()));
    }
}
