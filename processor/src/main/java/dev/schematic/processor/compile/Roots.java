package dev.schematic.processor.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.schematic.processor.read.java.element.JavacEnvironment;
import dev.schematic.processor.read.java.element.Sources;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;

/**
 * The top-level classes and the packages that are being compiled. The rounds may not present them all: javac passes over
 * us in a round whose annotations an earlier processor has claimed, as Lombok does. But it enters every file again
 * before the next.
 */
final class Roots implements TaskListener {
    private final Set<String> classes = new TreeSet<>();
    private final Set<String> packages = new TreeSet<>();
    private final Set<CompilationUnitTree> entering = new LinkedHashSet<>();
    private boolean awaitsFiles;
    private boolean isOver;

    Roots(ProcessingEnvironment environment) {
        if (new Sources(environment, Set.of()).trees() != null) {
            JavacTask.instance(JavacEnvironment.unwrap(environment)).addTaskListener(this);
        }
    }

    Set<String> classes() {
        return classes;
    }

    Set<String> packages() {
        return packages;
    }

    void addThoseOf(RoundEnvironment round) {
        for (Element root : round.getRootElements()) {
            if (root instanceof TypeElement type) {
                classes.add(type.getQualifiedName().toString());
            } else if (root instanceof PackageElement packageElement) {
                packages.add(packageElement.getQualifiedName().toString());
            }
        }
        isOver = round.processingOver();
    }

    @Override
    public void started(TaskEvent event) {
        if (awaitsFiles && event.getKind() == TaskEvent.Kind.ENTER) {
            entering.add(event.getCompilationUnit());
        }
    }

    /** All given files are begun before the first is finished. One that javac finds on the source path is finished in between. */
    @Override
    public void finished(TaskEvent event) {
        if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
            awaitsFiles = !isOver;
        } else if (event.getKind() == TaskEvent.Kind.ENTER && !entering.isEmpty()) {
            if (entering.iterator().next().equals(event.getCompilationUnit())) {
                entering.forEach(this::add);
                entering.clear();
                awaitsFiles = false;
            }
            entering.remove(event.getCompilationUnit());
        }
    }

    private void add(CompilationUnitTree file) {
        String packageName =
                file.getPackageName() == null ? "" : file.getPackageName().toString();
        for (Tree declaration : file.getTypeDecls()) {
            if (declaration instanceof ClassTree type) {
                classes.add(
                        packageName.isEmpty()
                                ? type.getSimpleName().toString()
                                : packageName + "." + type.getSimpleName());
            }
        }
        if (!packageName.isEmpty()
                && file.getSourceFile().isNameCompatible("package-info", JavaFileObject.Kind.SOURCE)) {
            packages.add(packageName);
        }
    }
}
