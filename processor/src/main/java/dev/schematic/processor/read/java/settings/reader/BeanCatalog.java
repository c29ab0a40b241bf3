package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.read.java.component.ComponentScan;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.settings.file.ApplicationConfig;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The beans that the project declares, whatever their conditions. */
final class BeanCatalog {
    static final String BEAN = "org.springframework.context.annotation.Bean";
    static final String QUALIFIER = "org.springframework.beans.factory.annotation.Qualifier";

    private static final String APPLICATION = "org.springframework.boot.autoconfigure.SpringBootApplication";

    private final List<JavaClass> projectClasses;
    private final List<JavaClass> applications = new ArrayList<>();
    private final Set<JavaClass> components = new LinkedHashSet<>();
    private final List<BeanDefinition> definitions = new ArrayList<>();

    /** Without an application class in the project, every component counts: some other module's scan finds them. */
    BeanCatalog(List<JavaClass> projectClasses) {
        this.projectClasses = new ArrayList<>(projectClasses);
        for (JavaClass candidate : projectClasses) {
            if (candidate.annotation(APPLICATION) != null) {
                applications.add(candidate);
            }
        }
        if (applications.size() > 1 && applications.stream().anyMatch(BeanCatalog::isMarked)) {
            applications.removeIf(application -> !isMarked(application));
        }
        for (JavaClass application : applications) {
            List<JavaClass> own = scan(application);
            List<JavaClass> siblings = SiblingConfigurations.of(application, own);
            this.projectClasses.addAll(siblings);
            components.addAll(siblings.isEmpty() ? own : scan(application));
            for (JavaClass component : own) {
                Annotation imports = component.annotation("org.springframework.context.annotation.Import");
                (imports == null ? List.<JavaClass>of() : component.classes().listedIn(imports, "value"))
                        .stream()
                                .filter(imported -> !imported.name().startsWith("org.springframework."))
                                .forEach(components::add);
            }
        }
        for (JavaClass candidate : this.projectClasses) {
            if (applications.isEmpty()
                    ? !candidate.isAbstract() && ComponentScan.isComponent(candidate)
                    : candidate.has("org.springframework.boot.autoconfigure.AutoConfiguration")) {
                components.add(candidate);
            }
        }
        for (JavaClass component : components) {
            definitions.add(new BeanDefinition(component, null));
            beanMethodsOf(component).forEach(method -> definitions.add(new BeanDefinition(component, method)));
        }
    }

    private List<JavaClass> scan(JavaClass application) {
        return new ComponentScan(projectClasses, new Findings(new Diagnostics())).beansOf(application);
    }

    private static boolean isMarked(JavaClass application) {
        return application.annotations().has("dev.schematic.Schematic")
                || application.annotations().has("dev.schematic.SchematicSource");
    }

    private static List<JavaMember> beanMethodsOf(JavaClass component) {
        List<JavaMember> methods = new ArrayList<>();
        addMethods(component, component, methods);
        for (JavaType ancestor : component.ancestors().values()) {
            addMethods(component, ancestor.javaClass(), methods);
        }
        return methods;
    }

    private static void addMethods(JavaClass component, JavaClass declaring, List<JavaMember> methods) {
        for (JavaMember member :
                declaring.isOwn() || declaring.equals(component) ? declaring.members() : List.<JavaMember>of()) {
            if (member.annotations().has(BEAN)
                    && (declaring.equals(component)
                            || member.equals(component.method(member.name(), member.parameterCount())))) {
                methods.add(member);
            }
        }
    }

    List<JavaClass> applications() {
        return applications;
    }

    List<BeanDefinition> definitions() {
        return definitions;
    }

    List<JavaClass> projectClasses() {
        return projectClasses;
    }

    /** The classes with an annotation that Boot looks for below the application's package, beans or not. */
    List<JavaClass> scanned(String annotation) {
        return projectClasses.stream()
                .filter(candidate -> candidate.annotation(annotation) != null)
                .filter(candidate -> applications.isEmpty()
                        || applications.stream()
                                .anyMatch(application -> candidate.name().startsWith(application.packageName() + ".")))
                .toList();
    }

    /** The locations in {@code @PropertySource}. */
    List<String> propertySources() {
        String name = "org.springframework.context.annotation.PropertySource";
        List<String> locations = new ArrayList<>();
        for (JavaClass component : components) {
            Annotation one = component.annotation(name);
            Annotation several = component.annotation(name + "s");
            for (Annotation source : several != null
                    ? several.annotations("value")
                    : one != null ? List.of(one) : List.<Annotation>of()) {
                locations.addAll(source.texts("value"));
            }
        }
        return locations;
    }

    /** Whether the application turns Boot's set-up of Jackson off. */
    boolean excludesJackson(ApplicationConfig config) {
        List<String> excluded = new ArrayList<>();
        config.itemsOf("spring.autoconfigure.exclude").forEach(item -> excluded.add(String.valueOf(item.text())));
        for (JavaClass application : applications) {
            Annotation annotation = requireNonNull(application.annotations().find(APPLICATION));
            excluded.addAll(annotation.texts("excludeName"));
            application.classes().listedIn(annotation, "exclude").forEach(type -> excluded.add(type.name()));
        }
        return excluded.stream().anyMatch(name -> name.endsWith(".JacksonAutoConfiguration"));
    }
}
