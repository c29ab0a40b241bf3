package dev.schematic.processor.render.java;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.link.Linker;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.file.schematic.SchematicReader;
import dev.schematic.processor.render.Renderers;
import dev.schematic.processor.render.code.GeneratedFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The Java and the TypeScript of one folder of schematics. */
final class GeneratedJava {
    static final JavaTarget WITH_ANNOTATIONS = new JavaTarget("api", true, true);
    static final JavaTarget BARE = new JavaTarget("api", false, false);

    private final Diagnostics diagnostics = new Diagnostics();
    private final Options options = Options.defaults(EntryPoint.PROCESSOR).with(Option.FORMATS, "typescript");
    private final Path root;
    private final JavaTarget target;
    private final Model model;
    private final JavaRenderer.Output output;

    /** @param schematics in YAML, which takes JSON too */
    GeneratedJava(Path root, JavaTarget target, List<String> schematics) throws IOException {
        this.root = root;
        this.target = target;
        List<Path> files = new ArrayList<>();
        for (String schematic : schematics) {
            files.add(Files.writeString(root.resolve(files.size() + ".yml"), schematic));
        }
        model = Linker.link(new SchematicReader(options, diagnostics).read(files), options, diagnostics);
        assertThat(messages()).isEmpty();
        output = JavaRenderer.render(model, target, diagnostics);
    }

    String messages() {
        return diagnostics.all().stream().map(Diagnostic::tagged).collect(Collectors.joining("\n"));
    }

    List<GeneratedFile> typeScript() {
        return Renderers.files(model, options, diagnostics);
    }

    /** Compiles in ASCII with every warning as an error, and with no more on the class path than the target has. */
    URLClassLoader compile(String... userClasses) throws IOException {
        Path classes = Files.createDirectories(root.resolve("classes"));
        String classPath = target.hasJackson()
                ? jarOf(JsonProperty.class) + File.pathSeparator + jarOf(Nullable.class)
                : classes.toString();
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-Xlint:all", "-Werror", "-encoding", "US-ASCII"));
        arguments.addAll(List.of("-cp", classPath, "-d", classes.toString()));
        Files.createDirectories(root.resolve("api"));
        for (GeneratedFile file : output.files()) {
            arguments.add(
                    Files.writeString(root.resolve(file.path()), file.text()).toString());
        }
        for (String source : userClasses) {
            arguments.add(Files.writeString(root.resolve("Use.java"), source).toString());
        }
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, null, complaints, arguments.toArray(String[]::new));
        assertThat(complaints.toString(UTF_8)).isEmpty();
        return new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
    }

    private static Path jarOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
