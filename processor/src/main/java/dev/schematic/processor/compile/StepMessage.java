package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Origin;
import java.io.Serializable;
import java.util.List;

/**
 * A message for a build tool's log.
 *
 * @param text with its place, as in {@code Shop.java:12: [schematic:open-type] ...}
 */
public record StepMessage(Diagnostic.Severity severity, String text) implements Serializable {
    /** The text, with each option as the build tool spells it. */
    public String spelling(String optionPrefix) {
        return text.replace("-A" + Compilation.OPTION_PREFIX, optionPrefix);
    }

    public static boolean anyError(List<StepMessage> messages) {
        return messages.stream().anyMatch(message -> message.severity() == Diagnostic.Severity.ERROR);
    }

    /** For findings that have no place in Java. */
    static List<StepMessage> of(Diagnostics diagnostics) {
        return diagnostics.all().stream()
                .map(each -> new StepMessage(
                        each.severity(),
                        (each.origin() instanceof Origin.InFile ? each.origin().describe() + ": " : "")
                                + each.tagged()))
                .toList();
    }
}
