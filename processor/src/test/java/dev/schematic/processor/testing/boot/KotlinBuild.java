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
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds an application as our plugins have it: Kotlin's compiler, then javac, then the step on the class files. */
final class KotlinBuild {
    private static final String COMPILER = "org.jetbrains.kotlin:kotlin-compiler-embeddable:2.3.21";
    private static final String LIBRARY = "org.jetbrains.kotlin:kotlin-stdlib:2.3.21";

    /** Kotlin's compiler is slow to start, so its classes serve both versions of Boot. */
    private static final Map<Path, Path> CLASSES_BY_FOLDER = new HashMap<>();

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
        Path compiled = classesOf(application, classPath, build.root().resolve("kotlin"));
        try (Stream<Path> files = Files.walk(compiled)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.write(build.write("classes/" + compiled.relativize(file), ""), Files.readAllBytes(file));
            }
        }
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

    private static synchronized Path classesOf(Application application, List<Path> classPath, Path output)
            throws IOException {
        if (!CLASSES_BY_FOLDER.containsKey(application.folder())) {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-cp",
                    join(compilerOf(application).jars()),
                    "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
                    "-no-stdlib",
                    "-no-reflect",
                    "-jvm-target",
                    "17",
                    "-cp",
                    join(classPath),
                    "-d",
                    output.toString()));
            application.files().stream()
                    .filter(path -> path.endsWith(".kt"))
                    .forEach(path ->
                            command.add(application.folder().resolve(path).toString()));
            Process compiler =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String said = new String(compiler.getInputStream().readAllBytes(), UTF_8);
            assertWithMessage(said).that(compiler.onExit().join().exitValue()).isEqualTo(0);
            CLASSES_BY_FOLDER.put(application.folder(), output);
        }
        return CLASSES_BY_FOLDER.get(application.folder());
    }

    private static String join(List<Path> classPath) {
        return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
