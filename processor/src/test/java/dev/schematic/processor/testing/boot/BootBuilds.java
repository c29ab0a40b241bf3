package dev.schematic.processor.testing.boot;

import dev.schematic.Schematic;
import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.List;

/** Builds against Spring Boot 4 and the common libraries, for tests that compile an application and do not start it. */
public final class BootBuilds {
    private BootBuilds() {}

    /** Its {@code Shop.java} has the everyday imports, and all its types are selected. */
    public static JavaBuild of(Path root, String shop, String properties) throws Exception {
        Libraries libraries = Libraries.of(new Application(Application.CASES.resolve("openapi_kinds"), Boot.V4));
        Libraries.resolve(List.of(libraries));
        JavaBuild build = new JavaBuild(root).isolate().dependOn(BuiltApplication.locationOf(Schematic.class));
        libraries.jars().forEach(build::dependOn);
        build.write("classes/application.properties", properties);
        return build.source("app/Main.java", BuiltApplication.MAIN)
                .source("app/Shop.java", BuiltApplication.IMPORTS + shop);
    }
}
