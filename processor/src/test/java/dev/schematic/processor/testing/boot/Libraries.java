package dev.schematic.processor.testing.boot;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.testing.JavaBuild;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Some Maven artifacts with their dependencies, in the versions that Boot manages.
 *
 * @param artifacts as {@code group:name} or {@code group:name:version}
 */
record Libraries(Boot boot, List<String> artifacts) {
    private static final Path CACHE = Path.of("target/application-libraries").toAbsolutePath();
    private static final String STARTER = "org.springframework.boot:spring-boot-starter-";

    /** Applications with the same libraries share Spring's loaded classes, so all get what many need. */
    private static final List<String> COMMON = List.of(
            STARTER + "validation",
            "io.projectreactor:reactor-core",
            "io.swagger.core.v3:swagger-annotations-jakarta:2.2.56",
            "jakarta.persistence:jakarta.persistence-api",
            "org.jspecify:jspecify:1.0.0",
            "org.springframework.data:spring-data-commons");

    static Libraries of(Application application) {
        List<String> all = new ArrayList<>(COMMON);
        if (application.boot() == Boot.V4) {
            all.add("org.springframework.boot:spring-boot-data-commons");
        }
        all.addAll(application.header("uses"));
        if (!all.contains(STARTER + "webflux")) {
            all.add(STARTER + "web");
        }
        Map<String, String> byName = new TreeMap<>();
        all.forEach(artifact -> byName.put(artifact.split(":", -1)[1] + artifact.split(":", -1)[0], artifact));
        return new Libraries(application.boot(), List.copyOf(byName.values()));
    }

    /** Its other annotation processors, which it is also compiled against. */
    static Libraries processorsOf(Application application) {
        return new Libraries(application.boot(), application.header("processors"));
    }

    /** Has one run of Maven find all that no earlier run has. */
    static synchronized void resolve(Collection<Libraries> wanted) throws IOException, InterruptedException {
        // Tests run in two JVMs. Closing the channel releases the lock.
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(CACHE).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            resolveMissing(wanted);
        }
    }

    private static void resolveMissing(Collection<Libraries> wanted) throws IOException, InterruptedException {
        List<Libraries> missing = wanted.stream()
                .distinct()
                .filter(libraries -> !libraries.artifacts.isEmpty() && !Files.exists(libraries.listing()))
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        JavaBuild files = new JavaBuild(CACHE);
        missing.forEach(libraries -> files.write(libraries.id() + "/pom.xml", libraries.pom()));
        String modules =
                missing.stream().map(one -> "<module>" + one.id() + "</module>").collect(Collectors.joining());
        files.write("pom.xml", project(missing.get(0).boot, "all", "<modules>" + modules + "</modules>"));
        String home = System.getProperty("maven.home");
        String script = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
        ProcessBuilder maven = new ProcessBuilder(
                home == null ? script : Path.of(home, "bin", script).toString(),
                "--batch-mode",
                "--quiet",
                "-Dmaven.repo.local=" + System.getProperty("localRepository"),
                "-Dmdep.outputFile=classpath",
                "dependency:build-classpath");
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        Path log = CACHE.resolve("maven.log");
        int exitCode = maven.directory(CACHE.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertWithMessage(Files.readString(log)).that(exitCode).isEqualTo(0);
    }

    /** The file that holds the class path, once it is resolved. */
    Path listing() {
        return CACHE.resolve(id()).resolve("classpath");
    }

    List<Path> jars() throws IOException {
        return artifacts.isEmpty()
                ? List.of()
                : Stream.of(Files.readString(listing()).strip().split(File.pathSeparator))
                        .map(Path::of)
                        .toList();
    }

    private String id() {
        return "set-" + UUID.nameUUIDFromBytes((boot.version() + artifacts).getBytes(StandardCharsets.UTF_8));
    }

    private String pom() {
        StringBuilder dependencies = new StringBuilder();
        for (String artifact : artifacts) {
            String[] parts = artifact.split(":", -1);
            dependencies.append("<dependency><groupId>%s</groupId><artifactId>%s</artifactId>%s</dependency>"
                    .formatted(parts[0], parts[1], parts.length > 2 ? "<version>" + parts[2] + "</version>" : ""));
        }
        return project(boot, id(), "<dependencies>" + dependencies + "</dependencies>");
    }

    private static String project(Boot boot, String name, String content) {
        return """
                <project><modelVersion>4.0.0</modelVersion>
                <parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId>
                <version>%s</version><relativePath/></parent>
                <artifactId>%s</artifactId><packaging>pom</packaging>%s</project>
                """.formatted(boot.version(), name, content);
    }
}
