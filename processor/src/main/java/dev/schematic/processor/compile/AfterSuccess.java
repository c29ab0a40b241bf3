package dev.schematic.processor.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.schematic.processor.read.java.element.JavacEnvironment;
import dev.schematic.processor.read.java.element.Sources;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.util.Elements;

/** Waits for the end of the compilation, since javac finds most errors only after the processors have run. */
final class AfterSuccess implements TaskListener {
    interface Action {
        /** No classes are written under {@code -proc:only}. */
        void run(boolean classesWritten);
    }

    private final Set<String> notGenerated;
    private final Action action;
    private final BooleanSupplier declarationsResolve;
    private boolean analyzed;

    private AfterSuccess(Set<String> rootClasses, BooleanSupplier declarationsResolve, Action action) {
        this.declarationsResolve = declarationsResolve;
        this.notGenerated = new HashSet<>(rootClasses);
        this.action = action;
    }

    /** Another compiler does not tell when it is done, so there the action runs at once. */
    static void run(ProcessingEnvironment environment, Set<String> rootClasses, Action action) {
        Sources sources = new Sources(environment, rootClasses);
        Trees trees = sources.trees();
        if (trees == null) {
            action.run(true);
            return;
        }
        BooleanSupplier declarationsResolve =
                () -> !UnresolvedNames.existIn(filesOf(sources, environment.getElementUtils()), trees);
        JavacTask.instance(JavacEnvironment.unwrap(environment))
                .addTaskListener(new AfterSuccess(sources.rootNames(), declarationsResolve, action));
    }

    private static Set<CompilationUnitTree> filesOf(Sources sources, Elements elements) {
        return sources.rootNames().stream()
                .map(elements::getTypeElement)
                .filter(Objects::nonNull)
                .map(sources::pathOf)
                .filter(Objects::nonNull)
                .map(TreePath::getCompilationUnit)
                .collect(Collectors.toSet());
    }

    @Override
    public void finished(TaskEvent event) {
        switch (event.getKind()) {
            case ANALYZE -> analyzed = true;
            case GENERATE ->
                notGenerated.remove(event.getTypeElement().getQualifiedName().toString());
            case COMPILATION -> {
                // Nothing is analyzed with -proc:only, nor when a declaration names a class that is missing.
                if (notGenerated.isEmpty() || (!analyzed && declarationsResolve.getAsBoolean())) {
                    action.run(notGenerated.isEmpty());
                }
            }
            default -> {}
        }
    }
}
