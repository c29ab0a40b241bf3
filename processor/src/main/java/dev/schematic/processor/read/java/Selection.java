package dev.schematic.processor.read.java;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.ComponentScan;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.spring.Controllers;
import dev.schematic.processor.read.java.spring.WebSelection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the annotations of a project ask for. */
public final class Selection {
    static final String SCHEMATIC = "dev.schematic.Schematic";
    static final String CONSTANT = "dev.schematic.Constant";
    public static final String SOURCE = "dev.schematic.SchematicSource";

    /** One {@code @SchematicSource} that names files. */
    public record FileRequest(Element element, List<String> paths, String javaPackage) {}

    private final JavaClasses classes;
    private final Findings findings;
    private final Map<JavaClass, Site> types = new TreeMap<>(JavaClass.BY_NAME);
    private final Map<JavaClass, Site> constantHolders = new HashMap<>();
    private final Mappings mappings = new Mappings();
    private final List<FileRequest> files = new ArrayList<>();
    private final List<JavaClass> applications = new ArrayList<>();
    private final Map<PackageScan, Site> packages = new LinkedHashMap<>();
    private final Set<JavaClass> scanned = new HashSet<>();

    private @Nullable JavaClass envelope;

    /** @param carriers the types and packages that {@link #isCarrier} holds for, in a fixed order */
    public Selection(JavaClasses classes, List<Site> carriers, Diagnostics diagnostics) {
        this.classes = classes;

        this.findings = new Findings(diagnostics);
        for (Site carrier : carriers) {
            JavaClass javaClass = carrier.owner();
            Annotation source = javaClass == null || javaClass.has(SOURCE)
                    ? classes.annotationsOf(carrier.element()).find(SOURCE)
                    : null;
            if (source != null) {
                readSource(source, carrier);
            }
            if (javaClass != null && javaClass.has(SCHEMATIC)) {
                boolean application = ComponentScan.startsAt(javaClass);
                if (application) {
                    applications.add(javaClass);
                }
                if (!application || Controllers.isController(javaClass)) {
                    select(javaClass, Site.of(javaClass));
                }
            }
            if (javaClass != null && hasConstants(javaClass)) {
                constantHolders.put(javaClass, carrier);
            }
        }
        types.keySet().removeIf(this::isLeftOut);
    }

    /** Whether a type selects anything. */
    public static boolean isCarrier(JavaClass type) {
        return type.annotations().has(SCHEMATIC) || type.annotations().has(SOURCE) || hasConstants(type);
    }

    public static boolean isCarrier(PackageElement element) {
        return has(element, SOURCE);
    }

    /** The files that one element asks for; null where it asks for none. */
    public static @Nullable FileRequest fileRequestOf(Element element, JavaClasses classes) {
        Annotation source = classes.annotationsOf(element).find(SOURCE);
        return source == null || source.texts("value").isEmpty()
                ? null
                : new FileRequest(element, source.texts("value"), source.text("javaPackage", ""));
    }

    public List<FileRequest> files() {
        return files;
    }

    /** Classes that were generated from files get no declarations of their own, even where they are selected. */
    public void addStandIns(Map<String, Mappings.StandIn> byClassName) {
        mappings.addStandIns(byClassName);
        types.keySet().removeIf(type -> byClassName.containsKey(type.name()));
    }

    /** Takes the Boot applications among the classes, unless the annotations select types themselves. */
    public void defaultToApplications(List<JavaClass> candidates) {
        if (types.isEmpty() && applications.isEmpty() && packages.isEmpty()) {
            candidates.stream().filter(Application::isBootClass).forEach(applications::add);
        }
    }

    public boolean hasJava() {
        return !types.isEmpty() || !constantHolders.isEmpty() || !applications.isEmpty() || !packages.isEmpty();
    }

    /** The application that the selected types belong to. The caller closes it. */
    Application applicationOf(List<JavaClass> ownClasses, Supplier<ApplicationConfig> environment) {
        Predicate<String> selected = name -> packages.keySet().stream().anyMatch(scan -> scan.covers(name));
        return new Application(classes, ownClasses, applications, packages.isEmpty() ? null : selected, environment);
    }

