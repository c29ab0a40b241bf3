package dev.schematic.maven;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.compile.BuildStep;
import dev.schematic.processor.compile.CompiledModule;
import dev.schematic.processor.compile.StepMessage;
import dev.schematic.processor.compile.WorkFolder;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;

/** Writes the front end's types and client from the module's class files. */
@Mojo(
        name = "generate",
        defaultPhase = LifecyclePhase.COMPILE,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class GenerateMojo extends MojoSettings {
    private static final String PREFIX = "schematic.";
    private static final String CLAIMS = "dev.schematic.claims";
    private static final Set<String> COMPILERS = Set.of("kotlin-maven-plugin", "maven-compiler-plugin");

    private final MavenProject project;
    private final MavenSession session;
    private final MojoExecution execution;
    private final ToolchainManager toolchains;

    /** Whether to do nothing in this module. */
    @Parameter(property = "schematic.skip", defaultValue = "false")
    private boolean skip;

    /** For Maven, which hands over what it knows of the build. */
    @Inject
    public GenerateMojo(
            MavenProject project, MavenSession session, MojoExecution execution, ToolchainManager toolchains) {
        this.project = project;
        this.session = session;
        this.execution = execution;
        this.toolchains = toolchains;
    }

    @Override
    public void execute() throws MojoFailureException {
        if (skip || project.getPackaging().equals("pom")) {
            return;
        }
        requireCompilersFirst();
        Path target = Path.of(project.getBuild().getDirectory());
        // A module may have several executions, each with its own settings. The first has the contract that tests read.
        Path work = target.resolve(
                CompiledModule.WORK_FOLDER + (isFirstExecution() ? "" : "-" + execution.getExecutionId()));
        Map<String, String> options = options();
        addMisspeltProperties(options);
        File classes = new File(project.getBuild().getOutputDirectory());
        CompiledModule module = new CompiledModule(
                List.of(classes),
                classes,
                classPath(),
                sourceFolders(),
                project.getProperties()
                        .getProperty(
                                "project.build.sourceEncoding",
                                Charset.defaultCharset().name()),
                options,
                work.toFile(),
                isTriedOnEveryModule());
        report(BuildStep.run(module, toolchain()));

        String outputDir = options.get(Option.OUTPUT_DIR.key());
        WorkFolder.Destination destination = new WorkFolder.Destination(
                outputDir == null ? target.resolve("schematics") : Path.of(outputDir),
                options.getOrDefault(Option.FILE_NAME.key(), Option.FILE_NAME.defaultFor(EntryPoint.PLUGIN)),
                work.resolve("delivered.txt"),
                Boolean.parseBoolean(options.get(Option.CHECK.key())));
        WorkFolder.Report delivered = new WorkFolder(work).deliver(destination, project.getArtifactId(), claims());
        report(delivered.messages());
        if (!delivered.summary().isEmpty()) {
            getLog().info(delivered.summary());
        }
    }

    /** Within a phase Maven keeps the POM's order, so this goal would read the class files of the build before. */
    private void requireCompilersFirst() throws MojoFailureException {
        boolean later = false;
        for (Plugin plugin : project.getBuildPlugins()) {
            // As an extension, Kotlin's plugin becomes part of the lifecycle, whose own steps come first.
            if (later
                    && COMPILERS.contains(plugin.getArtifactId())
                    && !plugin.isExtensions()
                    && plugin.getExecutions().stream().anyMatch(this::compilesInThisPhase)) {
                throw new MojoFailureException("schematic-maven-plugin reads class files, but would run before "
                        + plugin.getArtifactId() + " writes them. Move it below that plugin in the POM.");
            }
            later |= plugin.getKey().equals(execution.getPlugin().getKey());
        }
    }

    private boolean compilesInThisPhase(PluginExecution other) {
        return other.getGoals().contains("compile")
                && other.getPriority() >= 0
                && requireNonNullElse(other.getPhase(), "compile").equals(execution.getLifecyclePhase());
    }

    private boolean isFirstExecution() {
        return execution.getSource() == MojoExecution.Source.CLI
                || execution.getPlugin().getExecutions().stream()
                        .findFirst()
                        .map(first -> first.getId().equals(execution.getExecutionId()))
                        .orElse(true);
    }

    /** What a library marks is then left to the application that uses it. */
    private boolean isTriedOnEveryModule() {
        return session.getProjects().size() > 1
                && project.getPlugin(execution.getPlugin().getKey()) == null;
    }

    /** The step then reports each, with the nearest right name. */
    private void addMisspeltProperties(Map<String, String> options) {
        for (String name : session.getUserProperties().stringPropertyNames()) {
            String key = name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : null;
            if (key != null && !List.of("skip", "version").contains(key) && !byKey().containsKey(key)) {
                options.put(key, session.getUserProperties().getProperty(name));
            }
        }
    }

    private List<File> classPath() {
        return project.getArtifacts().stream()
                .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
                .map(Artifact::getFile)
                .filter(Objects::nonNull)
                .toList();
    }

    private List<File> sourceFolders() {
        Set<String> used = project.getArtifactMap().keySet();
        Stream<MavenProject> others = requireNonNullElse(session.getAllProjects(), List.<MavenProject>of()).stream()
                .filter(other -> used.contains(other.getGroupId() + ":" + other.getArtifactId()));
        return Stream.concat(Stream.of(project), others)
                .flatMap(each -> each.getCompileSourceRoots().stream())
                .map(File::new)
                .toList();
    }

    private @Nullable Path toolchain() {
        Toolchain jdk = toolchains.getToolchainFromBuildContext("jdk", session);
        String java = jdk == null ? null : jdk.findTool("java");
        return java == null ? null : Path.of(java).resolveSibling("..").normalize();
    }

    @SuppressWarnings("unchecked")
    private ConcurrentMap<String, String> claims() {
        SessionData data = session.getRepositorySession().getData();
        data.set(CLAIMS, null, new ConcurrentHashMap<String, String>());
        return (ConcurrentMap<String, String>) data.get(CLAIMS);
    }

    private void report(List<StepMessage> messages) throws MojoFailureException {
        for (StepMessage message : messages) {
            String text = message.spelling("-D" + PREFIX);
            switch (message.severity()) {
                case ERROR -> getLog().error(text);
                case WARNING -> getLog().warn(text);
                case NOTE -> getLog().info(text);
            }
        }
        if (StepMessage.anyError(messages)) {
            throw new MojoFailureException(
                    "Schematic has reported the errors above, and has left its output as it was.");
        }
    }
}
