package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.options.OptionsParser;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.HostCompiler;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.read.java.kotlin.KotlinNames;
import java.io.File;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The processor's part in one compilation. The rounds only collect names and generate Java; all else waits for the class files. */
public final class Compilation {
    public static final String OPTION_PREFIX = "schematic.";

    private final ProcessingEnvironment environment;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Options options;
    private final JavaFromFiles javaFromFiles;

    /** Null beside a plugin, which does all but generating Java. */
    private final @Nullable Roots roots;

    public Compilation(ProcessingEnvironment environment) {
        this.environment = environment;
        HostCompiler compiler = new HostCompiler(environment);
        roots = PluginPresence.exists(compiler) ? null : new Roots(environment);
        Map<String, @Nullable String> given = new HashMap<>();
        for (Map.Entry<String, String> option : environment.getOptions().entrySet()) {
            if (option.getKey().startsWith(OPTION_PREFIX) && !option.getKey().equals(PluginPresence.OPTION)) {
                given.put(option.getKey().substring(OPTION_PREFIX.length()), option.getValue());
            }
        }
        options = OptionsParser.parse(given, EntryPoint.PROCESSOR, diagnostics);
        javaFromFiles = new JavaFromFiles(compiler, options, diagnostics);
        if (roots != null && environment.getOptions().containsKey(KotlinNames.KAPT_OPTION)) {
            diagnostics.error(
                    Tag.KAPT,
                    "kapt shows Schematic only stubs of Kotlin's classes, without their code. Take schematic-processor out of kapt, and use the Gradle plugin dev.schematic or schematic-maven-plugin.");
        }
        String outputDir = options.text(Option.OUTPUT_DIR);
        if (compiler.isGradles() && !outputDir.isEmpty() && !new File(outputDir).isAbsolute()) {
            diagnostics.error(
                    Tag.INVALID_OPTION,
                    "-Aschematic.outputDir is relative, and Gradle compiles in its daemon's folder. Give an absolute path, such as"
                            + " \"${file('" + outputDir + "')}\", or use the plugin dev.schematic.");
        }
    }

    public boolean onlyGeneratesJava() {
        return roots == null;
    }

    public void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (roots != null) {
            roots.addThoseOf(round);
        }
        for (TypeElement annotation : annotations) {
            if (annotation.getQualifiedName().contentEquals(Selection.SOURCE)) {
                Pipeline.guard(diagnostics, () -> javaFromFiles.generate(round.getElementsAnnotatedWith(annotation)));
            }
        }
        if (!round.processingOver()) {
            return;
        }
        if (roots == null || round.errorRaised() || diagnostics.hasErrors()) {
            new Messages(new JavaClasses(environment, Sources.none()), options, name -> false).print(diagnostics);
        } else {
            Set<String> given = roots.given();
            roots.whenCompiled(sources ->
                    new LateRun(new JavaClasses(environment, sources), options, diagnostics).run(given, javaFromFiles));
        }
    }
}
