package dev.schematic.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims our annotations, so that {@code -Xlint:processing} has nothing to say about them. {@link SchematicProcessor}
 * cannot: it sees all annotations, and claiming them would hide them from other processors. It has to run before this
 * one, which the order of their names ensures.
 */
@AutoService(Processor.class)
public final class SchematicProcessorClaims extends AbstractProcessor {
    /** For the compiler, which finds this class as a service. */
    public SchematicProcessorClaims() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(
                "dev.schematic.Schematic",
                "dev.schematic.SchematicSource",
                "dev.schematic.Attribute",
                "dev.schematic.Reference",
                "dev.schematic.Polymorph",
                "dev.schematic.Constant");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        return true;
    }
}
