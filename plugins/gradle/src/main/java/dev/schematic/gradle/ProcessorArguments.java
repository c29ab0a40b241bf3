package dev.schematic.gradle;

import dev.schematic.processor.compile.PluginPresence;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.process.CommandLineArgumentProvider;

/** Tells the processor, where the build has it for {@code javaPackage}, to generate the records and nothing else. */
public abstract class ProcessorArguments implements CommandLineArgumentProvider {
    /** Whether the processor is on the path. javac warns of options that no processor takes. */
    @Input
    public abstract Property<Boolean> getPresent();

    /** The options that bear on the records. */
    @Input
    public abstract MapProperty<String, String> getOptions();

    /** Where schematic files may be. */
    @Internal
    public abstract ConfigurableFileCollection getFolders();

    /** An edit of one has the records generated again. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public FileCollection getSchematicFiles() {
        return getFolders().getAsFileTree().matching(files -> files.exclude("**/*.java", "**/*.properties"));
    }

    @Override
    public List<String> asArguments() {
        List<String> arguments = new ArrayList<>();
        if (getPresent().get()) {
            arguments.add("-A" + PluginPresence.OPTION + "=" + getFolders().getAsPath());
            getOptions().get().forEach((key, value) -> arguments.add("-Aschematic." + key + "=" + value));
        }
        return arguments;
    }
}
