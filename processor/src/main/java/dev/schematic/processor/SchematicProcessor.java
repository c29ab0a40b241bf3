package dev.schematic.processor;

import com.google.auto.service.AutoService;
import dev.schematic.processor.compile.Compilation;
import dev.schematic.processor.options.Option;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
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

    /** All, because a change to a class with no annotation can change the output too. */
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("*");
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
        return names;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (compilation == null) {
            compilation = new Compilation(processingEnv);
        }
        compilation.process(annotations, round);
        return false;
    }
}
