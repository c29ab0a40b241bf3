package dev.schematic.processor.testing.boot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.Schematic;
import dev.schematic.processor.SchematicProcessor;
import dev.schematic.processor.SchematicProcessorClaims;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Manual;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;

/**
 * An application that javac has compiled with our processor.
 *
 * @param root holds {@code src}, {@code classes}, and the generated files in {@code out}
 */
public record BuiltApplication(Application application, Path root, JavaBuild.Result result) {
    private static final String FORMATS = "typescript,zod,client,openapi";
    private static final Pattern MANUAL_FILE = Pattern.compile("(?s)<!-- file: (\\S+) -->\n```ts\n(.*?)```");
    static final String IMPORTS =
            "import org.springframework.http.*; import org.springframework.web.bind.annotation.*; "
                    + "import org.springframework.context.annotation.*; import jakarta.validation.Valid; import jakarta.validation.constraints.*; ";
    private static final String BOOT_CLASS =
            " @org.springframework.boot.autoconfigure.SpringBootApplication class Main {}";
    static final String MAIN = "@SchematicSource(packages = \"app\")" + BOOT_CLASS;

    static BuiltApplication build(Application application, Path root) throws IOException, URISyntaxException {
        JavaBuild build = new JavaBuild(root).isolate();
        JavaBuild module = new JavaBuild(root.resolve("lib")).isolate();
        copyFiles(application, build, module);
        if (KotlinBuild.isKotlin(application)) {
            return new BuiltApplication(application, root, KotlinBuild.run(application, build, FORMATS));
        }
        build.option("formats", FORMATS).option("outputDir", root.resolve("out"));
        application.header("options").forEach(option -> build.argument("-Aschematic." + option));

        List<Path> processorJars = Libraries.processorsOf(application).jars();
        for (JavaBuild each : List.of(module, build)) {
            each.dependOn(locationOf(Schematic.class));
            Libraries.of(application).jars().forEach(each::dependOn);
            processorJars.forEach(each::dependOn);
        }
        try (URLClassLoader loader = BootHost.loaderOf(processorJars, ClassLoader.getPlatformClassLoader())) {
            if (Files.exists(module.root())) {
                module.compileWith(processorsIn(loader)).assertClean();
                build.dependOn(module.jar(root.resolve(BootHost.MODULE)));
            }
            List<Processor> processors = processorsIn(loader);
            processors.addAll(List.of(new SchematicProcessor(), new SchematicProcessorClaims()));
            return new BuiltApplication(application, root, build.compileWith(processors));
        }
    }

    private static List<Processor> processorsIn(ClassLoader loader) {
        List<Processor> processors = new ArrayList<>();
        ServiceLoader.load(Processor.class, loader).forEach(processors::add);
        return processors;
    }

    static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    /** Whether there is a front end, and a client for it to call. */
    boolean runs() {
        return result.succeeded() && Files.exists(root.resolve("use.ts")) && !application.lacksBrowser();
    }

    private static void copyFiles(Application application, JavaBuild build, JavaBuild module) throws IOException {
        boolean hasMain = KotlinBuild.isKotlin(application);
        for (String path : application.files()) {
            byte[] bytes = application.text(path).getBytes(ISO_8859_1);
            String text = new String(bytes, UTF_8);
            String source = text.matches("(?sm).*^package .*") ? text : IMPORTS + text;
            if (path.startsWith("lib/") && path.endsWith(".java")) {
                module.source(path.substring("lib/".length()), source);
            } else if (path.startsWith("lib/")) {
                module.write("classes/" + path.substring("lib/".length()), text);
            } else if (path.endsWith(".java")) {
                hasMain |= text.matches("(?s).*\\bclass Main\\b.*");
                build.source("app/" + path, source);
            } else if (!path.endsWith(".kt")) {
                Files.write(
                        build.write(
                                path.endsWith(".ts") || path.equals("lombok.config") ? path : "classes/" + path, ""),
                        bytes);
            }
        }
        if (!hasMain) {
            boolean whole = application.header("select").contains("application");
            build.source("app/Main.java", whole ? "@Schematic" + BOOT_CLASS : MAIN);
        }
        for (String page : application.header("manual")) {
            Matcher block = MANUAL_FILE.matcher(Manual.page(page));
            while (block.find()) {
                build.write(block.group(1), block.group(2).replace("'./schematics", "'./out/schematics"));
            }
        }
        build.write("chromium.ts", Files.readString(Application.CASES.resolve("chromium.ts")));
        build.write("kit.ts", Files.readString(Application.CASES.resolve("kit.ts")));
    }
}
