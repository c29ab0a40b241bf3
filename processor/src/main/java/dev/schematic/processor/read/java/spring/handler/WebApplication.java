package dev.schematic.processor.read.java.spring.handler;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.flow.ApplicationRun;
import dev.schematic.processor.read.java.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What surrounds the controllers: the kind of server, and the application's advices and configuration. Each is found once. */
public final class WebApplication {
    private static final String ADVICE = SpringAnnotation.WEB + "ControllerAdvice";

    private final JavaClasses classes;
    private final Settings settings;
    private final Application application;
    private final ActiveBeans beans;
    private final WebConfiguration configuration;
    private final ApplicationRun code;
    private final Map<Handler, HandlerRun> runs = new HashMap<>();
    private final Findings findings;
    private final boolean servlet;
    private final Placeholders placeholders;
    private final Map<JavaClass, List<Handler>> methodsByClass = new HashMap<>();
    private @Nullable Map<JavaClass, SpringAnnotation> advices;

    /** The findings get what concerns the endpoints alone, and not the types. */
    public WebApplication(
            JavaClasses classes,
            Settings settings,
            Application application,
            ActiveBeans beans,
            ApplicationRun code,
            Findings findings) {
        configuration = new WebConfiguration(beans);
        this.code = code;
        this.classes = classes;
        this.settings = settings;
        this.application = application;
        this.beans = beans;
        this.findings = findings;
        placeholders = new Placeholders(
                settings.environment(), !application.bootClasses().isEmpty());
        servlet = Application.isServlet(classes);
    }

    public JavaClasses classes() {
        return classes;
    }

    /** Its classes, in all modules. */
    public Application modules() {
        return application;
    }

    public ActiveBeans beans() {
        return beans;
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
        return methodsByClass.computeIfAbsent(type, absent -> List.copyOf(Handler.allOf(type, findings, placeholders)));
    }

    /** The controller's own methods with the annotation, and then those of its advices. */
    public List<Handler> methodsAround(JavaClass controller, String annotation) {
        return Stream.concat(Stream.of(controller), advicesOf(controller).stream())
                .distinct()
                .flatMap(type -> methodsOf(type).stream())
                .filter(method -> method.find(annotation) != null)
                .toList();
    }

    /** The application's concrete classes that are of this type. */
    public List<JavaClass> implementationsOf(String className) {
        return application.subtypesOf(className).stream()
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

    public ApplicationRun code() {
        return code;
    }

    /** How each handler that has been followed ends. */
    public Map<Handler, HandlerRun> runs() {
        return runs;
    }

    public WebConfiguration configuration() {
        return configuration;
    }

    private Map<JavaClass, SpringAnnotation> adviceAnnotations() {
        if (advices == null) {
            advices = readAdvices();
        }
        return advices;
    }

    private Map<JavaClass, SpringAnnotation> readAdvices() {
        Map<JavaClass, SpringAnnotation> found = new LinkedHashMap<>();
        for (BeanDefinition bean : beans.with(ADVICE)) {
            JavaClass type = requireNonNull(bean.beanClass());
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
