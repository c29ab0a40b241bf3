package dev.schematic.processor.testing.boot;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.Schematic;
import dev.schematic.processor.compile.BuildStep;
import dev.schematic.processor.compile.CompiledModule;
import dev.schematic.processor.compile.StepMessage;
import dev.schematic.processor.compile.WorkFolder;
import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.testing.JavaBuild;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Builds an application as our plugins have it: Kotlin's compiler, then javac, then the step on the class files. */
final class KotlinBuild {
    private static final String COMPILER = "org.jetbrains.kotlin:kotlin-compiler-embeddable:2.3.21";
    private static final String LIBRARY = "org.jetbrains.kotlin:kotlin-stdlib:2.3.21";

    /** Kotlin's compiler is slow to start, so it is loaded once. */
    private static ClassLoader compiler;

    private KotlinBuild() {}

    static boolean isKotlin(Application application) {
        return application.files().stream().anyMatch(path -> path.endsWith(".kt"));
    }

    static Libraries compilerOf(Application application) {
        return new Libraries(Boot.V3, isKotlin(application) ? List.of(COMPILER, LIBRARY) : List.of());
    }

    static JavaBuild.Result run(Application application, JavaBuild build, String formats)
            throws IOException, URISyntaxException {
        List<Path> classPath = new ArrayList<>(Libraries.of(application).jars());
        classPath.add(BuiltApplication.locationOf(Schematic.class));
        compile(application, build, classPath);
        classPath.forEach(build::dependOn);
        build.compileWith(List.of()).assertClean();

        Path work = build.root().resolve("work");
        File classes = build.classes().toFile();
        List<StepMessage> messages = BuildStep.run(
                new CompiledModule(
                        List.of(classes),
                        classes,
                        classPath.stream().map(Path::toFile).toList(),
                        List.of(build.root().resolve("src").toFile()),
                        "UTF-8",
                        Map.of("formats", formats),
                        work.toFile(),
                        true),
                null);
        if (!StepMessage.anyError(messages)) {
            new WorkFolder(work)
                    .deliver(
                            new WorkFolder.Destination(
                                    build.root().resolve("out"),
                                    "schematics",
                                    build.root().resolve("ledger"),
                                    false),
                            "app",
                            new ConcurrentHashMap<>());
        }
        return new JavaBuild.Result(
                !StepMessage.anyError(messages),
                messages.stream()
                        .filter(message -> message.severity() != Diagnostic.Severity.NOTE)
                        .map(message -> message.severity().name().toLowerCase(Locale.ROOT) + ": " + message.text())
                        .toList());
    }

    private static synchronized void compile(Application application, JavaBuild build, List<Path> classPath)
            throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-no-stdlib",
                "-no-reflect",
                "-java-parameters",
                "-jvm-target",
                "17",
                "-cp",
                join(classPath),
                "-d",
                build.classes().toString()));
        if (application.boot() == Boot.V3) {
            // Boot 3 comes with Kotlin 1.9, which makes a class of each lambda.
            arguments.add("-Xlambdas=class");
        }
        for (String path : application.files()) {
            if (path.endsWith(".kt")) {
                arguments.add(
                        build.write("kotlin/" + path, application.text(path)).toString());
            }
        }
        if (compiler == null) {
            compiler = BootHost.loaderOf(compilerOf(application).jars(), ClassLoader.getPlatformClassLoader());
        }
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        try {
            Class<?> main = compiler.loadClass("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler");
            Object outcome = main.getMethod("exec", PrintStream.class, String[].class)
                    .invoke(
                            main.getConstructor().newInstance(),
                            new PrintStream(said, true, UTF_8),
                            arguments.toArray(String[]::new));
            assertWithMessage(said.toString(UTF_8)).that(outcome.toString()).isEqualTo("OK");
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private static String join(List<Path> classPath) {
        return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
