package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.ResourceFiles;
import dev.schematic.processor.read.java.settings.FrameworkVersion;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The versions of Jackson, Spring and Spring Boot that the compiler is given. */
record ClassPathVersions(JavaClasses classes) {
    private static final String BOOT = "org.springframework.boot.";
    private static final Pattern MAJOR_AND_MINOR = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})");

    /** A jar without its manifest, as some builds make for compiling against, is known by its newest class. */
    FrameworkVersion spring() {
        JavaClass marker = classes.find("org.springframework.http.HttpStatus");
        FrameworkVersion stated = marker == null ? FrameworkVersion.ABSENT : ofJar(marker);
        if (marker == null || stated.isPresent()) {
            return stated;
        } else if (has("org.springframework.http.converter.HttpMessageConverters")) {
            return new FrameworkVersion(7, 0);
        } else if (has("org.springframework.http.converter.SmartHttpMessageConverter")) {
            return new FrameworkVersion(6, 2);
        } else if (has("org.springframework.web.client.RestClient")) {
            return new FrameworkVersion(6, 1);
        }
        return has("org.springframework.http.ProblemDetail") ? new FrameworkVersion(6, 0) : new FrameworkVersion(5, 3);
    }

    FrameworkVersion boot() {
        JavaClass marker = classes.find(BOOT + "SpringApplication");
        FrameworkVersion stated = marker == null ? FrameworkVersion.ABSENT : ofJar(marker);
        return marker == null || stated.isPresent()
                ? stated
                : new FrameworkVersion(has(BOOT + "EnvironmentPostProcessor") ? 4 : 3, 0);
    }

    /** Null where neither is there. Where both are, Boot's modules and its preference decide. */
    @Nullable
    Integer jackson(@Nullable String preferred) {
        boolean has3 = has(JacksonClasses.name(3, "databind.ObjectMapper"));
        if (!has(JacksonClasses.name(2, "databind.ObjectMapper"))) {
            return has3 ? 3 : null;
        }
        boolean takes2 = !has3
                || "jackson2".equalsIgnoreCase(preferred)
                || has(BOOT + "autoconfigure.jackson.JacksonAutoConfiguration")
                || (has(BOOT + "jackson2.autoconfigure.Jackson2AutoConfiguration")
                        && !has(BOOT + "jackson.autoconfigure.JacksonAutoConfiguration"));
        return takes2 ? 2 : 3;
    }

    private boolean has(String className) {
        return classes.find(className) != null;
    }

    private static FrameworkVersion ofJar(JavaClass member) {
        Matcher version = MAJOR_AND_MINOR.matcher(ResourceFiles.versionOfJar(member));
        return version.lookingAt()
                ? new FrameworkVersion(Integer.parseInt(version.group(1)), Integer.parseInt(version.group(2)))
                : FrameworkVersion.ABSENT;
    }
}
