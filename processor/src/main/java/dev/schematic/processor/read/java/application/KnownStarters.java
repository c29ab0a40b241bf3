package dev.schematic.processor.read.java.application;

import dev.schematic.processor.read.java.element.JavaClass;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The libraries whose beans are not the application's. Our rules model what Spring's own do to the JSON. The others leave
 * it alone, and their controllers, such as a documentation page's, are no part of the API.
 */
final class KnownStarters {
    private static final List<String> PACKAGES = List.of(
            "org.springframework.",
            "cn.dev33.satoken.",
            "cn.hutool.",
            "com.alibaba.cloud.",
            "com.alibaba.druid.",
            "com.azure.spring.",
            "com.baomidou.",
            "com.github.pagehelper.",
            "com.github.xiaoymin.",
            "com.google.cloud.spring.",
            "com.mybatisflex.",
            "com.netflix.graphql.",
            "com.scalar.maven.",
            "com.ulisesbocchio.",
            "com.vaadin.",
            "de.codecentric.",
            "io.awspring.",
            "io.github.resilience4j.",
            "io.micrometer.",
            "io.opentelemetry.",
            "io.sentry.",
            "io.swagger.",
            "net.javacrumbs.shedlock.",
            "org.apache.camel.",
            "org.apache.dubbo.",
            "org.apache.rocketmq.",
            "org.apache.shiro.",
            "org.jobrunr.",
            "org.mybatis.",
            "org.redisson.",
            "org.springdoc.",
            "org.zalando.logbook.",
            "springfox.",
            "tk.mybatis.");

    /** Each has the packages of many owners. */
    private static final List<String> HOSTS = List.of("com.gitee.", "com.github.", "io.gitee.", "io.github.");

    private final Set<String> organizations;

    /** An application may itself lie below one of these packages, as Spring's samples do. */
    KnownStarters(List<JavaClass> applicationClasses) {
        organizations = applicationClasses.stream()
                .map(JavaClass::packageName)
                .filter(name -> !name.isEmpty())
                .map(KnownStarters::organizationOf)
                .collect(Collectors.toSet());
    }

    boolean have(String packageName) {
        return isBelow(packageName, PACKAGES) && !isOrganizations(packageName);
    }

    /** Whether it starts with the same domain as the application's package, such as {@code com.example}. */
    boolean isOrganizations(String packageName) {
        return isBelow(packageName, organizations);
    }

    private static String organizationOf(String packageName) {
        long steps = Stream.concat(PACKAGES.stream(), HOSTS.stream())
                .filter((packageName + ".")::startsWith)
                .mapToLong(shared -> shared.split("\\.", -1).length)
                .findFirst()
                .orElse(2);
        return Stream.of(packageName.split("\\.", -1)).limit(steps).collect(Collectors.joining(".", "", "."));
    }

    private static boolean isBelow(String packageName, Iterable<String> roots) {
        String dotted = packageName + ".";
        for (String root : roots) {
            if (dotted.startsWith(root)) {
                return true;
            }
        }
        return false;
    }
}
