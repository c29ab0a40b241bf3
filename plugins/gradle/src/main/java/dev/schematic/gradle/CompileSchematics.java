package dev.schematic.gradle;

import dev.schematic.processor.compare.AcceptedBreaks;
import dev.schematic.processor.compile.BuildStep;
import dev.schematic.processor.compile.CompiledModule;
import dev.schematic.processor.compile.WorkFolder;
import dev.schematic.processor.options.Option;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileSystemLocation;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.jvm.toolchain.JavaLauncher;

/** Reads the class files, and leaves the generated files in the build directory, where the build cache may keep them. */
@CacheableTask
public abstract class CompileSchematics extends DefaultTask {
    /** The module's own class folders. */
    @Classpath
    public abstract ConfigurableFileCollection getClasses();

    /** Its processed resources. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getResources();

    /** Unlike the compiler, this task reads the bodies and private members of other modules. */
    @Classpath
    public abstract ConfigurableFileCollection getClassPath();

    /** The source folders of this module, and then of the others. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getSources();

    /** The encoding of the sources. */
    @Input
    public abstract Property<String> getEncoding();

    /** The options that are no paths. */
    @Input
    public abstract MapProperty<String, String> getOptions();

    /** The first folder in which to look for schematic files. */
    @Internal
    public abstract DirectoryProperty getSourceDir();

    /** The OpenAPI document to compare with. */
    @Internal
    public abstract RegularFileProperty getBaseline();

    /** The list of breaks that are made on purpose. */
    @Internal
    public abstract RegularFileProperty getAcceptedBreaks();

    /** The toolchain that has compiled the classes. */
    @Nested
    public abstract Property<JavaLauncher> getLauncher();

    /** Where the files and the contract go. */
    @OutputDirectory
    public abstract DirectoryProperty getWorkFolder();

    /** The files that the settings name. One that is missing is for the step to report. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public List<File> getNamedFiles() {
        List<File> files = new ArrayList<>(paths().values());
        if (getBaseline().isPresent()) {
            files.add(new File(getBaseline().get().getAsFile().getParentFile(), AcceptedBreaks.STANDARD_NAME));
        }
        return files;
    }

    /** Which of those settings are given. A baseline that is missing is not the same as none. */
    @Input
    public Set<String> getNamedSettings() {
        return new TreeSet<>(paths().keySet());
    }

    /** Runs the step. */
    @TaskAction
    public void compile() {
        Map<String, String> options = new TreeMap<>(getOptions().get());
        paths().forEach((key, file) -> options.put(key, file.getPath()));
        File work = getWorkFolder().get().getAsFile();
        CompiledModule module = new CompiledModule(
                List.copyOf(getClasses().getFiles()),
                getResources().getSingleFile(),
                List.copyOf(getClassPath().getFiles()),
                List.copyOf(getSources().getFiles()),
                getEncoding().get(),
                options,
                work,
                false);
        Path toolchain = getLauncher()
                .get()
                .getMetadata()
                .getInstallationPath()
                .getAsFile()
                .toPath();
        GradleLog.report(BuildStep.run(module, toolchain), getLogger());
        new WorkFolder(work.toPath()).schematicFiles().forEach(this::requireWatched);
    }

    private Map<String, File> paths() {
        Map<String, File> paths = new TreeMap<>();
        Map.<Option, Provider<? extends FileSystemLocation>>of(
                        Option.SOURCE_DIR,
                        getSourceDir(),
                        Option.BASELINE,
                        getBaseline(),
                        Option.ACCEPTED_BREAKS,
                        getAcceptedBreaks())
                .forEach((option, setting) -> {
                    if (setting.isPresent()) {
                        paths.put(option.key(), setting.get().getAsFile());
                    }
                });
        return paths;
    }

    /** Gradle would take the task for up to date after an edit of any other file. */
    private void requireWatched(Path file) {
        boolean watched = Stream.of(
                        getClasses().getFiles(),
                        getResources().getFiles(),
                        getClassPath().getFiles(),
                        getSources().getFiles(),
                        getNamedFiles())
                .flatMap(Collection::stream)
                .anyMatch(input -> file.startsWith(input.toPath().normalize()));
        if (!watched) {
            throw new GradleException(
                    "The schematic file " + file
                            + " is outside the resources and the sources, so Gradle would miss an edit of it. Move it there, or set schematic.sourceDir to a folder that holds it.");
        }
    }
}
