package dev.schematic.processor.testing.boot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.Schematic;
import dev.schematic.processor.SchematicProcessor;
import dev.schematic.processor.SchematicProcessorClaims;
import dev.schematic.processor.testing.JavaBuild;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;

/**
 * An application that javac has compiled with our processor.
 *
 * @param root holds {@code src}, {@code classes}, and the generated files in {@code out}
 */
public record BuiltApplication(Application application, Path root, JavaBuild.Result result) {
    private static final String FORMATS = "typescript,zod,client,openapi";
    static final String IMPORTS =
            "import org.springframework.http.*; import org.springframework.web.bind.annotation.*; "
                    + "import org.springframework.context.annotation.*; import jakarta.validation.Valid; import jakarta.validation.constraints.*; ";
    static final String MAIN = """
            @SchematicSource(packages = "app")
            @org.springframework.boot.autoconfigure.SpringBootApplication
            class Main {}
            """;

    static BuiltApplication build(Application application, Path root) throws IOException, URISyntaxException {
        JavaBuild build = new JavaBuild(root).isolate();
        copyFiles(application, build);
        build.option("formats", FORMATS).option("outputDir", root.resolve("out"));
        application.header("options").forEach(option -> build.argument("-Aschematic." + option));

        List<Path> processorJars = Libraries.processorsOf(application).jars();
        build.dependOn(locationOf(Schematic.class));
        Libraries.of(application).jars().forEach(build::dependOn);
        processorJars.forEach(build::dependOn);
        try (URLClassLoader loader = BootHost.loaderOf(processorJars, ClassLoader.getPlatformClassLoader())) {
            List<Processor> processors = new ArrayList<>();
            ServiceLoader.load(Processor.class, loader).forEach(processors::add);

            processors.addAll(List.of(new SchematicProcessor(), new SchematicProcessorClaims()));
            return new BuiltApplication(application, root, build.compileWith(processors));
        }
    }

    static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    /** Whether there is a front end, and a client for it to call. */
    boolean runs() {
        return result.succeeded() && Files.exists(root.resolve("use.ts"));
    }

    private static void copyFiles(Application application, JavaBuild build) throws IOException {
        boolean hasMain = false;
        for (String path : application.files()) {
            byte[] bytes = application.text(path).getBytes(ISO_8859_1);
            if (path.endsWith(".java")) {
                String text = new String(bytes, UTF_8);
                hasMain |= text.matches("(?s).*\\bclass Main\\b.*");
                build.source("app/" + path, text.matches("(?sm).*^package .*") ? text : IMPORTS + text);
            } else {
                Files.write(
                        build.write(
                                path.endsWith(".ts") || path.equals("lombok.config") ? path : "classes/" + path, ""),
                        bytes);
            }
        }
        if (!hasMain) {
            build.source("app/Main.java", MAIN);
        }
        build.write("kit.ts", Files.readString(Application.CASES.resolve("kit.ts")));
    }
}
