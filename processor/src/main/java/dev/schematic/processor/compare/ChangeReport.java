package dev.schematic.processor.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Words a comparison: for a terminal, for a pull request, or one change at a time for the compiler. */
public final class ChangeReport {
    private static final int MOST_NAMED_IN_TEXT = 10;
    private static final String INDENT = "  ";

    private final ApiComparison comparison;

    public ChangeReport(ApiComparison comparison) {
        this.comparison = comparison;
    }

    public String text() {
        List<String> parts = new ArrayList<>(List.of(headline() + "."));
        for (BreakingChange change : comparison.changes()) {
            parts.add(describe(change, "\n" + INDENT, MOST_NAMED_IN_TEXT));
        }
        if (!comparison.changes().isEmpty()) {
            parts.add(howToAccept(
                            comparison.changes(), comparison.accepted().file().toString()) + ":\n" + INDENT
                    + String.join("\n" + INDENT, linesFor(comparison.changes())));
        }
        addList("Accepted:\n", INDENT, sentencesOf(comparison.acceptedChanges()), parts);
        addList("Passed over:\n", INDENT, comparison.passedOver(), parts);
        return String.join("\n\n", parts) + "\n";
    }

    public String markdown() {
        List<String> parts = new ArrayList<>(List.of("## " + headline()));
        if (!comparison.changes().isEmpty()) {
            StringJoiner items = new StringJoiner("\n- ", "- ", "");
            for (BreakingChange change : comparison.changes()) {
                items.add(describe(change, "\n  - ", BreakingChange.Reach.MOST_NAMED));
            }
            String lines = String.join("\n", linesFor(comparison.changes()));
            String fence = "```";
            while (lines.contains(fence)) {
                fence += "`";
            }
            parts.add(items.toString());
            parts.add(howToAccept(
                            comparison.changes(),
                            ReportWords.code(comparison.accepted().file().toString())) + ":");
            parts.add(fence + "text\n" + lines + "\n" + fence);
        }
        addList("### Accepted\n\n", "- ", sentencesOf(comparison.acceptedChanges()), parts);
        addList("### Passed over\n\n", "- ", comparison.passedOver(), parts);
        return String.join("\n\n", parts) + "\n";
    }

    /** The text of a compile error. */
    public String message(BreakingChange change) {
        return describe(change, "\n", MOST_NAMED_IN_TEXT)
                + "\nA front end that was built against the baseline may break. "
                + howToAccept(List.of(change), comparison.accepted().file().toString()) + ":\n" + INDENT
                + String.join("\n" + INDENT, linesFor(List.of(change)));
    }

    private String headline() {
        int count = comparison.changes().size();
        if (count > 0) {
            return count + (count == 1 ? " breaking change" : " breaking changes");
        }
        return "No breaking changes in " + comparison.endpoints()
                + (comparison.endpoints() == 1 ? " endpoint" : " endpoints")
                + (comparison.acceptedChanges().isEmpty() ? "" : ", but for those accepted");
    }

    private static String describe(BreakingChange change, String beforeDetail, int mostNamed) {
        return change.sentence()
                + reach(beforeDetail + "In requests to ", change.inRequests(), mostNamed)
                + reach(beforeDetail + "In responses of ", change.inResponses(), mostNamed);
    }

    private static String reach(String start, BreakingChange.Reach reach, int mostNamed) {
        List<String> names = new ArrayList<>();
        reach.nearest().stream().limit(mostNamed).forEach(name -> names.add(ReportWords.code(name)));
        if (reach.count() > names.size()) {
            names.add(reach.count() - names.size() + " more");
        }
        return names.isEmpty() ? "" : start + ReportWords.join(names, "and") + ".";
    }

    private String howToAccept(List<BreakingChange> changes, String file) {
        return (changes.size() == 1 ? "If it is meant, " : "If they are meant, ")
                + (comparison.accepted().isStarted() ? "add this to " : "write this in ")
                + file;
    }

    private List<String> linesFor(List<BreakingChange> changes) {
        List<String> lines = new ArrayList<>();
        if (!comparison.accepted().isStarted()) {
            lines.add(AcceptedBreaks.HEADER);
        }
        changes.forEach(change -> lines.addAll(change.lines()));
        return lines;
    }

    private static List<String> sentencesOf(List<BreakingChange> changes) {
        return changes.stream().map(BreakingChange::sentence).toList();
    }

    private static void addList(String heading, String bullet, List<String> items, List<String> parts) {
        if (!items.isEmpty()) {
            parts.add(heading + bullet + String.join("\n" + bullet, items));
        }
    }
}
