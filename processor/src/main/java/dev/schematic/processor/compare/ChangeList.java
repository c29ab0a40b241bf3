package dev.schematic.processor.compare;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.compare.document.ApiOperation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Turns the misfits of a settled graph into changes: each once, where it was made, with the endpoints that it reaches. */
final class ChangeList {
    private static final int MOST_DETAILS = 3;

    private final List<ApiOperation> endpoints;
    private int searches;

    /** A misfit, and the pairing that has it. */
    record Found(Incompatibility incompatibility, Pairing pairing) {}

    ChangeList(List<ApiOperation> endpoints) {
        this.endpoints = endpoints;
    }

    /** The misfits that are to be told. Those between two different types are told where one took the other's place. */
    List<Found> collect(List<Pairing> misfitting) {
        List<Found> found = new ArrayList<>();
        List<Pairing> replaced = new ArrayList<>();
        for (Pairing pairing : misfitting) {
            if (pairing.replaced) {
                replaced.add(pairing);
            } else {
                pairing.incompatibilities.forEach(incompatibility -> found.add(new Found(incompatibility, pairing)));
            }
        }
        for (Pairing inner : search(replaced, false, pairing -> pairing.replaced)) {
            for (Pairing site : inner.neededBy) {
                if (!site.replaced && site.passesOnMisfits()) {
                    found.add(new Found(replacement(site, inner), site));
                }
            }
        }
        // What was only tried as a member of a union leads to no endpoint.
        Set<Pairing> used = new HashSet<>();
        for (Pairing pairing : search(misfitting, false, any -> true)) {
            if (pairing.endpoint >= 0) {
                used.add(pairing);
            }
        }
        used.addAll(search(used, true, Pairing::isBroken));
        found.removeIf(each -> !used.contains(each.pairing()));
        return found;
    }

    /** One for each subject, in the order of their names. */
    List<BreakingChange> group(List<Found> found) {
        Map<String, List<Found>> bySubject = new TreeMap<>();
        for (Found each : found) {
            bySubject
                    .computeIfAbsent(each.incompatibility().subject(), subject -> new ArrayList<>())
                    .add(each);
        }
        List<BreakingChange> changes = new ArrayList<>();
        for (List<Found> group : bySubject.values()) {
            changes.add(changeOf(group));
        }
        return changes;
    }

    private BreakingChange changeOf(List<Found> group) {
        Set<String> lines = new LinkedHashSet<>();
        List<Pairing> pairings = new ArrayList<>();
        for (Found each : group) {
            lines.add(each.incompatibility().line());
            pairings.add(each.pairing());
        }
        Set<String> inRequests = new LinkedHashSet<>();
        Set<String> inResponses = new LinkedHashSet<>();
        Incompatibility first = group.get(0).incompatibility();
        for (Pairing pairing : search(pairings, false, any -> true)) {
            String name = pairing.endpoint < 0
                    ? null
                    : endpoints.get(pairing.endpoint).name();
            // The subject may name its endpoint already.
            if (name != null && !(first.subject() + " ").startsWith(name + " ")) {
                (pairing.direction.isResponse() ? inResponses : inRequests).add(name);
            }
        }
        return new BreakingChange(
                first.subject(),
                ReportWords.code(first.subject()) + " " + predicateOf(group) + ".",
                reachOf(inRequests),
                reachOf(inResponses),
                List.copyOf(lines),
                first.cause().path(),
                first.value());
    }

    /** Says which direction each part is about, unless that is the same for all. */
    private static String predicateOf(List<Found> group) {
        Map<String, Set<Boolean>> inResponses = new LinkedHashMap<>();
        for (Found each : group) {
            inResponses
                    .computeIfAbsent(each.incompatibility().text(), text -> new HashSet<>())
                    .add(each.pairing().direction.isResponse());
        }
        boolean mixed = new HashSet<>(inResponses.values()).size() > 1;
        boolean simple = !mixed;
        List<String> parts = new ArrayList<>();
        for (Map.Entry<String, Set<Boolean>> part : inResponses.entrySet()) {
            String where = part.getValue().contains(true) ? " in responses" : " in requests";
            parts.add(part.getKey() + (mixed && part.getValue().size() == 1 ? where : ""));
            simple &= !part.getKey().contains(" and ");
        }
        return simple ? ReportWords.join(parts, "and") : String.join(". It ", parts);
    }

    private static BreakingChange.Reach reachOf(Set<String> names) {
        return new BreakingChange.Reach(
                names.stream().limit(BreakingChange.Reach.MOST_NAMED).toList(), names.size());
    }

    private Incompatibility replacement(Pairing site, Pairing inner) {
        Set<String> details = new LinkedHashSet<>();
        for (Pairing part : search(List.of(inner), true, pairing -> pairing.replaced && pairing.isBroken())) {
            part.incompatibilities.forEach(incompatibility ->
                    details.add(ReportWords.code(incompatibility.subject()) + " " + incompatibility.text()));
        }
        List<String> shown =
                new ArrayList<>(details.stream().limit(MOST_DETAILS).toList());
        if (details.size() > MOST_DETAILS) {
            shown.add(details.size() - MOST_DETAILS + " more");
        }
        String was = requireNonNull(inner.older.component()).name();
        String is = requireNonNull(inner.newer.component()).name();
        return new Incompatibility(
                site.older.label(),
                "type " + is,
                "was " + ReportWords.code(was) + " and is now " + ReportWords.code(is) + ", so "
                        + ReportWords.join(shown, "and"),
                site.newer);
    }

    /** Breadth first, along what pairings need or along what needs them, but never through a choice. */
    private List<Pairing> search(Collection<Pairing> starts, boolean down, Predicate<Pairing> enters) {
        searches++;
        List<Pairing> seen = new ArrayList<>();
        starts.forEach(start -> visit(start, seen));
        for (int i = 0; i < seen.size(); i++) {
            Pairing current = seen.get(i);
            for (Pairing next : down ? current.needs : current.neededBy) {
                if ((down ? current : next).passesOnMisfits() && enters.test(next)) {
                    visit(next, seen);
                }
            }
        }
        return seen;
    }

    private void visit(Pairing pairing, List<Pairing> seen) {
        if (pairing.visit != searches) {
            pairing.visit = searches;
            seen.add(pairing);
        }
    }
}
