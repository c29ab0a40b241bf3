package dev.schematic.processor.read.java.spring.handler;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What surrounds the controllers: the kind of server, and the application's advices and properties. Each is found once. */
public final class WebApplication {
    private static final String ADVICE = SpringAnnotation.WEB + "ControllerAdvice";

    private final JsonBodies bodies;
    private final Application modules;
    private final ActiveBeans beans;
    private final Findings findings;
    private final boolean servlet;
    private final SpringAnnotation blank;
    private final Map<Handler, HandlerRun> runs = new HashMap<>();
    private final Map<JavaClass, List<Handler>> methodsByClass = new HashMap<>();
    private @Nullable Map<JavaClass, SpringAnnotation> advices;

    /** The findings get what concerns the endpoints alone, and not the types. */
    public WebApplication(JsonBodies bodies, Application modules, ActiveBeans beans, Findings findings) {
        this.bodies = bodies;
        this.modules = modules;
        this.beans = beans;
        this.findings = findings;
        servlet = Application.isServlet(bodies.jackson().classes());
        blank = SpringAnnotation.of(
                new Annotation("blank", Map.of()), bodies.jackson().classes());
    }

    public JsonBodies bodies() {
        return bodies;
    }

    public JavaClasses classes() {
        return bodies.jackson().classes();
    }

    public Settings settings() {
        return bodies.jackson().settings();
    }

    /** Its classes, in all modules. */
    public Application modules() {
        return modules;
    }

    public ActiveBeans beans() {
        return beans;
    }

    public Findings findings() {
        return findings;
    }

    public void warn(Tag tag, Site site, String message) {
        findings.warning(tag, site, message);
    }

    /** Reports what follows the class's name in a message. */
    public void warn(Tag tag, JavaClass subject, String predicate) {
        findings.warning(tag, Site.of(subject), subject.simpleName() + " " + predicate);
    }

    /** Whether it runs on Spring MVC, and not on WebFlux. */
    public boolean isServlet() {
        return servlet;
    }

    /** A class that is known to be there. */
    public JavaType typeNamed(String className) {
        return requireNonNull(classes().find(className)).asType();
    }

    /** {@code Void}, which is written as null. */
    public JavaType voidType() {
        return typeNamed("java.lang.Void");
    }

    /** The annotation, or else one whose members are all empty. */
    public SpringAnnotation orBlank(@Nullable SpringAnnotation annotation) {
        return annotation != null ? annotation : blank;
    }

    /** How each handler that has been followed ends. */
    public Map<Handler, HandlerRun> runs() {
        return runs;
    }

    /** The methods of a controller or an advice. */
    public List<Handler> methodsOf(JavaClass type) {
        return methodsByClass.computeIfAbsent(type, absent -> Handler.allOf(type, this));
    }

    /** The controller's mapped methods. */
    public List<Handler> handlersOf(JavaClass controller) {
        return Lists.filter(methodsOf(controller), Handler::isMapped);
    }

    /** The controller's own methods with one of Spring's web annotations, and then those of its advices. */
    public List<Handler> methodsAround(JavaClass controller, String simpleName) {
        Set<JavaClass> owners = new LinkedHashSet<>(Lists.concat(List.of(controller), advicesOf(controller)));
        String annotation = SpringAnnotation.WEB + simpleName;
        return Lists.filter(Lists.flatMap(owners, this::methodsOf), method -> method.find(annotation) != null);
    }

    /** The application's concrete classes that are of this type. */
    public List<JavaClass> implementationsOf(String className) {
        return Lists.filter(modules.subtypesOf(className), type -> !type.isAbstract());
    }

    /** Each with its {@code @ControllerAdvice}. */
    public Map<JavaClass, SpringAnnotation> advices() {
        if (advices == null) {
            advices = new LinkedHashMap<>();
            for (BeanDefinition bean : beans.with(ADVICE)) {
                JavaClass type = requireNonNull(bean.beanClass());
                SpringAnnotation advice = type.isAbstract() ? null : SpringAnnotation.on(type, ADVICE);
                if (advice != null) {
                    advices.put(type, advice);
                }
            }
        }
        return advices;
    }

    /** The advices that apply to a controller. */
    public List<JavaClass> advicesOf(JavaClass controller) {
        return Lists.filter(
                advices().keySet(), type -> applies(requireNonNull(advices().get(type)), controller));
    }

    private static boolean applies(SpringAnnotation advice, JavaClass controller) {
        List<String> packages = new ArrayList<>(advice.texts("basePackages"));
        advice.classes("basePackageClasses").forEach(type -> packages.add(type.packageName()));
        List<JavaClass> supertypes = advice.classes("assignableTypes");
        List<JavaClass> marks = advice.classes("annotations");
        return (packages.isEmpty() && supertypes.isEmpty() && marks.isEmpty())
                || packages.stream().anyMatch(name -> isBelow(controller, name))
                || supertypes.stream().anyMatch(type -> controller.isSubtypeOf(type.name()))
                || marks.stream().anyMatch(mark -> SpringAnnotation.find(mark.name(), controller) != null);
    }

    public static boolean isBelow(JavaClass controller, String packageName) {
        return controller.name().startsWith(packageName.endsWith(".") ? packageName : packageName + ".");
    }

    /**
     * Fills in the placeholders of a mapping from the application's files.
     *
     * @param doubts gets the rest of a sentence about the handler or the controller
     */
    String resolve(String text, Consumer<String> doubts) {
        if (!text.contains("${") && !text.contains("#{")) {
            return text;
        }
        String resolved = settings().environment().resolve(text);
        String quoted = "\"" + text + "\"";
        if (resolved == null) {
            throw new UnsupportedEndpointException(
                    quoted
                            + " is filled in at run time. Set the property in the application's files, or give the placeholder a default.");
        } else if (resolved.contains("#{")) {
            throw new UnsupportedEndpointException(quoted + " has an expression. Use a constant or a placeholder.");
        } else if (modules.bootClasses().isEmpty()) {
            // This is a library, whose application has files that are out of sight.
            doubts.accept(
                    "has the placeholder in " + quoted + ", and the client takes it as \"" + resolved
                            + "\", which is wrong if the application sets it otherwise. Generate in the application's module, or use a constant.");
        } else if (settings().environment().matchesProfiles(List.of()) == null) {
            doubts.accept(
                    "has the placeholder in " + quoted
                            + ", and the profiles that may set it are chosen at run time. Name those to generate for with -Aschematic.profiles.");
        }
        return resolved;
    }
}
