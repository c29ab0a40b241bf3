package dev.schematic.processor.testing.boot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The JVM that starts one application after the other, and lets Node run each one's front end against it. Loading Spring
 * takes longer than all else, so applications with the same libraries share a class loader. It needs only the JDK.
 */
final class BootHost {
    /** In an application's folder: the file that lists its libraries, and then its arguments, each on a line. */
    static final String LAUNCH = "launch.txt";

    /** There too, if it has one: the jar of its other module. */
    static final String MODULE = "lib.jar";

    /** Written there: why it failed, or nothing. */
    static final String VERDICT = "verdict.txt";

    private static final List<String> ARGUMENTS = List.of(
            "--server.port=0",
            "--server.address=127.0.0.1",
            "--server.shutdown=immediate",
            "--spring.main.banner-mode=off",
            "--spring.main.register-shutdown-hook=false",
            "--logging.level.root=warn");

    private final Map<String, ClassLoader> loadersByListing = new HashMap<>();

    private BootHost() {}

    /** Runs the application in each folder. */
    public static void main(String[] folders) throws IOException {
        BootHost host = new BootHost();
        for (String folder : folders) {
            Path root = Path.of(folder);
            try (PrintStream log = new PrintStream(root.resolve("server.log").toFile(), UTF_8)) {
                System.setOut(log);
                System.setErr(log);
                Files.writeString(root.resolve(VERDICT), host.run(root));
            }
        }
        // An application may have left threads behind.
        System.exit(0);
    }

    static URLClassLoader loaderOf(List<Path> classPath, ClassLoader parent) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), parent);
    }

    private String run(Path root) throws IOException {
        List<String> launch = Files.readAllLines(root.resolve(LAUNCH));
        String[] arguments =
                Stream.concat(ARGUMENTS.stream(), launch.stream().skip(1)).toArray(String[]::new);
        try (URLClassLoader loader =
                loaderOf(List.of(root.resolve("classes"), root.resolve(MODULE)), librariesIn(launch.get(0)))) {
            Thread.currentThread().setContextClassLoader(loader);
            try (AutoCloseable context = (AutoCloseable) loader.loadClass("org.springframework.boot.SpringApplication")
                    .getMethod("run", Class.class, String[].class)
                    .invoke(null, loader.loadClass("app.Main"), arguments)) {
                Object environment =
                        context.getClass().getMethod("getEnvironment").invoke(context);
                return runFrontEnd(
                        root,
                        environment
                                .getClass()
                                .getMethod("getProperty", String.class)
                                .invoke(environment, "local.server.port"));
            }
        } catch (Exception | LinkageError failure) {
            failure.printStackTrace(System.err);
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            return "The application failed: " + cause;
        }
    }

    private ClassLoader librariesIn(String listing) throws IOException, ReflectiveOperationException {
        ClassLoader loader = loadersByListing.get(listing);
        if (loader == null) {
            String[] jars = Files.readString(Path.of(listing)).strip().split(File.pathSeparator, -1);
            loader = loaderOf(Stream.of(jars).map(Path::of).toList(), ClassLoader.getPlatformClassLoader());
            loadersByListing.put(listing, loader);
            // A JVM takes only one such factory, and each copy of Tomcat would install its own.
            String factory = "org.apache.catalina.webresources.TomcatURLStreamHandlerFactory";
            if (loader.getResource(factory.replace('.', '/') + ".class") != null) {
                loader.loadClass(factory).getMethod("disable").invoke(null);
            }
        }
        return loader;
    }

    private static String runFrontEnd(Path root, Object port) throws IOException, InterruptedException {
        Path log = root.resolve("node.log");
        ProcessBuilder node = new ProcessBuilder("node", "--enable-source-maps", "use.js").directory(root.toFile());
        node.environment().put("BASE_URL", "http://127.0.0.1:" + port);
        Process process =
                node.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            return "use.ts did not end";
        }
        return process.exitValue() == 0 ? "" : "use.ts failed: " + Files.readString(log);
    }
}
