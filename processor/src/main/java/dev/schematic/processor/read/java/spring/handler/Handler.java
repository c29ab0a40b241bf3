package dev.schematic.processor.read.java.spring.handler;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.HandlerMethod;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.kotlin.KotlinMember;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A method of a controller, together with the methods that it overrides, whose annotations it inherits. */
public final class Handler {
    public static final List<String> MAPPINGS =
            List.of(SpringAnnotation.WEB + "RequestMapping", "org.springframework.web.service.annotation.HttpExchange");

    private final WebApplication application;
    private final JavaType controller;
    private final List<JavaMember> declarations = new ArrayList<>();
    private @Nullable List<BindingTarget> inputs;

    private Handler(WebApplication application, JavaType controller) {
        this.application = application;
        this.controller = controller;
    }

    /** One for each signature among the class's methods, in their alphabetical order. */
    static List<Handler> allOf(JavaClass javaClass, WebApplication application) {
        JavaType controller = javaClass.asRawType();
        Map<String, Handler> bySignature = new TreeMap<>();
        for (JavaMember method : methodsOf(javaClass)) {
            String signature = signatureOf(method, controller);
            Handler handler = bySignature.computeIfAbsent(signature, absent -> new Handler(application, controller));
            handler.declarations.add(method);
        }
        return List.copyOf(bySignature.values());
    }

    /** The instance methods of a class and then of its supertypes, but for the JDK's. */
    public static List<JavaMember> methodsOf(JavaClass javaClass) {
        List<JavaMember> methods = Lists.flatMap(
                javaClass.hierarchy(), owner -> owner.isPlatform() ? List.of() : owner.members(ElementKind.METHOD));
        return Lists.filter(methods, method -> !method.is(Modifier.STATIC));
    }

    /** Tells overloads apart, and is the same for a method and what it overrides in this class. */
    private static String signatureOf(JavaMember method, JavaType controller) {
        StringJoiner signature = new StringJoiner(",", method.name() + "(", ")");
        for (JavaMember parameter : method.parameters()) {
            JavaType type = controller.typeOf(parameter);
            signature.add(type.isClass() ? type.name() : type.simpleName());
        }
        return signature.toString();
    }

    public static boolean hasMapping(JavaMember method) {
        JavaClasses classes = method.owner().classes();
        return !method.annotations().isEmpty()
                && Lists.firstOf(MAPPINGS, name -> SpringAnnotation.find(name, method.annotations(), classes)) != null;
    }

    public boolean isMapped() {
        return Lists.any(declarations, Handler::hasMapping);
    }

    public WebApplication application() {
        return application;
    }

    public JavaClass controller() {
        return controller.javaClass();
    }

    public String name() {
        JavaMember method = declaration();
        KotlinMember kotlin = method.kotlin();
        return kotlin != null && kotlin.kind() != KotlinMember.Kind.PROPERTY ? kotlin.name() : method.name();
    }

    /** The nearest declaration. */
    public JavaMember declaration() {
        return declarations.get(0);
    }

    /** The declaration whose code runs; null where that is up to a class that is not in sight. */
    public @Nullable JavaMember implementation() {
        return declarations.stream()
                .filter(method -> !controller().isAbstract() && !method.is(Modifier.ABSTRACT))
                .min(Comparator.comparing(method -> method.owner().isInterface()))
                .orElse(null);
    }

    public boolean overridesOneOf(List<String> classNames) {
        return Lists.any(Lists.map(declarations, JavaMember::owner), owner -> classNames.contains(owner.name()));
    }

    public HandlerMethod identity() {
        String key = declaration().key();
        String types = key.substring(key.indexOf('(') + 1, key.length() - 1);
        List<String> parameterTypes = types.isEmpty() ? List.of() : List.of(types.split(",", -1));
        return new HandlerMethod(controller().binaryName(), declaration().name(), parameterTypes, takesResponse());
    }

    public boolean takesResponse() {
        return inputs().stream().anyMatch(BindingTarget::isResponse);
    }

    /** Its parameters, and the fields of its body, without which it fails. None unless it has been followed. */
    public Set<JavaMember> demanded() {
        HandlerRun run = application.runs().get(this);
        return run == null ? Set.of() : run.demanded();
    }

    public @Nullable SpringAnnotation responseStatus() {
        return findNearest(SpringAnnotation.WEB + "ResponseStatus");
    }

    /** The annotation on the nearest declaration that has it. */
    public @Nullable SpringAnnotation find(String name) {
        return Lists.firstOf(
                declarations, method -> SpringAnnotation.find(name, method.annotations(), application.classes()));
    }

    public @Nullable SpringAnnotation findOnController(String name) {
        return SpringAnnotation.find(name, controller());
    }

    /** Its own, or else its controller's. */
    public @Nullable SpringAnnotation findNearest(String name) {
        SpringAnnotation own = find(name);
        return own != null ? own : findOnController(name);
    }

    /** As {@link #find}, with an annotation that says nothing in place of null. */
    public SpringAnnotation findOrBlank(String name) {
        return application.orBlank(find(name));
    }

    public Annotations annotations() {
        return declarations.stream().map(JavaMember::annotations).reduce(Annotations.NONE, Annotations::then);
    }

    public JavaType returnType() {
        return declarations.stream()
                .map(method ->
                        requireNonNull(controller.as(method.owner().name())).resolve(method.resultType()))
                .reduce(JavaType::mergedWith)
                .orElseThrow();
    }

    /** What it returns, inside any entities, futures and {@code Mono}s. */
    public JavaType bodyType() {
        return Wrappers.open(returnType());
    }

    public List<BindingTarget> inputs() {
        if (inputs == null) {
            int count = declaration().writtenParameterCount();
            inputs = IntStream.range(0, count).mapToObj(this::input).toList();
        }
        return inputs;
    }

    private BindingTarget input(int index) {
        List<JavaMember> parameters =
                Lists.map(declarations, method -> method.parameters().get(index));
        JavaType type = controller.typeOf(parameters.get(0));
        Annotations annotations = Annotations.NONE;
        String name = null;
        Doc doc = Doc.NONE;
        for (JavaMember method : declarations) {
            JavaMember parameter = method.parameters().get(index);
            type = type.mergedWith(controller.typeOf(parameter));
            annotations = annotations.then(parameter.annotations());
            List<String> names = method.parameterNames();
            if (names != null) {
                name = name != null ? name : names.get(index);
                doc = doc.isEmpty() ? Docs.ofParameter(method, names.get(index)) : doc;
            }
        }
        return new BindingTarget(this, name, type, annotations, doc, controller, parameters);
    }

    public Doc doc() {
        return declarations.stream()
                .map(Docs::of)
                .filter(doc -> !doc.isEmpty())
                .findFirst()
                .orElse(Doc.NONE);
    }

    /** The method, unless it is inherited from another module. */
    public Site site() {
        JavaMember method = declaration();
        return method.owner().isOwn() || method.owner().equals(controller()) ? Site.of(method) : Site.of(controller());
    }

    /** Reports what follows the handler's name in a message. */
    public void warn(Tag tag, String predicate) {
        application.warn(tag, site(), controller.simpleName() + "." + name() + " " + predicate);
    }

    /** Text from the handler's annotations, without placeholders. */
    public String resolve(String text) {
        return application.resolve(text, doubt -> warn(Tag.CONFIGURED_MAPPING, doubt));
    }

    /** The same for text from the controller's, where one warning serves all its handlers. */
    public String resolveShared(String text) {
        return application.resolve(text, doubt -> application.warn(Tag.CONFIGURED_MAPPING, controller(), doubt));
    }
}
