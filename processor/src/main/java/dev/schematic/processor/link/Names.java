package dev.schematic.processor.link;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.UnitName.Claim;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Gives each declaration a name that no other has. Two declarations are never merged. */
final class Names {
    private final Set<String> taken = new HashSet<>();
    private final Map<DeclarationId, String> names = new HashMap<>();
    private final Diagnostics diagnostics;

    private Names(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The result also names the main declaration of a unit that has none, since its parts are named after it. */
    static Map<DeclarationId, String> assign(List<Unit> units, Diagnostics diagnostics) {
        Names names = new Names(diagnostics);
        Map<String, List<Unit>> rivalsByName = new TreeMap<>();
        for (Unit unit : units) {
            if (unit.declarations().isEmpty() && unit.resource() == null) {
                names.put(unit, unit.name().simple());
            } else {
                rivalsByName
                        .computeIfAbsent(unit.name().simple(), absent -> new ArrayList<>())
                        .add(unit);
            }
        }
        names.taken.addAll(rivalsByName.keySet());
        Set<String> inFailures = null;
        for (Map.Entry<String, List<Unit>> entry : rivalsByName.entrySet()) {
            if (entry.getValue().size() == 1) {
                names.put(entry.getValue().get(0), entry.getKey());
            } else {
                inFailures = inFailures != null ? inFailures : FailureTypes.among(units);
                names.settle(entry.getKey(), entry.getValue(), inFailures);
            }
        }
        units.forEach(names::nameParts);
        return names.names;
    }

    private void settle(String name, List<Unit> rivals, Set<String> inFailures) {
        Comparator<Unit> byStrength = Comparator.comparing(
                        (Unit unit) -> unit.name().claim())
                .thenComparing(unit -> !inFailures.contains(unit.id()));
        rivals.sort(byStrength.reversed().thenComparing(Unit::id));
        Claim strongest = rivals.get(0).name().claim();
        Claim second = rivals.get(1).name().claim();
        int keepers = byStrength.compare(rivals.get(0), rivals.get(1)) == 0 ? 0 : 1;
        if (keepers == 1) {
            put(rivals.get(0), name);
        }
        List<Unit> renamed = rivals.subList(keepers, rivals.size());
        int depth = distinguishingDepth(renamed);
        for (Unit unit : renamed) {
            put(unit, Identifiers.claim(qualified(unit, depth), taken));
        }
        if (strongest == Claim.STATED && second.compareTo(Claim.REACHED) > 0) {
            String all = rivals.stream().map(unit -> unit.origin().describe()).collect(Collectors.joining(" and "));
            diagnostics.error(
                    Tag.NAME_CLASH,
                    rivals.get(1).origin(),
                    "The name " + name + " is taken by both " + all
                            + ". Rename one: \"name\" in a file, @Schematic(name = ...) in Java.");
        } else {
            String all = rivals.stream()
                    .map(unit -> unit.origin().describe() + " is " + nameOf(unit))
                    .collect(Collectors.joining(", "));
            diagnostics.warning(
                    Tag.NAME_CLASH,
                    renamed.get(0).origin(),
                    "Several types are named " + name + ", so " + all
                            + ". Choose the names with @Schematic(name = ...).");
        }
    }

    /** How many package names, from the innermost, it takes to tell these apart and from all else. */
    private int distinguishingDepth(List<Unit> units) {
        int deepest =
                units.stream().mapToInt(unit -> segments(unit).size()).max().orElse(0);
        for (int depth = 1; depth < deepest; depth++) {
            Set<String> candidates = new HashSet<>();
            for (Unit unit : units) {
                candidates.add(qualified(unit, depth));
            }
            if (candidates.size() == units.size() && Collections.disjoint(taken, candidates)) {
                return depth;
            }
        }
        return deepest;
    }

    private static String qualified(Unit unit, int depth) {
        List<String> segments = segments(unit);
        String prefix = String.join(".", segments.subList(Math.max(0, segments.size() - depth), segments.size()));
        return Identifiers.capitalizeWords(prefix) + unit.name().simple();
    }

    private static List<String> segments(Unit unit) {
        return List.of(unit.name().namespace().split("\\."));
    }

    private void nameParts(Unit unit) {
        for (Declaration declaration : unit.declarations()) {
            if (declaration.id().isMain()) {
                continue;
            }
            String wanted =
                    nameOf(unit) + Identifiers.capitalizeWords(declaration.id().part());
            String given = Identifiers.claim(wanted, taken);
            names.put(declaration.id(), given);
            if (!given.equals(wanted)) {
                String message = "Another type is named " + wanted + ", so \""
                        + declaration.id().part() + "\" of " + nameOf(unit) + " is " + given
                        + ". Rename one of them to choose the names yourself.";
                if (declaration.id().part().endsWith(RequestTypes.INPUT)) {
                    // Any body may need an input type, so a class of that name must not fail the build.
                    diagnostics.note(Tag.NAME_CLASH, declaration.origin(), message);
                } else {
                    diagnostics.warning(Tag.NAME_CLASH, declaration.origin(), message);
                }
            }
        }
    }

    private void put(Unit unit, String name) {
        names.put(DeclarationId.main(unit.id()), name);
    }

    private String nameOf(Unit unit) {
        return requireNonNull(names.get(DeclarationId.main(unit.id())));
    }
}
