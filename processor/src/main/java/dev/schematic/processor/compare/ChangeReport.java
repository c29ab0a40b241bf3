package dev.schematic.processor.compare;

import static dev.schematic.processor.compare.ReportWords.code;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Words a comparison: for a terminal, for a pull request, or one change at a time for the compiler. */
public record ChangeReport(ApiComparison comparison) {
    private static final int MOST_NAMED_IN_TEXT = 10;
    private static final String INDENT = "  ";

    public String text() {
        List<String> parts = new ArrayList<>(List.of(headline() + "."));
        comparison.changes().forEach(change -> parts.add(describe(change, "\n" + INDENT, MOST_NAMED_IN_TEXT)));
        if (!comparison.changes().isEmpty()) {
            parts.add(howToAcceptAsText(comparison.changes()));
        }
        addList("Accepted:\n", INDENT, acceptedSentences(), parts);
        addList("Passed over:\n", INDENT, comparison.passedOver(), parts);
        return String.join("\n\n", parts) + "\n";
    }

    public String markdown() {
        List<BreakingChange> changes = comparison.changes();
        List<String> parts = new ArrayList<>(List.of("## " + headline()));
        if (!changes.isEmpty()) {
            StringJoiner items = new StringJoiner("\n- ", "- ", "");
            changes.forEach(change -> items.add(describe(change, "\n  - ", BreakingChange.Reach.MOST_NAMED)));
            String lines = String.join("\n", linesFor(changes));
            String fence = ReportWords.fenceFor(lines, "```");
            parts.add(items.toString());
            parts.add(howToAccept(changes) + code(comparison.accepted().file().toString()) + ":");
            parts.add(fence + "text\n" + lines + "\n" + fence);
        }
        addList("### Accepted\n\n", "- ", acceptedSentences(), parts);
        addList("### Passed over\n\n", "- ", comparison.passedOver(), parts);
        return String.join("\n\n", parts) + "\n";
    }

    /** The text of a compile error. */
    public String message(BreakingChange change) {
        return describe(change, "\n", MOST_NAMED_IN_TEXT)
                + "\nA front end that was built against the baseline may break. " + howToAcceptAsText(List.of(change));
    }

    private String headline() {
        if (!comparison.changes().isEmpty()) {
            return ReportWords.count(comparison.changes().size(), "breaking change");
        }
        return "No breaking changes in " + ReportWords.count(comparison.endpoints(), "endpoint")
                + (comparison.acceptedChanges().isEmpty() ? "" : ", but for those accepted");
    }

    private static String describe(BreakingChange change, String beforeDetail, int mostNamed) {
        return change.sentence()
                + reach(beforeDetail + "In requests to ", change.inRequests(), mostNamed)
                + reach(beforeDetail + "In responses of ", change.inResponses(), mostNamed);
    }

    private static String reach(String start, BreakingChange.Reach reach, int mostNamed) {
        List<String> names = reach.nearest().stream().map(ReportWords::code).toList();
        List<String> shown = ReportWords.abridge(names, reach.count(), mostNamed, "");
        return shown.isEmpty() ? "" : start + ReportWords.join(shown, "and") + ".";
    }

    private String howToAcceptAsText(List<BreakingChange> changes) {
        return howToAccept(changes) + comparison.accepted().file() + ":\n" + INDENT
                + String.join("\n" + INDENT, linesFor(changes));
    }

    /** Leads up to the name of the file. */
    private String howToAccept(List<BreakingChange> changes) {
        return (changes.size() == 1 ? "If it is meant, " : "If they are meant, ")
                + (comparison.accepted().isStarted() ? "add this to " : "write this in ");
    }

    private List<String> linesFor(List<BreakingChange> changes) {
        List<String> lines =
                new ArrayList<>(comparison.accepted().isStarted() ? List.of() : List.of(AcceptedBreaks.HEADER));
        changes.forEach(change -> lines.addAll(change.lines()));
        return lines;
    }

    private List<String> acceptedSentences() {
        return comparison.acceptedChanges().stream()
                .map(BreakingChange::sentence)
                .toList();
    }

    private static void addList(String heading, String bullet, List<String> items, List<String> parts) {
        if (!items.isEmpty()) {
            parts.add(heading + bullet + String.join("\n" + bullet, items));
        }
    }
}
