package dev.schematic.processor.read.java.application;

import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The application's classes and beans, in all its modules. A jar or folder of the class path is one of its modules if it
 * has one of its components, or a class in a package that is scanned, is selected, or starts with the same domain as the
 * application class's. It holds the jars open until it is closed.
 */
public final class Application implements AutoCloseable {
    private static final String BOOT_APPLICATION = AutoConfigurations.PACKAGE + "SpringBootApplication";
    private static final String SERVICES = "META-INF/services/";

    private final JavaClasses classes;
    private final List<JavaClass> ownClasses;
    private final ClassHeaders headers;
    private final Predicate<String> selectedPackages;
    private final SortedSet<String> selectedNames;
    private final List<JavaClass> bootClasses;
    private final KnownStarters starters;
    private final ComponentSearch search;
    private @Nullable SortedSet<String> names;
    private @Nullable Map<String, List<ClassHeader>> bySupertype;
    private @Nullable Map<String, List<ClassHeader>> localBySupertype;

    /** Something in the carrier's {@code @ComponentScan} that is decided at run time, as the rest of a sentence. */
    public record ScanDoubt(JavaClass carrier, String cause) {}

    /**
     * @param marked the classes that start a component scan and have {@code @Schematic}
     * @param selectedPackages whether {@code @SchematicSource} selects a package; null where it selects none
     * @param environment asked for only if a scan has a placeholder
     */
    public Application(
            JavaClasses classes,
            List<JavaClass> ownClasses,
            List<JavaClass> marked,
            @Nullable Predicate<String> selectedPackages,
            Supplier<ApplicationConfig> environment) {
        this.classes = classes;
        this.ownClasses = ownClasses;
        this.selectedPackages = selectedPackages != null ? selectedPackages : name -> false;
        headers = new ClassHeaders(classes, ownClasses);
        try {
            selectedNames = selectedPackages != null ? headers.namesIn(selectedPackages) : new TreeSet<>();
            bootClasses = findBootClasses();
            List<JavaClass> starts =
                    Stream.concat(bootClasses.stream(), marked.stream()).toList();
            starters = new KnownStarters(starts);
            search = searchComponents(starts, environment);
        } catch (RuntimeException failure) {
            headers.close();
            throw failure;
        }
    }

    /** Whether it runs on Spring MVC, and not on WebFlux. */
    public static boolean isServlet(JavaClasses classes) {
        return classes.find("org.springframework.web.servlet.DispatcherServlet") != null
                || classes.find("org.springframework.web.reactive.DispatcherHandler") == null;
    }

    public static boolean isBootClass(JavaClass type) {
        return !type.isAbstract() && type.carries(BOOT_APPLICATION);
    }

    public JavaClasses classes() {
        return classes;
    }

    public ResourceFiles resources() {
        return ResourceFiles.of(classes, ownClasses);
    }

