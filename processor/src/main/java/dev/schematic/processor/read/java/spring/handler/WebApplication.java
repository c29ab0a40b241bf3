package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.read.java.component.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.SubtypeIndex;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What surrounds the controllers: the kind of server, and the project's advices and configuration. Each is found once. */
public final class WebApplication {
    private static final String ADVICE = SpringAnnotation.WEB + "ControllerAdvice";

    private final JavaClasses classes;
    private final Settings settings;
    private final Supplier<List<JavaClass>> projectClasses;
    private final WebConfiguration configuration;
    private final Findings findings;
    private final boolean servlet;
    private final Map<JavaClass, List<Handler>> methodsByClass = new HashMap<>();
    private final SubtypeIndex subtypes;
    private @Nullable Map<JavaClass, SpringAnnotation> advices;

    /** The findings get what concerns the endpoints alone, and not the types. */
    public WebApplication(
            JavaClasses classes,
            Settings settings,
            Supplier<List<JavaClass>> projectClasses,
            WebConfiguration configuration,
            Findings findings) {
        this.configuration = configuration;
        this.classes = classes;
        this.settings = settings;
        this.projectClasses = projectClasses;
        this.findings = findings;
        subtypes = new SubtypeIndex(projectClasses);
        servlet = classes.find("org.springframework.web.servlet.DispatcherServlet") != null
                || classes.find("org.springframework.web.reactive.DispatcherHandler") == null;
    }

    public JavaClasses classes() {
        return classes;
    }

    public Settings settings() {
        return settings;
    }

    public Findings findings() {
        return findings;
    }

    /** Whether it runs on Spring MVC, and not on WebFlux. */
    public boolean isServlet() {
        return servlet;
    }

    /** The methods of a controller or an advice. */
    public List<Handler> methodsOf(JavaClass type) {
        return methodsByClass.computeIfAbsent(type, absent -> List.copyOf(Handler.allOf(type, findings)));
    }

    /** The controller's own methods with the annotation, and then those of its advices. */
    public List<Handler> methodsAround(JavaClass controller, String annotation) {
        return Stream.concat(Stream.of(controller), advicesOf(controller).stream())
                .distinct()
                .flatMap(type -> methodsOf(type).stream())
                .filter(method -> method.find(annotation) != null)
                .toList();
    }

    /** The project's concrete classes that are of this type. */
    public List<JavaClass> implementationsOf(String className) {
        return subtypes.of(className).stream()
                .filter(type -> !type.isAbstract())
                .toList();
    }

    public Set<JavaClass> advices() {
        return adviceAnnotations().keySet();
    }

    /** The advices that apply to a controller. */
    public List<JavaClass> advicesOf(JavaClass controller) {
        List<JavaClass> applying = new ArrayList<>();
        adviceAnnotations().forEach((type, advice) -> {
            if (applies(advice, controller)) {
                applying.add(type);
            }
        });
        return applying;
    }

    public WebConfiguration configuration() {
        return configuration;
    }

    List<JavaClass> carriersOf(String annotation) {
        return projectClasses.get().stream()
                .filter(type -> type.carries(annotation))
                .toList();
    }

    private Map<JavaClass, SpringAnnotation> adviceAnnotations() {
        if (advices == null) {
            advices = readAdvices();
        }
        return advices;
    }

    private Map<JavaClass, SpringAnnotation> readAdvices() {
        Map<JavaClass, SpringAnnotation> found = new LinkedHashMap<>();
        for (JavaClass type : carriersOf(ADVICE)) {
            SpringAnnotation advice = type.isAbstract() ? null : SpringAnnotation.on(type, ADVICE);
            if (advice != null) {
                found.put(type, advice);
            }
        }
        return found;
    }

    private static boolean applies(SpringAnnotation advice, JavaClass controller) {
        List<String> packages = new ArrayList<>(advice.texts("basePackages"));
        advice.classes("basePackageClasses").forEach(type -> packages.add(type.packageName()));
        List<JavaClass> supertypes = advice.classes("assignableTypes");
        List<JavaClass> marks = advice.classes("annotations");
        return (packages.isEmpty() && supertypes.isEmpty() && marks.isEmpty())
                || packages.stream()
                        .anyMatch(name -> controller.name().startsWith(name.endsWith(".") ? name : name + "."))
                || supertypes.stream().anyMatch(type -> controller.isSubtypeOf(type.name()))
                || marks.stream().anyMatch(mark -> SpringAnnotation.find(mark.name(), controller) != null);
    }
}
