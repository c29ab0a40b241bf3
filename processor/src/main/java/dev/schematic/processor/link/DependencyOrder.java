package dev.schematic.processor.link;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts each unit after those that it uses, and otherwise keeps the given order. */
final class DependencyOrder {
    private DependencyOrder() {}

    private record Visit(Unit unit, Iterator<String> dependencies) {}

    static List<Unit> sort(List<Unit> units) {
        Map<String, Unit> unvisited = new HashMap<>();
        for (Unit unit : units) {
            unvisited.put(unit.id(), unit);
        }
        List<Unit> sorted = new ArrayList<>();
        // A stack of our own, since a chain of references can be far deeper than the thread's.
        Deque<Visit> path = new ArrayDeque<>();
        for (Unit root : units) {
            enter(unvisited.remove(root.id()), path);
            while (!path.isEmpty()) {
                Iterator<String> dependencies = path.element().dependencies();
                if (dependencies.hasNext()) {
                    enter(unvisited.remove(dependencies.next()), path);
                } else {
                    sorted.add(path.pop().unit());
                }
            }
        }
        return sorted;
    }

    private static void enter(@Nullable Unit unit, Deque<Visit> path) {
        if (unit == null) {
            return;
        }
        List<String> dependencies = new ArrayList<>();
        for (Declaration.OfType typed : unit.types()) {
            TypeTree.references(typed.type()).forEach(used -> dependencies.add(used.unit()));
        }
        path.push(new Visit(unit, dependencies.iterator()));
    }
}
