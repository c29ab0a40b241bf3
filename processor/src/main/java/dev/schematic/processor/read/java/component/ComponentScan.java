package dev.schematic.processor.read.java.component;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The beans that Spring finds from an application class, among the project's classes. */
public final class ComponentScan {
    private static final String CONTEXT = "org.springframework.context.annotation.";
    private static final String SCAN = CONTEXT + "ComponentScan";
    private static final String SCANS = CONTEXT + "ComponentScans";

    private final List<JavaClass> projectClasses;
    private final Findings findings;
    private final Set<JavaClass> beans = new LinkedHashSet<>();

    private record Filter(String type, List<JavaClass> classes, List<String> patterns) {}

    /** What is decided only at run time goes to the findings. */
    public ComponentScan(List<JavaClass> projectClasses, Findings findings) {
        this.projectClasses = projectClasses;
        this.findings = findings;
    }

    /** Whether it is a {@code @SpringBootApplication}, or scans for components in another way. */
    public static boolean startsAt(JavaClass type) {
        return !type.isRecord()
                && !scansOn(type).isEmpty()
                && type.annotations().all().size() > 1;
    }

    public static boolean isComponent(JavaClass type) {
        return type.carries("org.springframework.stereotype.Component");
    }

    /** The application class, and all that it leads to. */
    public List<JavaClass> beansOf(JavaClass application) {
        add(application);
        return List.copyOf(beans);
    }

    /** A bean can bring in more, with scans and imports of its own. */
    private void add(JavaClass bean) {
        if (!beans.add(bean)) {
            return;
        }
        for (SpringAnnotation scan : scansOn(bean)) {
            Predicate<String> reaches = reachOf(scan, bean);
            Predicate<JavaClass> passes = filtersOf(scan, bean);
            for (JavaClass candidate : projectClasses) {
                if (!beans.contains(candidate) && reaches.test(candidate.packageName()) && passes.test(candidate)) {
                    add(candidate);
                }
            }
        }
        SpringAnnotation imports = SpringAnnotation.on(bean, CONTEXT + "Import");
        if (imports != null) {
            imports.classes("value").stream().filter(JavaClass::isOwn).forEach(this::add);
        }
    }

    /** One that is written on the class takes the place of the one in {@code @SpringBootApplication}. */
    private static List<SpringAnnotation> scansOn(JavaClass type) {
        SpringAnnotation several = SpringAnnotation.on(type, SCANS);
        SpringAnnotation one = SpringAnnotation.on(type, SCAN);
        return several != null ? several.annotations("value") : one != null ? List.of(one) : List.of();
    }

    /** Whether the scan looks into a package. */
    private Predicate<String> reachOf(SpringAnnotation scan, JavaClass carrier) {
        List<Pattern> roots = packagesOf(scan, carrier);
        Map<String, Boolean> reached = new HashMap<>();
        return name -> reached.computeIfAbsent(
                name,
                absent ->
                        roots.stream().anyMatch(root -> root.matcher(name + ".").lookingAt()));
    }

    private List<Pattern> packagesOf(SpringAnnotation scan, JavaClass carrier) {
        List<String> names = new ArrayList<>();
        for (String text : scan.texts("basePackages")) {
            String resolved = text.replaceAll("\\$\\{[^:}]*:([^}]*)}", "$1");
            if (text.contains("${")) {
                warn(carrier, "scans \"" + text + "\", which is filled in at run time");
            }
            names.addAll(List.of(resolved.strip().split("[,;\\s]+", -1)));
        }
        scan.classes("basePackageClasses").forEach(type -> names.add(type.packageName()));
        return (names.isEmpty() ? List.of(carrier.packageName()) : names)
                .stream().map(ComponentScan::patternOf).toList();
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

    /** The annotation is read once, and not for each of the project's classes. */
    private Predicate<JavaClass> filtersOf(SpringAnnotation scan, JavaClass carrier) {
        boolean takesComponents = scan.isSet("useDefaultFilters");
        Predicate<JavaClass> included = anyOf(scan.annotations("includeFilters"), carrier);
        Predicate<JavaClass> excluded = anyOf(scan.annotations("excludeFilters"), carrier);
        return candidate -> candidate.isIndependent()
                && !candidate.isAbstract()
                && ((takesComponents && isComponent(candidate)) || included.test(candidate))
                && !excluded.test(candidate);
    }

    private Predicate<JavaClass> anyOf(List<SpringAnnotation> written, JavaClass carrier) {
        List<Filter> filters = written.stream()
                .map(filter -> new Filter(filter.text("type"), filter.classes("classes"), filter.texts("pattern")))
                .toList();
        return candidate -> {
            for (Filter filter : filters) {
                if (matches(filter, candidate, carrier)) {
                    return true;
                }
            }
            return false;
        };
    }

    private boolean matches(Filter filter, JavaClass candidate, JavaClass carrier) {
        List<JavaClass> listed = filter.classes();
        switch (filter.type()) {
            case "ANNOTATION" -> {
                return listed.stream().anyMatch(type -> candidate.carries(type.name()));
            }
            case "ASSIGNABLE_TYPE" -> {
                return listed.stream().anyMatch(type -> candidate.isSubtypeOf(type.name()));
            }
            case "REGEX" -> {
                try {
                    return filter.patterns().stream().anyMatch(candidate.binaryName()::matches);
                } catch (PatternSyntaxException invalid) {
                    warn(carrier, "has a filter whose pattern is no regular expression");
                }
            }
            default -> {
                // Boot's own filters leave out only test classes and auto-configurations.
                if (listed.isEmpty()
                        || !listed.stream().allMatch(type -> type.name().startsWith("org.springframework.boot."))) {
                    warn(carrier, "has a filter that is decided at run time");
                }
            }
        }
        return false;
    }

    private void warn(JavaClass carrier, String cause) {
        findings.warning(
                Tag.CONFIGURED_MAPPING,
                Site.of(carrier),
                carrier.simpleName() + " " + cause
                        + ", so the application may have other controllers than the client. Select them with @SchematicSource(packages = ...) and exclude.");
    }
}
