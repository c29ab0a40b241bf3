package dev.schematic.processor.testing;

import dev.schematic.processor.compile.Roots;
import dev.schematic.processor.read.java.element.JavaClasses;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** A test's own processor, which is given the classes when ours would read them. It claims no annotation. */
public abstract class AfterCompilationProcessor extends AbstractProcessor {
    private Roots roots;

    protected abstract void onCompiled(JavaClasses classes);

    @Override
    public final Set<String> getSupportedAnnotationTypes() {
        return Set.of("*");
    }

    @Override
    public final SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public final boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (roots == null) {
            roots = new Roots(processingEnv);
        }
        roots.addThoseOf(round);
        if (round.processingOver() && !round.errorRaised()) {
            roots.whenCompiled(sources -> onCompiled(new JavaClasses(processingEnv, sources)));
        }
        return false;
    }
}
