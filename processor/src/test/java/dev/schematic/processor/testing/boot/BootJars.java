package dev.schematic.processor.testing.boot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The jars of Boot's web starter, for a test that compiles or loads classes against them itself. */
public final class BootJars {
    private BootJars() {}

    public static synchronized List<Path> of(Boot boot) throws IOException, InterruptedException {
        Libraries.resolve(Stream.of(Boot.values()).map(BootJars::starterOf).toList());
        return starterOf(boot).jars();
    }

    /** Only Boot's own, for a build that has Spring and Jackson already. */
    public static List<Path> withoutLibraries(Boot boot) throws IOException, InterruptedException {
        return of(boot).stream()
                .filter(jar -> jar.getFileName().toString().startsWith("spring-boot"))
                .toList();
    }

    private static Libraries starterOf(Boot boot) {
        return new Libraries(boot, List.of("org.springframework.boot:spring-boot-starter-web"));
    }
}
