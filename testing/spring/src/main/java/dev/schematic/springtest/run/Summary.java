package dev.schematic.springtest.run;

import dev.schematic.springtest.contract.Contract;
import dev.schematic.springtest.contract.Contracts;
import dev.schematic.springtest.contract.Endpoint;
import dev.schematic.springtest.mapper.MapperComparison;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** What the run has proved, and what it has not. */
final class Summary {
    static final Summary OF_RUN = new Summary();

    private static final int MOST_LINES = 10;

    private final Set<Endpoint> known = new HashSet<>();
    private final Set<Endpoint> called = new HashSet<>();
    private final Set<Endpoint> checked = new HashSet<>();
    private final Set<String> compared = new HashSet<>();
    private final Set<String> notCompared = new TreeSet<>();
    private final Set<String> jarsWithoutContract = new TreeSet<>();
    private final Set<String> reported = new HashSet<>();
    private int answers;
    private boolean hasNews;

    static {
        // For runners that are not on the JUnit Platform.
        Runtime.getRuntime().addShutdownHook(new Thread(OF_RUN::print, "schematic-summary"));
    }

    private Summary() {}

    synchronized void know(Contracts contracts) {
        for (Contract contract : contracts.all()) {
            known.addAll(contract.endpoints());
        }
        contracts.jarsWithoutContract().forEach(jar -> jarsWithoutContract.add(jar.toString()));
        hasNews = true;
    }

    synchronized void compared(MapperComparison comparison) {
        compared.addAll(comparison.compared());
        notCompared.addAll(comparison.notCompared());
        notCompared.removeAll(compared);
    }

    synchronized void called(Endpoint endpoint) {
        called.add(endpoint);
        hasNews = true;
    }

    synchronized void checked(Endpoint endpoint, boolean success) {
        if (success) {
            checked.add(endpoint);
        }
        answers++;
    }

    /** Prints what fails no test, the first time that it comes. */
    synchronized void report(List<String> problems) {
        for (String problem : problems) {
            if (reported.add(problem)) {
                Notices.print(problem);
                hasNews = true;
            }
        }
    }

    synchronized void print() {
        if (hasNews) {
            hasNews = false;
            lines().forEach(Notices::print);
        }
    }

    private List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("The tests called " + called.size() + " of " + count(known.size(), "endpoint") + ". "
                + count(answers, "answer") + " checked, " + compared.size() + " of "
                + (compared.size() + notCompared.size()) + " exported classes compared with the mapper.");
        if (known.isEmpty() && !compared.isEmpty()) {
            lines.add("No controller is selected, so no answer is checked. Put @Schematic on the application class.");
        }
        addList(lines, "No test called:", routes(endpoint -> !called.contains(endpoint)));
        addList(
                lines,
                "Called, but with no successful answer to check:",
                routes(endpoint ->
                        called.contains(endpoint) && endpoint.answer() != null && !checked.contains(endpoint)));
        addList(lines, "Checked only in answers, since the mapper cannot describe them:", List.copyOf(notCompared));
        addList(lines, "Not checked, since their contracts stayed in other builds:", List.copyOf(jarsWithoutContract));
        if (!reported.isEmpty()) {
            lines.add(count(reported.size(), "problem") + " reported above, without failing a test.");
        }
        return lines;
    }

    private List<String> routes(Predicate<Endpoint> wanted) {
        return known.stream()
                .filter(wanted)
                .map(Endpoint::route)
                .sorted(Comparator.comparing((String route) -> route.substring(route.indexOf(' ')))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static void addList(List<String> lines, String heading, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(heading
                    + (items.size() > MOST_LINES
                            ? " " + String.join(", ", items)
                            : "\n  " + String.join("\n  ", items)));
        }
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
