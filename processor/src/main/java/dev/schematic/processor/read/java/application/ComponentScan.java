package dev.schematic.processor.read.java.application;

import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One {@code @ComponentScan}: the packages that it looks into, and the classes that pass its filters. */
public final class ComponentScan {
    static final String SCAN = "org.springframework.context.annotation.ComponentScan";

    private static final String COMPONENT = "org.springframework.stereotype.Component";

    private final ClassHeaders headers;
    private final Consumer<String> doubts;
    private final List<Pattern> roots = new ArrayList<>();
    private final List<Predicate<ClassHeader>> included = new ArrayList<>();
    private final List<Predicate<ClassHeader>> excluded = new ArrayList<>();
    private boolean skipsAutoConfigurations;

    /** @param doubts gets what is decided only at run time, as the rest of a sentence about the carrier */
    ComponentScan(
            SpringAnnotation scan,
            JavaClass carrier,
            ClassHeaders headers,
            Supplier<ApplicationConfig> environment,
            Consumer<String> doubts) {
        this.headers = headers;
        this.doubts = doubts;
        packagesOf(scan, carrier, environment).forEach(name -> roots.add(patternOf(name)));
        if (scan.isSet("useDefaultFilters")) {
            included.add(candidate -> isComponent(candidate, headers));
        }
        scan.annotations("includeFilters").forEach(filter -> addFilter(filter, included));
        scan.annotations("excludeFilters").forEach(filter -> addFilter(filter, excluded));
    }

    /** Whether it is a {@code @SpringBootApplication}, or scans for components in another way. */
    public static boolean startsAt(JavaClass type) {
        return !type.isRecord()
                && !on(type).isEmpty()
                && type.annotations().all().size() > 1;
    }

    public static boolean isComponent(JavaClass type) {
        return type.carries(COMPONENT);
    }

    static boolean isComponent(ClassHeader header, ClassHeaders headers) {
        return headers.carries(header, COMPONENT.replace('.', '/')) || headers.carries(header, "jakarta/inject/Named");
    }

    /** One that is written on the class takes the place of the one in {@code @SpringBootApplication}. */
    static List<SpringAnnotation> on(JavaClass type) {
        SpringAnnotation several = SpringAnnotation.on(type, SCAN + "s");
        SpringAnnotation one = SpringAnnotation.on(type, SCAN);
        return several != null
                ? several.annotations("value")
                : Stream.ofNullable(one).toList();
    }

    boolean reaches(String packageName) {
        return roots.stream().anyMatch(root -> root.matcher(packageName + ".").lookingAt());
    }

    boolean takes(ClassHeader candidate) {
        return candidate.isIndependent()
                && !candidate.isAbstract()
                && included.stream().anyMatch(filter -> filter.test(candidate))
                && excluded.stream().noneMatch(filter -> filter.test(candidate));
    }

    /** Whether it has Boot's filter that leaves them to be imported, after the application's own beans. */
    boolean skipsAutoConfigurations() {
        return skipsAutoConfigurations;
    }

    private List<String> packagesOf(SpringAnnotation scan, JavaClass carrier, Supplier<ApplicationConfig> environment) {
        List<String> names = new ArrayList<>();
        for (String text : scan.texts("basePackages")) {
            String resolved = text.contains("${") ? environment.get().resolve(text) : text;
            if (resolved == null) {
                doubts.accept("scans \"" + text + "\", which is filled in at run time");
            }
            names.addAll(List.of((resolved == null ? text : resolved).strip().split("[,;\\s]+", -1)));
        }
        scan.classes("basePackageClasses").forEach(type -> names.add(type.packageName()));
        return names.isEmpty() ? List.of(carrier.packageName()) : names;
    }

    /** Matches the start of a package's name with a dot after it. A step can be {@code **}, or have {@code *} in it. */
    private static Pattern patternOf(String name) {
        return Pattern.compile(Stream.of(name.split("\\.", -1))
                .filter(step -> !step.isEmpty())
                .map(step -> step.equals("**")
                        ? "(?:[^.]+\\.)*"
                        : Pattern.quote(step).replace("*", "\\E[^.]*\\Q") + "\\.")
                .collect(Collectors.joining()));
    }

    private void addFilter(SpringAnnotation filter, List<Predicate<ClassHeader>> filters) {
        List<String> names =
                filter.classes("classes").stream().map(JavaClass::internalName).toList();
        switch (filter.text("type")) {
            case "ANNOTATION" -> names.forEach(name -> filters.add(candidate -> headers.carries(candidate, name)));
            case "ASSIGNABLE_TYPE" ->
                filters.add(candidate -> !Collections.disjoint(headers.lineageOf(candidate.name()), names));
            case "REGEX" -> filter.texts("pattern").forEach(pattern -> addPattern(pattern, filters));
            default -> {
                // Boot's own filters leave out only test classes and auto-configurations.
                skipsAutoConfigurations |=
                        names.stream().anyMatch(name -> name.endsWith("/AutoConfigurationExcludeFilter"));
                if (names.isEmpty() || !names.stream().allMatch(name -> name.startsWith("org/springframework/boot/"))) {
                    doubts.accept("has a filter that is decided at run time");
                }
            }
        }
    }

    private void addPattern(String pattern, List<Predicate<ClassHeader>> filters) {
        try {
            Predicate<String> matches = Pattern.compile(pattern).asMatchPredicate();
            filters.add(candidate -> matches.test(candidate.name().replace('/', '.')));
        } catch (PatternSyntaxException invalid) {
            doubts.accept("has a filter whose pattern is no regular expression");
        }
    }
}
