package dev.schematic.processor;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import dev.schematic.processor.compile.Compilation;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.read.java.Selection;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Writes front-end types while the compiler runs.
 *
 * <p>Each round only adds to a list of names, and generates any Java that is asked for. Once javac has written the class
 * files, Java types ({@code read.java}) and schematic files ({@code read.file}) are read into one {@code model}, which is
 * resolved ({@code link}), turned into text ({@code render}) and written ({@code output}). Every stage reports what it
 * finds as values, and after any error nothing is written.
 */
@AutoService(Processor.class)
public final class SchematicProcessor extends AbstractProcessor {
    private @Nullable Compilation compilation;

    /** For the compiler, which finds this class as a service. */
    public SchematicProcessor() {}

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        compilation = new Compilation(environment);
    }

    /** All, because a change to a class with no annotation can change the output too. */
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(onlyGeneratesJava() ? Selection.SOURCE : "*");
    }

    /** Whatever was given with our prefix, so that a wrong name gets our error rather than javac's warning. */
    @Override
    public Set<String> getSupportedOptions() {
        Set<String> names = new HashSet<>();
        for (Option option : Option.values()) {
            names.add(Compilation.OPTION_PREFIX + option.key());
        }
        for (String given : isInitialized() ? processingEnv.getOptions().keySet() : Set.<String>of()) {
            if (given.startsWith(Compilation.OPTION_PREFIX)) {
                names.add(given);
            }
        }
        if (onlyGeneratesJava()) {
            names.add("org.gradle.annotation.processing.aggregating");
        }
        return names;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        requireNonNull(compilation).process(annotations, round);
        return false;
    }

    private boolean onlyGeneratesJava() {
        return compilation != null && compilation.onlyGeneratesJava();
    }
}
