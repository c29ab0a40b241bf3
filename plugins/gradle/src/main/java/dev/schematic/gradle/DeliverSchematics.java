package dev.schematic.gradle;

import dev.schematic.processor.compile.WorkFolder;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.services.BuildService;
import org.gradle.api.tasks.InputDirectory;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Brings {@code outputDir} up to date with what {@link CompileSchematics} has left, or only compares the two. */
@UntrackedTask(because = "Gradle would take all of outputDir as the task's own, with the user's files in it")
public abstract class DeliverSchematics extends DefaultTask {
    /** Where the generated files are. */
    @InputDirectory
    public abstract DirectoryProperty getWorkFolder();

    /** Where they go. */
    @Internal
    public abstract DirectoryProperty getOutputDir();

    /** Their name, without extension. */
    @Internal
    public abstract Property<String> getFileName();

    /** Whether only to compare. */
    @Internal
    public abstract Property<Boolean> getCheck();

    /** Remembers which files were copied. */
    @Internal
    public abstract RegularFileProperty getLedger();

    /** The project's path, for messages. */
    @Internal
    public abstract Property<String> getModule();

    /** The build's {@link OutputClaims}, whose class may be that of another project's class loader. */
    @Internal
    public abstract Property<BuildService<?>> getClaims();

    /** Copies or compares. */
    @TaskAction
    @SuppressWarnings("unchecked")
    public void deliver() {
        WorkFolder.Destination destination = new WorkFolder.Destination(
                getOutputDir().get().getAsFile().toPath(),
                getFileName().get(),
                getLedger().get().getAsFile().toPath(),
                getCheck().get());
        WorkFolder.Report report = new WorkFolder(
                        getWorkFolder().get().getAsFile().toPath())
                .deliver(
                        destination,
                        getModule().get(),
                        ((Supplier<ConcurrentMap<String, String>>) getClaims().get()).get());
        GradleLog.report(report.messages(), getLogger());
        if (!report.summary().isEmpty()) {
            getLogger().lifecycle("{}", report.summary());
        }
        setDidWork(report.changed() || destination.check());
    }
}