    /** Adds what the packages and the application classes select. */
    void scan(Application application, ActiveBeans beans) {
        packages.forEach((scan, site) -> addPackages(scan, site, application));
        applications.forEach(start -> addApplication(start, application, beans));
        Site first = firstSelector(scan -> true);
        if (first != null && classes.classPath() == null) {
            findings.warning(
                    Tag.UNREAD_CONFIGURATION,
                    first,
                    "This compiler does not list its class path, so other modules were not searched, and their controllers and configuration may be missing. Build with javac.");
        }
    }

    private void addPackages(PackageScan scan, Site site, Application application) {
        List<JavaClass> found = scan.typesIn(application);
        String tree = "\"" + scan.root() + "..\"";
        if (found.isEmpty() && scan.withSubpackages()) {
            invalid(
                    site,
                    "names the packages " + tree + ", which have no types. Check the spelling and the class path.");
        } else if (found.isEmpty()) {
            String fix = "Check its spelling and the class path; to take its sub-packages, write " + tree + ".";
            invalid(site, "names the package \"" + scan.root() + "\", which has no types. " + fix);
        }
        ScannedTypes.wantedAmong(found).forEach(type -> addScanned(type, site));
        found.stream().filter(Selection::hasConstants).forEach(type -> addConstants(type, site));
    }

    private void addApplication(JavaClass start, Application application, ActiveBeans beans) {
        Site site = Site.of(start);
        List<JavaClass> controllers = beans.reachedFrom(start, Controllers.STEREOTYPES).stream()
                .filter(Controllers::isControllerBean)
                .toList();
        controllers.forEach(controller -> addScanned(controller, site));
        application.constantHolders().forEach(type -> addConstants(type, site));
        application.carrying(SCHEMATIC).stream()
                .filter(type -> !ComponentScan.startsAt(type) && !Controllers.isController(type))
                .filter(type -> type.kind() != ElementKind.ANNOTATION_TYPE)
                .forEach(type -> addScanned(type, site));
        for (Application.ScanDoubt doubt : application.scanDoubts()) {
            findings.reach(doubt.carrier(), site);
            findings.warning(
                    Tag.CONFIGURED_MAPPING,
                    Site.of(doubt.carrier()),
                    doubt.carrier().simpleName() + " " + doubt.cause()
                            + ", so the application may have other controllers than the client. Select them with @SchematicSource(packages = ...) and exclude.");
        }
        if (controllers.isEmpty()) {
            findings.warning(
                    Tag.ENDPOINT_LEFT_OUT,
                    site,
                    "The component scan of " + start.simpleName()
                            + " finds no controller. Check that their modules are on the class path at compile time.");
        }
    }

    private void addConstants(JavaClass type, Site site) {
        if (!isLeftOut(type)) {
            constantHolders.putIfAbsent(type, site);
        }
    }

    private void addScanned(JavaClass type, Site site) {
        if (!isLeftOut(type) && mappings.standInFor(type) == null && types.putIfAbsent(type, site) == null) {
            scanned.add(type);
        }
    }

    private boolean isLeftOut(JavaClass type) {
        return mappings.isExcluded(type.name()) || type.isDeleted();
    }

    WebSelection forControllers() {
        return new WebSelection(types, scanned, this::selectorOf, envelope);
    }

    private @Nullable Site selectorOf(JavaClass type) {
        return mappings.isExcluded(type.name()) ? null : firstSelector(scan -> scan.covers(type.packageName()));
    }

    /** An application class, or else the place that names a package which passes. */
    private @Nullable Site firstSelector(Predicate<PackageScan> test) {
        return applications.isEmpty()
                ? packages.keySet().stream()
                        .filter(test)
                        .findFirst()
                        .map(packages::get)
                        .orElse(null)
                : Site.of(applications.get(0));
    }

    /** Each with the place that selects it. */
    Map<JavaClass, Site> types() {
        return types;
    }

    Map<JavaClass, Site> constantHolders() {
        return constantHolders;
    }

    Mappings mappings() {
        return mappings;
    }

