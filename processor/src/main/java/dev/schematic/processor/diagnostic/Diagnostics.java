package dev.schematic.processor.diagnostic;

import dev.schematic.processor.model.Origin;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the findings of one run, each once, in the order they were made. */
public final class Diagnostics {
    private final Set<Diagnostic> findings = new LinkedHashSet<>();
    private boolean hasErrors;

    public void error(Tag tag, Origin origin, String message) {
        hasErrors = true;
        add(new Diagnostic(Diagnostic.Severity.ERROR, tag, origin, message));
    }

    public void warning(Tag tag, Origin origin, String message) {
        add(new Diagnostic(Diagnostic.Severity.WARNING, tag, origin, message));
    }

    /** For what is worth knowing and is no fault, so that it fails no build with {@code -Werror}. */
    public void note(Tag tag, Origin origin, String message) {
        add(new Diagnostic(Diagnostic.Severity.NOTE, tag, origin, message));
    }

    public void addAll(Diagnostics other) {
        hasErrors |= other.hasErrors;
        other.findings.forEach(this::add);
    }

    private void add(Diagnostic finding) {

        findings.add(finding);
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    public List<Diagnostic> all() {
        return List.copyOf(findings);
    }
}
