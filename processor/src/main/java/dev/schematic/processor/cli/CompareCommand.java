package dev.schematic.processor.cli;

import dev.schematic.processor.compare.AcceptedBreaks;
import dev.schematic.processor.compare.ApiComparison;
import dev.schematic.processor.compare.ChangeReport;
import dev.schematic.processor.compare.document.ApiDocument;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.options.OptionsParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** {@code --compare OLD NEW}. Its exit code is 1 only for a breaking change, so that a script can rely on that. */
record CompareCommand(Arguments arguments, Diagnostics diagnostics) {
    private static final int COMPATIBLE = 0;
    private static final int BREAKING = 1;
    private static final int NO_VERDICT = 2;

    int run(Terminal terminal) {
        Options options = OptionsParser.parse(arguments.options(), EntryPoint.CLI, diagnostics);
        ApiComparison comparison = null;
        try {
            comparison = !diagnostics.hasErrors() && isComplete() ? compare(options) : null;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
            Build.reportFault(fault, "These documents", diagnostics);
        }
        terminal.report(diagnostics, options);
        if (comparison == null) {
            return NO_VERDICT;
        }
        ChangeReport report = new ChangeReport(comparison);
        if (!terminal.print(arguments.has(Flag.MARKDOWN) ? report.markdown() : report.text())) {
            return NO_VERDICT;
        }
        return comparison.changes().isEmpty() ? COMPATIBLE : BREAKING;
    }

    private boolean isComplete() {
        Set<String> others = new TreeSet<>();
        arguments.options().keySet().forEach(key -> others.add(EntryPoint.CLI.spell(key)));
        others.remove(EntryPoint.CLI.spell(Option.ACCEPTED_BREAKS.key()));
        others.remove(EntryPoint.CLI.spell(Option.SUPPRESS.key()));
        for (Flag flag : List.of(Flag.OUTPUT, Flag.WATCH, Flag.DEPENDENCY_FILE)) {
            others.addAll(arguments.has(flag) ? List.of(flag.longName) : List.of());
        }
        if (!arguments.has(Flag.COMPARE)) {
            Request.refuse("--markdown is for the report of --compare. Add that, or leave it out.", diagnostics);
        } else if (arguments.paths().size() != 2) {
            Request.refuse(
                    "--compare takes two OpenAPI documents. Name the old one, and then the new one.", diagnostics);
        } else if (!others.isEmpty()) {
            Request.refuse("--compare only prints a report. Leave out " + String.join(", ", others) + ".", diagnostics);
        }
        return !diagnostics.hasErrors();
    }

    private @Nullable ApiComparison compare(Options options) {
        String stated = options.text(Option.ACCEPTED_BREAKS);
        Path acceptedFile = stated.isEmpty() ? null : Request.path(stated, diagnostics);
        Path olderFile = Request.path(arguments.paths().get(0), diagnostics);
        Path newerFile = Request.path(arguments.paths().get(1), diagnostics);
        if (olderFile == null || newerFile == null) {
            return null;
        }
        // Reading is most of the work, and the two files have nothing to do with each other.
        Diagnostics aboutNewer = new Diagnostics();
        ForkJoinTask<@Nullable ApiDocument> reading =
                ForkJoinTask.adapt(() -> ApiComparison.read(newerFile, aboutNewer));
        reading.fork();
        ApiDocument older = ApiComparison.read(olderFile, diagnostics);
        ApiDocument newer = reading.join();
        diagnostics.addAll(aboutNewer);
        AcceptedBreaks accepted = AcceptedBreaks.read(acceptedFile, olderFile, diagnostics);
        return older == null || newer == null || diagnostics.hasErrors()
                ? null
                : ApiComparison.of(older, newer, accepted, diagnostics);
    }
}