    private void readSource(Annotation source, Site site) {
        FileRequest request = fileRequestOf(site.element(), classes);
        if (request != null) {
            files.add(request);
        } else if (!source.text("javaPackage", "").isEmpty()) {
            invalid(site, "has a javaPackage but no files to generate Java from. Name them in value.");
        } else if (Stream.of("classes", "packages", "exclude", "mappings", "envelope")
                .allMatch(member -> source.value(member) == null)) {
            invalid(site, "selects nothing. Give it files, classes or packages.");
        }
        classesIn(source, "classes", site).forEach(listed -> select(listed, site));
        classesIn(source, "exclude", site).forEach(mappings::exclude);
        source.texts("packages").forEach(name -> packages.putIfAbsent(PackageScan.of(name), site));
        source.annotations("mappings").forEach(mapping -> readMapping(mapping, site));
        typeIn(source, "envelope").ifPresent(type -> readEnvelope(type, site));
    }

    /** Empty for the default, {@code void.class}. */
    private Optional<JavaType> typeIn(Annotation annotation, String member) {
        return annotation.types(member).stream()
                .filter(type -> type.getKind() != TypeKind.VOID)
                .findFirst()
                .map(classes::typeOf);
    }

    private void readEnvelope(JavaType stated, Site site) {
        String start = "has the envelope " + stated.simpleName();
        if (!stated.isClass() || stated.arguments().size() > 1) {
            String fix = "Name a class with one type parameter, such as Result<T>.";
            invalid(site, start + ", so it is not clear where the body goes. " + fix);
        } else if (envelope != null && !envelope.equals(stated.javaClass())) {
            String fix = "Keep one: it holds for the whole compilation.";
            invalid(site, start + ", and another has " + envelope.simpleName() + ". " + fix);
        } else {
            envelope = stated.javaClass();
        }
    }

    private List<JavaClass> classesIn(Annotation source, String member, Site site) {
        List<JavaClass> listed = classes.listedIn(source, member);
        if (source.value(member) instanceof List<?> written && written.size() != listed.size()) {
            String fix = "List only records, classes, interfaces and enums.";
            invalid(site, "has something in " + member + " that is not a class the compiler can find. " + fix);
        }
        return listed;
    }

    private void select(JavaClass javaClass, Site site) {
        if (javaClass.kind() == ElementKind.ANNOTATION_TYPE) {
            String cause = javaClass.simpleName() + " is an annotation, which is never written as JSON.";
            findings.error(Tag.INVALID_SOURCE, site, cause + " Select a record, class, interface or enum.");
        } else {
            types.putIfAbsent(javaClass, site);
        }
    }

    private void readMapping(Annotation mapping, Site site) {
        List<TypeMirror> from = mapping.types("from");
        JavaType to = typeIn(mapping, "to").orElse(null);
        String name = mapping.text("type", "");
        String module = mapping.text("importFrom", "");
        if (from.isEmpty()) {
            invalid(site, "has a mapping from a class that the compiler cannot find. Import it.");
            return;
        }
        JavaType mapped = classes.typeOf(from.get(0));
        String fault = null;
        if ((to == null) == name.isEmpty() || (to != null && !module.isEmpty())) {
            fault = "needs either to, for a Java type, or type and importFrom, for a front-end type.";
        } else if (to == null && !(module.isEmpty() ? Identifiers.isPath(name) : Identifiers.isBinding(name))) {
            fault = "has the type \"" + name
                    + "\", which is not a name. Declare that type in the front end, and name it here.";
        } else if (!mappings.add(mapped, new Mappings.Target(to, name, module))) {
            fault = "differs from another mapping of it. Keep one.";
        }
        if (fault != null) {
            findings.error(Tag.INVALID_MAPPING, site, "The mapping of " + mapped.simpleName() + " " + fault);
        }
    }

    private void invalid(Site site, String fault) {
        findings.error(Tag.INVALID_SOURCE, site, "@SchematicSource on " + site.describe() + " " + fault);
    }

    private static boolean hasConstants(JavaClass type) {
        for (Element member : type.enclosed()) {
            if (member.getKind().isField() && has(member, CONSTANT)) {
                return true;
            }
        }
        return type.annotations().has(CONSTANT);
    }

    private static boolean has(Element element, String annotation) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            TypeElement type = (TypeElement) mirror.getAnnotationType().asElement();
            if (type.getQualifiedName().toString().equals(annotation)) {
                return true;
            }
        }
        return false;
    }
}
