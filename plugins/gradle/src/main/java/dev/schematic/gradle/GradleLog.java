package dev.schematic.gradle;

import dev.schematic.processor.compile.StepMessage;
import java.util.List;
import org.gradle.api.GradleException;
import org.gradle.api.logging.Logger;

/** Prints the step's messages. */
final class GradleLog {
    private GradleLog() {}

    /** Fails the task if any is an error. */
    static void report(List<StepMessage> messages, Logger logger) {
        for (StepMessage message : messages) {
            String text = message.spelling("schematic.");
            switch (message.severity()) {
                case ERROR -> logger.error("{}", text);
                case WARNING -> logger.warn("{}", text);
                case NOTE -> logger.lifecycle("{}", text);
            }
        }
        if (StepMessage.anyError(messages)) {
            throw new GradleException("Schematic has reported the errors above, and has left its output as it was.");
        }
    }
}
