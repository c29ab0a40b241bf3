package dev.schematic.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/** Standard output for the result and standard error for all else, in UTF-8 whatever the locale. */
final class Terminal {
    private final OutputStream out;
    private final PrintStream err;

    Terminal(OutputStream out, OutputStream err) {
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
    }

    /** Returns whether all of it was written: a full disk must not pass for success. */
    boolean print(String result) {
        try {
            out.write(result.getBytes(UTF_8));
            out.flush();
            return true;
        } catch (IOException e) {
            String message = "Standard output cannot be written (" + e.getMessage() + "). Check where it leads.";
            report(new Diagnostic(Diagnostic.Severity.ERROR, Tag.CANNOT_WRITE, Origin.Run.INSTANCE, message));
            return false;
        }
    }

    void report(Diagnostic finding) {
        tell(finding.format());
    }

    /** Leaves out what the options suppress, but no error. */
    void report(Diagnostics diagnostics, Options options) {
        List<String> suppressed = options.list(Option.SUPPRESS);
        for (Diagnostic finding : diagnostics.all()) {
            if (finding.severity() == Diagnostic.Severity.ERROR
                    || !suppressed.contains(finding.tag().text())) {
                report(finding);
            }
        }
    }

    void tell(String line) {
        err.println(line);
    }
}
