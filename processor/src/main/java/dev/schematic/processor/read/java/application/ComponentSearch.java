package dev.schematic.processor.read.java.application;

import dev.schematic.processor.read.java.application.Component.Source;
import dev.schematic.processor.read.java.application.Component.Stage;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the components as Spring does, whatever their conditions: by scans, imports and nesting, in every module. */
final class ComponentSearch {
    private static final String IMPORT = "org.springframework.context.annotation.Import";
    private static final String IMPORT_AUTO = AutoConfigurations.PACKAGE + "ImportAutoConfiguration";
    private static final List<String> LEADS = Stream.of(
                    IMPORT, IMPORT_AUTO, ComponentScan.SCAN, ComponentScan.SCAN + "s")
            .map(name -> name.replace('.', '/'))
            .toList();
    private static final List<String> SELECTORS = List.of(
            "org/springframework/context/annotation/ImportSelector",
            "org/springframework/context/annotation/ImportBeanDefinitionRegistrar");

    private final ClassHeaders headers;
    private final KnownStarters starters;
    private final AutoConfigurations listed;
    private final Supplier<ApplicationConfig> environment;
    private final Map<String, Component> components = new LinkedHashMap<>();
    private final Map<Component, Integer> positions = new HashMap<>();
    private final Map<String, List<Component>> byBeanType = new HashMap<>();
    private final List<ComponentScan> scans = new ArrayList<>();
    private final List<Application.ScanDoubt> doubts = new ArrayList<>();
    private Stage stage = Stage.APPLICATION;

    ComponentSearch(
            ClassHeaders headers,
            KnownStarters starters,
            AutoConfigurations listed,
            Supplier<ApplicationConfig> environment) {
        this.headers = headers;
        this.starters = starters;
        this.listed = listed;
        this.environment = environment;
    }

    /** In the order in which Spring registers them. */
    Collection<Component> components() {
        return components.values();
    }

    @Nullable
    Component find(JavaClass type) {
        return components.get(type.internalName());
    }

    /** Those that have a bean of one of these types, in order. The search has to be over. */
    Stream<Component> withBeansOf(List<String> names) {
        if (byBeanType.isEmpty()) {
            byBeanType.putAll(headers.bySupertype(components(), Component::beanTypes));
        }
        return names.stream()
                .flatMap(name -> byBeanType.getOrDefault(name, List.of()).stream())
                .distinct()
                .sorted(Comparator.comparingInt(this::positionOf));
    }

    int positionOf(Component component) {
        return positions.getOrDefault(component, 0);
    }

    List<Application.ScanDoubt> doubts() {
        return doubts;
    }

    boolean hasScanned(String packageName) {
        return !starters.have(packageName) && scans.stream().anyMatch(scan -> scan.reaches(packageName));
    }

    void startAt(String name) {
        add(name, new Source(null, true));
    }

    /** For a module without an application class: the scan of some other module is taken to find all these. */
    void addComponentsAmong(Collection<String> names) {
        for (String name : names) {
            ClassHeader header = headers.find(name);
            if (header != null && !header.isAbstract() && ComponentScan.isComponent(header, headers)) {
                startAt(name);
            }
        }
    }

    void addAutoConfigurations() {
        if (listed.areAll(this::isKnownStarters)) {
            return;
        }
        stage = Stage.BEFORE_BOOTS_MAPPER;
        for (String name : listed.inOrder()) {
            if (!isKnownStarters(name)) {
                startAt(name);
            } else if (name.matches("org/springframework/boot/.*/Jackson2?AutoConfiguration")) {
                stage = Stage.AFTER_BOOTS_MAPPER;
            }
        }
    }

    private void add(String name, Source source) {
        Component known = components.get(name);
        if (known != null) {
            known.sources().add(source);
            return;
        }
        ClassHeader header = headers.find(name);
        if (header == null || (stage != Stage.APPLICATION && !listed.hasRequiredClasses(header))) {
            return;
        }
        Component component = new Component(header, headers, stage);
        component.sources().add(source);
        components.put(name, component);
        for (String ancestor : headers.lineageOf(name)) {
            ClassHeader declaring = isKnownStarters(ancestor) ? null : headers.find(ancestor);
            if (declaring != null) {
                follow(declaring, component);
            }
        }
        // Its beans are registered after those of the classes that it leads to.
        components.remove(name);
        components.put(name, component);
        positions.put(component, positions.size());
    }

    private void follow(ClassHeader declaring, Component component) {
        Source source = new Source(component, true);
        for (String nested : declaring.nested()) {
            ClassHeader header = headers.find(nested);
            if (header != null && isConfiguration(header)) {
                add(nested, source);
            }
        }
        JavaClass type = leadsOn(declaring) ? headers.load(declaring.name()) : null;
        if (type == null) {
            return;
        }
        Consumer<String> doubt = cause -> doubts.add(new Application.ScanDoubt(type, cause));
        for (SpringAnnotation annotation : ComponentScan.on(type)) {
            scan(new ComponentScan(annotation, type, headers, environment, doubt), source);
        }
        Stream.of(IMPORT, IMPORT_AUTO)
                .flatMap(name -> SpringAnnotation.allOn(type, name).stream())
                .flatMap(annotation -> annotation.classes("value").stream())
                .forEach(imported -> addImport(imported, component));
    }

    private void scan(ComponentScan scan, Source source) {
        scans.add(scan);
        for (String name : headers.namesIn(scan::reaches)) {
            ClassHeader header = isKnownStarters(name) ? null : headers.find(name);
            if (header != null && scan.takes(header) && !(scan.skipsAutoConfigurations() && listed.include(header))) {
                add(name, source);
            }
        }
    }

    /** What a selector or a registrar adds is decided by its code, so each configuration that it names may be there. */
    private void addImport(JavaClass imported, Component importer) {
        String name = imported.internalName();
        Set<String> lineage = isKnownStarters(name) ? Set.of() : headers.lineageOf(name);
        if (SELECTORS.stream().anyMatch(lineage::contains)) {
            headers.mentionedBy(name).stream()
                    .filter(this::isConfiguration)
                    .map(ClassHeader::name)
                    .filter(Predicate.not(this::isKnownStarters))
                    .forEach(candidate -> add(candidate, new Source(importer, false)));
        } else if (!lineage.isEmpty()) {
            add(name, new Source(importer, true));
        }
    }

    private boolean isConfiguration(ClassHeader header) {
        return !header.isAbstract()
                && (ComponentScan.isComponent(header, headers)
                        || !header.beanTypes().isEmpty()
                        || leadsOn(header));
    }

    private boolean leadsOn(ClassHeader header) {
        return LEADS.stream().anyMatch(lead -> headers.carries(header, lead));
    }

    private boolean isKnownStarters(String name) {
        return name.startsWith("java/")
                || (starters.have(ClassHeader.packageOf(name))
                        && !headers.ownNames().contains(name));
    }
}