    /** The classes that this module lists for a service loader. */
    public List<JavaClass> services(String service) {
        ResourceFiles resources = resources();
        try {
            ResourceFiles.Found list =
                    resources.namesIn(SERVICES).contains(service) ? resources.find(SERVICES + service) : null;
            Stream<String> listed = list == null ? Stream.empty() : AutoConfigurations.namesIn(list.content());
            return listed.map(classes::findInternal).filter(Objects::nonNull).toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    /** Its {@code @SpringBootApplication} classes; none where this module is a library. */
    public List<JavaClass> bootClasses() {
        return bootClasses;
    }

    public ActiveBeans beans(ApplicationConfig environment) {
        return new ActiveBeans(headers, search, bootClasses, environment);
    }

    public List<ScanDoubt> scanDoubts() {
        return search.doubts();
    }

    /** Whether the class is in one of its modules. */
    public boolean contains(JavaClass type) {
        return type.isOwn() || (!type.isPlatform() && names().contains(type.internalName()));
    }

    /** The same by the name that a class file has for it. */
    public boolean contains(String internalName) {
        return names().contains(internalName)
                || headers.ownNames().contains(internalName.replaceFirst("(\\$[^/]*)?\\$\\d.*", ""));
    }

    /** The internal names of its concrete classes that are of a type, the type and anonymous ones among them. No class is loaded for it. */
    public List<String> implementationsOf(String internalName) {
        if (localBySupertype == null) {
            localBySupertype = index(headers.localClasses());
        }
        List<ClassHeader> local = localBySupertype.getOrDefault(internalName, List.of());
        return Stream.concat(below(internalName).stream(), local.stream())
                .filter(header -> !header.isAbstract())
                .map(ClassHeader::name)
                .toList();
    }

    /** Its named classes that are of a type, the type and abstract ones among them, in the order of their names. */
    public List<JavaClass> subtypesOf(String canonicalName) {
        return load(below(headers.nameFor(canonicalName)), header -> true);
    }

    /** Its classes that carry an annotation, beans or not. */
    public List<JavaClass> carrying(String annotation) {
        String name = headers.nameFor(annotation);
        return load(all(), header -> headers.carries(header, name));
    }

    /** The classes of its other modules that have a {@code @Constant}. */
    public List<JavaClass> constantHolders() {
        return load(
                all(), header -> header.hasConstants() && !headers.ownNames().contains(header.name()));
    }

    /** The selected packages that have a class, in any module. */
    public SortedSet<String> selectedPackages() {
        return new TreeSet<>(selectedNames.stream().map(ClassHeader::packageOf).toList());
    }

    /** The locations in {@code @PropertySource}. */
    public List<String> propertySources() {
        String name = "org.springframework.context.annotation.PropertySource";
        List<String> locations = new ArrayList<>();
        for (Component component : search.components()) {
            ClassHeader header = component.header();
            boolean hasSources = header.annotations().stream().anyMatch(each -> each.contains("/PropertySource"));
            JavaClass type = hasSources ? headers.load(header.name()) : null;
            if (type != null) {
                Annotation several = type.annotation(name + "s");
                Object stated = several != null ? several.value("value") : type.annotation(name);
                Annotation.itemsOf(stated, Annotation.class).forEach(each -> locations.addAll(each.texts("value")));
            }
        }
        return locations;
    }

    @Override
    public void close() {
        headers.close();
    }

    /** Those of this module, or else those in the selected packages. Of several, the marked ones count. */
    private List<JavaClass> findBootClasses() {
        List<JavaClass> found =
                ownClasses.stream().filter(Application::isBootClass).toList();
        if (found.isEmpty()) {
            String name = headers.nameFor(BOOT_APPLICATION);
            found = load(
                    headers.findAll(selectedNames), header -> !header.isAbstract() && headers.carries(header, name));
        }
        List<JavaClass> marked = found.stream()
                .filter(type -> type.has("dev.schematic.Schematic") || type.has("dev.schematic.SchematicSource"))
                .toList();
        return marked.isEmpty() ? found : marked;
    }

    private ComponentSearch searchComponents(List<JavaClass> starts, Supplier<ApplicationConfig> environment) {
        AutoConfigurations listed = new AutoConfigurations(headers, ownClasses);
        ComponentSearch found = new ComponentSearch(headers, starters, listed, environment);
        starts.forEach(start -> found.startAt(start.internalName()));
        if (bootClasses.isEmpty() && classes.find("org.springframework.stereotype.Component") != null) {
            found.addComponentsAmong(new TreeSet<>(headers.ownNames()));
            found.addComponentsAmong(selectedNames);
        }
        found.addAutoConfigurations();
        return found;
    }

    private SortedSet<String> names() {
        if (names == null) {
            Set<@Nullable ClassPathEntry> withComponents = new HashSet<>();
            for (Component component : search.components()) {
                withComponents.add(headers.entryOf(component.header().name()));
            }
            names = new TreeSet<>(headers.ownNames());
            boolean alone = selectedNames.isEmpty() && search.components().isEmpty();
            for (ClassPathEntry entry : alone ? List.<ClassPathEntry>of() : headers.entries()) {
                if (withComponents.contains(entry) || entry.packages().stream().anyMatch(this::isOurs)) {
                    names.addAll(entry.classNames());
                }
            }
        }
        return names;
    }

    private boolean isOurs(String packageName) {
        return selectedPackages.test(packageName)
                || starters.isOrganizations(packageName)
                || search.hasScanned(packageName);
    }

    private List<ClassHeader> all() {
        return headers.findAll(names());
    }

    private List<ClassHeader> below(String internalName) {
        if (bySupertype == null) {
            bySupertype = index(all());
        }
        return bySupertype.getOrDefault(internalName, List.of());
    }

    private Map<String, List<ClassHeader>> index(List<ClassHeader> some) {
        return headers.bySupertype(some, header -> List.of(header.name()));
    }

    private List<JavaClass> load(List<ClassHeader> among, Predicate<ClassHeader> test) {
        return among.stream()
                .filter(test)
                .map(header -> headers.load(header.name()))
                .filter(Objects::nonNull)
                .toList();
    }
}
