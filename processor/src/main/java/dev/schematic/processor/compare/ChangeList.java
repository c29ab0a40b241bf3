package dev.schematic.processor.compare;

import static dev.schematic.processor.compare.ReportWords.code;
import static java.util.Objects.requireNonNull;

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
import java.util.stream.Collectors;

/** Turns the misfits of a settled graph into changes: each once, where it was made, with the endpoints that it reaches. */
final class ChangeList {
    private static final int MOST_DETAILS = 3;

    private int searches;

    /** The misfits that are to be told. Those between two different types are told where one took the other's place. */
    List<Incompatibility> collect(List<Pairing> misfitting) {
        List<Incompatibility> found = new ArrayList<>();
        List<Pairing> replaced = new ArrayList<>();
        for (Pairing pairing : misfitting) {
            if (pairing.replaced) {
                replaced.add(pairing);
            } else {
                found.addAll(pairing.incompatibilities);
            }
        }
        for (Pairing inner : search(replaced, false, pairing -> pairing.replaced)) {
            for (Pairing site : inner.neededBy) {
                if (!site.replaced && site.passesOnMisfits()) {
                    found.add(replacement(site, inner));
                }
            }
        }
        // What was only tried as a member of a union leads to no endpoint.
        List<Pairing> atEndpoints = search(misfitting, false, any -> true);
        atEndpoints.removeIf(pairing -> pairing.endpoint == null);
        Set<Pairing> used = new HashSet<>(search(atEndpoints, true, Pairing::isBroken));
        found.removeIf(each -> !used.contains(each.pairing()));
        return found;
    }

    /** One for each subject of the wanted misfits, in the order of their names. */
    List<BreakingChange> group(List<Incompatibility> found, Predicate<Incompatibility> wanted) {
        Map<String, List<Incompatibility>> bySubject =
                found.stream().filter(wanted).collect(Collectors.groupingBy(Incompatibility::subject));
        return new TreeMap<>(bySubject).values().stream().map(this::changeOf).toList();
    }

    private BreakingChange changeOf(List<Incompatibility> group) {
        Set<String> inRequests = new LinkedHashSet<>();
        Set<String> inResponses = new LinkedHashSet<>();
        Incompatibility first = group.get(0);
        List<Pairing> pairings = group.stream().map(Incompatibility::pairing).toList();
        for (Pairing pairing : search(pairings, false, any -> true)) {
            // The subject may name its endpoint already.
            if (pairing.endpoint != null && !(first.subject() + " ").startsWith(pairing.endpoint + " ")) {
                (pairing.isResponse() ? inResponses : inRequests).add(pairing.endpoint);
            }
        }
        return new BreakingChange(
                first.subject(),
                code(first.subject()) + " " + predicateOf(group) + ".",
                reachOf(inRequests),
                reachOf(inResponses),
                group.stream().map(Incompatibility::line).distinct().toList(),
                first.cause().path(),
                first.value());
    }

    /** Says which direction each part is about, unless that is the same for all. */
    private static String predicateOf(List<Incompatibility> group) {
        Map<String, String> whereByText = new LinkedHashMap<>();
        for (Incompatibility each : group) {
            String where = each.pairing().isResponse() ? " in responses" : " in requests";
            whereByText.merge(each.text(), where, (one, other) -> one.equals(other) ? one : "");
        }
        boolean mixed = Set.copyOf(whereByText.values()).size() > 1;
        List<String> parts = new ArrayList<>();
        whereByText.forEach((text, where) -> parts.add(mixed ? text + where : text));
        boolean simple = !mixed && parts.stream().noneMatch(part -> part.contains(" and "));
        return simple ? ReportWords.join(parts, "and") : String.join(". It ", parts);
    }

    private static BreakingChange.Reach reachOf(Set<String> names) {
        return new BreakingChange.Reach(
                names.stream().limit(BreakingChange.Reach.MOST_NAMED).toList(), names.size());
    }

    private Incompatibility replacement(Pairing site, Pairing inner) {
        Set<String> details = new LinkedHashSet<>();
        for (Pairing part : search(List.of(inner), true, pairing -> pairing.replaced && pairing.isBroken())) {
            part.incompatibilities.forEach(each -> details.add(code(each.subject()) + " " + each.text()));
        }
        List<String> shown = ReportWords.abridge(details, details.size(), MOST_DETAILS, "");
        String was = requireNonNull(inner.older.component()).name();
        String is = requireNonNull(inner.newer.component()).name();
        String text = "was " + code(was) + " and is now " + code(is) + ", so " + ReportWords.join(shown, "and");
        return new Incompatibility(site, site.older.label(), "type " + is, text, site.newer, null);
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
