package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Writer;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * The step after compilation that the Maven and Gradle plugins run. It has javac load the module's class files, runs the
 * processor's pipeline on them, and leaves the files in a {@link WorkFolder}.
 */
public final class BuildStep {
    private BuildStep() {}

    /**
     * Runs the step, and gives its messages.
     *
     * @param toolchain the JDK that compiled the module; null for the one that the build runs on
     */
    public static List<StepMessage> run(CompiledModule module, @Nullable Path toolchain) {
        Diagnostics diagnostics = new Diagnostics();
        List<StepMessage> messages = new ArrayList<>();
        Pipeline.guard(diagnostics, () -> {
            try {
                if (toolchain != null && isNeeded(toolchain)) {
                    messages.addAll(runOn(toolchain, module));
                } else {
                    messages.addAll(runHere(module, diagnostics));
                }
            } catch (IOException failure) {
                diagnostics.error(
                        Tag.CANNOT_WRITE,
                        "The step in " + module.workFolder() + " failed with " + failure
                                + ". Check its permissions and the free space, or run a clean build.");
            }
        });
        messages.addAll(StepMessage.of(diagnostics));
        return messages;
    }

    /** Runs the step in the JVM of a toolchain. The one argument is a file that holds the module, and gets the messages. */
    public static void main(String[] arguments) throws IOException {
        Path exchange = Path.of(arguments[0]);
        writeObject(run((CompiledModule) readObject(exchange), null).toArray(StepMessage[]::new), exchange);
    }

    static Path processorJar() {
        try {
            URL location = BuildStep.class.getProtectionDomain().getCodeSource().getLocation();
            return Path.of(location.toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static List<StepMessage> runHere(CompiledModule module, Diagnostics diagnostics) throws IOException {
        Options options = module.parseOptions(diagnostics);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            diagnostics.error(
                    Tag.CANNOT_READ,
                    "The build runs on a Java runtime without a compiler. Run it on a JDK, or give it a toolchain.");
        }
        if (compiler == null || diagnostics.hasErrors()) {
            return List.of();
        }
        WorkFolder work = new WorkFolder(module.workFolder().toPath());
        List<Path> inputs = new ArrayList<>(module.wholeClassPath());
        // Those of the other modules count as they are on the class path.
        module.sourceFolders().stream()
                .limit(1)
                .map(folder -> ResourceFiles.resourcesBeside(folder.toPath()))
                .filter(Objects::nonNull)
                .forEach(inputs::add);
        String context = module.encoding() + module.needsApplication();
        Fingerprint fingerprint = new Fingerprint(
                work.root(), options.with(Option.CHECK, "false"), context, inputs, List.of(work.root()));
        // An explanation is printed and not stored, so it needs a run.
        if (!module.options().containsKey("explain") && fingerprint.ifUnchanged() != null) {
            return List.of();
        }
        Fingerprint.forget(work.root());
        if (module.existingClassFolders().isEmpty()) {
            work.keep(null, List.of(), diagnostics);
            return List.of();
        }
        return load(module, compiler, new StepProcessor(module, options, work, fingerprint));
    }

    private static List<StepMessage> load(CompiledModule module, JavaCompiler compiler, StepProcessor processor)
            throws IOException {
        DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(said, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, module.wholeClassPath());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            // Nothing is written there. It is where the readers look for the module's resources first.
            File resources = module.resourceFolder();
            Path output = resources.isDirectory()
                    ? resources.toPath()
                    : module.existingClassFolders().get(0);
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
            String all = String.valueOf(Integer.MAX_VALUE);
            List<String> flags = List.of("-proc:only", "-Xmaxerrs", all, "-Xmaxwarns", all);
            // javac starts a processor only if it is given some class.
            JavaCompiler.CompilationTask task =
                    compiler.getTask(Writer.nullWriter(), files, said, flags, List.of("java.lang.Object"), null);
            task.setProcessors(List.of(processor));
            task.call();
        }
        List<StepMessage> messages = new ArrayList<>();
        for (javax.tools.Diagnostic<? extends JavaFileObject> each : said.getDiagnostics()) {
            // The compilation has given javac's own warnings about the class path.
            if (each.getKind() == javax.tools.Diagnostic.Kind.ERROR
                    || each.getCode().endsWith(".proc.messager")) {
                String place =
                        each.getLineNumber() > 0 ? each.getSource().getName() + ":" + each.getLineNumber() + ": " : "";
                messages.add(new StepMessage(
                        Diagnostic.Severity.valueOf(each.getKind().name()), place + each.getMessage(Locale.ROOT)));
            }
        }
        return messages;
    }

    /** A compiler reads the class files of its own version and older ones. */
    private static boolean isNeeded(Path toolchain) throws IOException {
        Path release = toolchain.resolve("release");
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                .matcher(Files.exists(release) ? Files.readString(release) : "");
        boolean isNewer = version.find()
                && Integer.parseInt(version.group(1)) > Runtime.version().feature();
        return isNewer || ToolProvider.getSystemJavaCompiler() == null;
    }

    private static List<StepMessage> runOn(Path toolchain, CompiledModule module) throws IOException {
        Path exchange = Files.createTempFile("schematic", null);
        try {
            writeObject(module, exchange);
            String launcher = toolchain.resolve("bin/java").toString();
            List<String> command =
                    List.of(launcher, "-cp", processorJar().toString(), BuildStep.class.getName(), exchange.toString());
            Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(java.getInputStream().readAllBytes(), UTF_8);
            if (java.onExit().join().exitValue() != 0) {
                throw new IOException(toolchain + " said: " + output.strip());
            }
            return List.of((StepMessage[]) readObject(exchange));
        } finally {
            Files.deleteIfExists(exchange);
        }
    }

    private static void writeObject(Object value, Path file) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(value);
        }
    }

    private static Object readObject(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return in.readObject();
        } catch (ClassNotFoundException otherJar) {
            throw new IOException(otherJar);
        }
    }
}
