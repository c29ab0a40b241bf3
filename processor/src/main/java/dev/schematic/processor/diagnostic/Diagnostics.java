package dev.schematic.processor.diagnostic;

import dev.schematic.processor.model.Origin;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the findings of one run, each once, in the order they were made. */
public final class Diagnostics {
    private final Set<Diagnostic> findings = new LinkedHashSet<>();
    private boolean hasErrors;

    /** About the run as a whole. */
    public void error(Tag tag, String message) {
        error(tag, Origin.Run.INSTANCE, message);
    }

    public void error(Tag tag, Origin origin, String message) {
        hasErrors = true;
        findings.add(new Diagnostic(Diagnostic.Severity.ERROR, tag, origin, message));
    }

    public void warning(Tag tag, Origin origin, String message) {
        findings.add(new Diagnostic(Diagnostic.Severity.WARNING, tag, origin, message));
    }

    /** For what is worth knowing and is no fault, so that it fails no build with {@code -Werror}. */
    public void note(Tag tag, Origin origin, String message) {
        findings.add(new Diagnostic(Diagnostic.Severity.NOTE, tag, origin, message));
    }

    public void addAll(Diagnostics other) {
        hasErrors |= other.hasErrors;
        findings.addAll(other.findings);
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    public List<Diagnostic> all() {
        return List.copyOf(findings);
    }
}
