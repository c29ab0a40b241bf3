package dev.schematic.processor.read.java.finding;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reports what is found in Java. A finding in a library goes on the line of the user's that leads to it. */
public final class Findings {
    private final Diagnostics diagnostics;
    private final Map<JavaClass, Site> reachedFrom = new HashMap<>();
    private final Map<String, Told> reportedInLibraries = new HashMap<>();
    private @Nullable Site current;

    private record Told(Origin origin, String text) {}

    public Findings(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public void error(Tag tag, Site site, String message) {
        Site own = nearestOwn(site);
        diagnostics.error(tag, own.origin(), withPath(message, site, own));
    }

    public void warning(Tag tag, Site site, String message) {
        Site own = nearestOwn(site);
        Told here = new Told(own.origin(), withPath(message, site, own));
        // A library's fault is told at the first place only. Repeating that adds no message, but counts as a report.
        Told first = site.isOwn() ? null : reportedInLibraries.putIfAbsent(message, here);
        Told told = first == null ? here : first;
        diagnostics.warning(tag, told.origin(), told.text());
    }

    /** At a line of the application's set-up, rather than of a type. */
    public void warning(Tag tag, Origin origin, String message) {
        diagnostics.warning(tag, origin, message);
    }

    /** Reports a type that cannot be known, and gives what stands in for it. */
    public Type widen(Tag tag, Site site, String cause, String fix) {
        warning(tag, site, cause + ", so its type is unknown. " + fix);
        return Scalar.UNKNOWN;
    }

    /** Notes the first use of a class. */
    public void reach(JavaClass javaClass, Site from) {
        if (!reachedFrom.containsKey(javaClass) && !javaClass.hasSource()) {
            reachedFrom.put(javaClass, nearestOwn(from));
        }
    }

    /** Findings about what a class inherits or holds are traced through it, until the next class is entered. */
    public void enter(JavaClass javaClass) {
        current = reachedFrom.getOrDefault(javaClass, Site.of(javaClass));
    }

    private Site nearestOwn(Site site) {
        return site.isOwn() ? site : reachedFrom.getOrDefault(site.owner(), current == null ? site : current);
    }

    private static String withPath(String message, Site site, Site own) {
        return own.element().equals(site.element()) ? message : message + " Reached through " + own.describe() + ".";
    }

    /** In source, javac reports the missing class too, and the last good output should stay. */
    public Type unresolved(Site site, String name) {
        String cause = site.describe() + " uses " + name + ", which the compiler cannot find";
        if (site.owner() != null && site.owner().isSource()) {
            error(Tag.UNRESOLVED_TYPE, site, cause + ". Import it, or add its library to the class path.");
            return Scalar.UNKNOWN;
        }
        return widen(Tag.UNRESOLVED_TYPE, site, cause, "Add its library to the class path.");
    }
}
