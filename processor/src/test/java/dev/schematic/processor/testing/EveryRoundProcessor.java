package dev.schematic.processor.testing;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** A test's own processor: it sees every round of any compilation, and claims no annotation. */
public abstract class EveryRoundProcessor extends AbstractProcessor {
    protected abstract void onRound(RoundEnvironment round);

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
        onRound(round);
        return false;
    }
}
