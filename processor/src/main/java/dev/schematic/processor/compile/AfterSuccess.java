package dev.schematic.processor.compile;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.schematic.processor.read.java.element.JavacEnvironment;
import dev.schematic.processor.read.java.element.Sources;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;

/** Waits for the end of the compilation, since javac finds most errors only after the processors have run. */
final class AfterSuccess implements TaskListener {
    private final Set<String> notGenerated;
    private final Runnable action;
    private boolean analyzed;

    private AfterSuccess(Set<String> rootClasses, Runnable action) {
        this.notGenerated = new HashSet<>(rootClasses);
        this.action = action;
    }

    /** Another compiler does not tell when it is done, so there the action runs at once. */
    static void run(ProcessingEnvironment environment, Sources sources, Runnable action) {
        if (sources.trees() == null) {
            action.run();
        } else {
            JavacTask.instance(JavacEnvironment.unwrap(environment))
                    .addTaskListener(new AfterSuccess(sources.rootNames(), action));
        }
    }

    @Override
    public void finished(TaskEvent event) {
        switch (event.getKind()) {
            case ANALYZE -> analyzed = true;
            case GENERATE ->
                notGenerated.remove(event.getTypeElement().getQualifiedName().toString());
            case COMPILATION -> {
                // With -proc:only, nothing is analyzed.
                if (notGenerated.isEmpty() || !analyzed) {
                    action.run();
                }
            }
            default -> {}
        }
    }
}
