package dev.schematic.gradle;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.compile.CompiledModule;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.attributes.Category;
import org.gradle.api.attributes.VerificationType;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.api.tasks.testing.Test;
import org.gradle.jvm.toolchain.JavaToolchainService;

/** Adds the block {@code schematic}, and the tasks {@code generateSchematics} and {@code checkSchematics}. */
public final class SchematicPlugin implements Plugin<Project> {
    private static final Set<String> RECORD_OPTIONS =
            Set.of(Option.NULLABLE.key(), Option.OPTIONAL.key(), Option.INDENT.key(), Option.SUPPRESS.key());

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(JavaPlugin.class);
        SchematicExtension settings = project.getExtensions().create("schematic", SchematicExtension.class);
        settings.getOutputDir()
                .convention(project.getLayout().getBuildDirectory().dir("schematics"));
        SourceSet main = project.getExtensions()
                .getByType(JavaPluginExtension.class)
                .getSourceSets()
                .getByName(SourceSet.MAIN_SOURCE_SET_NAME);

        TaskProvider<CompileSchematics> compile = project.getTasks()
                .register("compileSchematics", CompileSchematics.class, task -> configure(task, settings, main));
        TaskProvider<DeliverSchematics> check = registerDelivery(project, "checkSchematics", settings, compile);
        check.configure(task -> {
            task.setGroup("verification");
            task.setDescription("Fails if the files in outputDir are out of date.");
            task.getCheck().set(true);
        });
        TaskProvider<DeliverSchematics> generate = registerDelivery(project, "generateSchematics", settings, compile);
        generate.configure(task -> {
            task.setGroup("build");
            task.setDescription("Writes the front end's types and client to outputDir.");
            task.getCheck().set(settings.getCheck().orElse(false));
            // Otherwise the check would compare with what was just written.
            task.mustRunAfter(check);
        });
        project.getTasks().named("assemble", task -> task.dependsOn(generate));

        // Tests read the contract: the module's own, and those of a module that uses its jar.
        project.getTasks().named(main.getJarTaskName(), task -> task.dependsOn(compile));
        project.getTasks()
                .withType(Test.class)
                .configureEach(task -> task.getInputs()
                        .files(project.fileTree(
                                        compile.flatMap(CompileSchematics::getWorkFolder),
                                        files -> files.include("*.contract.json"))
                                .builtBy(compile))
                        .withPropertyName("schematicContract")
                        .withPathSensitivity(PathSensitivity.NONE));
        project.getTasks()
                .named(
                        main.getCompileJavaTaskName(),
                        JavaCompile.class,
                        task -> task.getOptions()
                                .getCompilerArgumentProviders()
                                .add(argumentsFor(project, settings, main)));
    }

    private static void configure(CompileSchematics task, SchematicExtension settings, SourceSet main) {
        Project project = task.getProject();
        Configuration runtime = project.getConfigurations().getByName(main.getRuntimeClasspathConfigurationName());
        Configuration compileTime = project.getConfigurations().getByName(main.getCompileClasspathConfigurationName());
        TaskProvider<JavaCompile> javac = project.getTasks().named(main.getCompileJavaTaskName(), JavaCompile.class);
        task.setDescription("Reads the compiled classes, and generates the front end's types in the build directory.");
        task.getClasses().from(main.getOutput().getClassesDirs());
        task.getResources()
                .from(project.provider(() -> main.getOutput().getResourcesDir()))
                .builtBy(main.getProcessResourcesTaskName());
        task.getClassPath().from(runtime, main.getCompileClasspath());
        task.getSources()
                .from(
                        main.getAllSource().getSourceDirectories(),
                        sourcesOfModulesIn(runtime, project),
                        sourcesOfModulesIn(compileTime, project));
        task.getEncoding()
                .set(project.provider(() -> requireNonNullElse(
                        javac.get().getOptions().getEncoding(),
                        Charset.defaultCharset().name())));
        task.getOptions().set(project.provider(() -> ExtensionOptions.of(settings)));
        task.getSourceDir().set(settings.getSourceDir());
        task.getBaseline().set(settings.getBaseline());
        task.getAcceptedBreaks().set(settings.getAcceptedBreaks());
        task.getLauncher()
                .convention(project.getExtensions()
                        .getByType(JavaToolchainService.class)
                        .launcherFor(project.getExtensions()
                                .getByType(JavaPluginExtension.class)
                                .getToolchain()));
        task.getWorkFolder().set(project.getLayout().getBuildDirectory().dir(CompiledModule.WORK_FOLDER));
    }

    /** Each Java project offers its source folders as a variant, so no project has to look into another. */
    private static FileCollection sourcesOfModulesIn(Configuration classPath, Project project) {
        return classPath
                .getIncoming()
                .artifactView(view -> {
                    view.withVariantReselection();
                    view.lenient(true);
                    view.componentFilter(ProjectComponentIdentifier.class::isInstance);
                    view.attributes(wanted -> wanted.attribute(
                                    Category.CATEGORY_ATTRIBUTE,
                                    project.getObjects().named(Category.class, Category.VERIFICATION))
                            .attribute(
                                    VerificationType.VERIFICATION_TYPE_ATTRIBUTE,
                                    project.getObjects().named(VerificationType.class, VerificationType.MAIN_SOURCES)));
                })
                .getFiles();
    }

    private static TaskProvider<DeliverSchematics> registerDelivery(
            Project project, String name, SchematicExtension settings, TaskProvider<CompileSchematics> compile) {
        Provider<OutputClaims> claims = project.getGradle()
                .getSharedServices()
                .registerIfAbsent("schematicOutputClaims", OutputClaims.class, spec -> {});
        return project.getTasks().register(name, DeliverSchematics.class, task -> {
            task.getWorkFolder().set(compile.flatMap(CompileSchematics::getWorkFolder));
            task.getOutputDir().set(settings.getOutputDir());
            task.getFileName().set(settings.getFileName().orElse(Option.FILE_NAME.defaultFor(EntryPoint.PLUGIN)));
            task.getLedger().set(project.getLayout().getBuildDirectory().file("tmp/generateSchematics/delivered.txt"));
            task.getModule().set(project.getPath());
            task.getClaims().set(claims);
            task.usesService(claims);
        });
    }

    private static ProcessorArguments argumentsFor(Project project, SchematicExtension settings, SourceSet main) {
        Configuration processors =
                project.getConfigurations().getByName(main.getAnnotationProcessorConfigurationName());
        Provider<Boolean> present = project.provider(() -> processors.getAllDependencies().stream()
                .anyMatch(each -> each.getName().equals("schematic-processor")));
        ProcessorArguments arguments = project.getObjects().newInstance(ProcessorArguments.class);
        arguments.getPresent().set(present);
        arguments.getOptions().set(project.provider(() -> {
            Map<String, String> options = ExtensionOptions.of(settings);
            options.keySet().retainAll(present.get() ? RECORD_OPTIONS : Set.of());
            return options;
        }));
        arguments.getFolders().from(project.provider(() -> {
            List<Object> folders = new ArrayList<>();
            if (present.get()) {
                Optional.ofNullable(settings.getSourceDir().getOrNull()).ifPresent(folders::add);
                folders.add(main.getAllSource().getSourceDirectories());
            }
            return folders;
        }));
        return arguments;
    }
}
