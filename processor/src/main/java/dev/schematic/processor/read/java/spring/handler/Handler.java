package dev.schematic.processor.read.java.spring.handler;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.HandlerMethod;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.kotlin.KotlinMember;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A method of a controller, together with the methods that it overrides, whose annotations it inherits. */
public final class Handler {
    public static final String RESPONSE_BODY = SpringAnnotation.WEB + "ResponseBody";

    private final JavaType controller;
    private final Findings findings;
    private final Placeholders placeholders;
    private final List<JavaMember> declarations = new ArrayList<>();
    private @Nullable List<BindingTarget> inputs;

    private Handler(JavaType controller, Findings findings, Placeholders placeholders) {
        this.placeholders = placeholders;
        this.controller = controller;
        this.findings = findings;
    }

    /** One for each signature among the class's methods, in their alphabetical order. */
    static Collection<Handler> allOf(JavaClass javaClass, Findings findings, Placeholders placeholders) {
        JavaType controller = javaClass.asRawType();
        Map<String, Handler> bySignature = new TreeMap<>();
        for (JavaMember method : methodsOf(javaClass)) {
            Handler handler = bySignature.computeIfAbsent(
                    signatureOf(method, controller), signature -> new Handler(controller, findings, placeholders));
            handler.declarations.add(method);
        }
        return bySignature.values();
    }

    /** The instance methods of a class and then of its supertypes, but for the JDK's. */
    public static List<JavaMember> methodsOf(JavaClass javaClass) {
        List<JavaClass> hierarchy = new ArrayList<>(List.of(javaClass));
        for (JavaType ancestor : javaClass.ancestors().values()) {
            hierarchy.add(ancestor.javaClass());
        }
        List<JavaMember> methods = new ArrayList<>();
        for (JavaClass owner : hierarchy) {
            for (JavaMember method : owner.isPlatform() ? List.<JavaMember>of() : owner.members(ElementKind.METHOD)) {
                if (!method.is(Modifier.STATIC)) {
                    methods.add(method);
                }
            }
        }
        return methods;
    }

    /** Tells overloads apart, and is the same for a method and what it overrides in this class. */
    public static String signatureOf(JavaMember method, JavaType controller) {
        StringJoiner signature = new StringJoiner(",", method.name() + "(", ")");
        for (JavaMember parameter : method.parameters()) {
            JavaType type = controller.typeOf(parameter);
            signature.add(type.isClass() ? type.name() : type.simpleName());
        }
        return signature.toString();
    }

    public JavaClass controller() {
        return controller.javaClass();
    }

    public String name() {
        KotlinMember kotlin = declaration().kotlin();
        return kotlin != null && kotlin.kind() != KotlinMember.Kind.PROPERTY
                ? kotlin.name()
                : declaration().name();
    }

    /** The nearest declaration. */
    public JavaMember declaration() {
        return declarations.get(0);
    }

    /** The declaration whose code runs; null where that is up to a class that is not in sight. */
    public @Nullable JavaMember implementation() {
        return controller().isAbstract()
                ? null
                : declarations.stream()
                        .filter(method -> !method.is(Modifier.ABSTRACT))
                        .min(Comparator.comparing(method -> method.owner().isInterface()))
                        .orElse(null);
    }

    public boolean overridesOneOf(List<String> classNames) {
        return declarations.stream()
                .anyMatch(method -> classNames.contains(method.owner().name()));
    }

    public HandlerMethod identity() {
        String key = declaration().key();
        String types = key.substring(key.indexOf('(') + 1, key.length() - 1);
        return new HandlerMethod(
                controller().binaryName(),
                declaration().name(),
                types.isEmpty() ? List.of() : List.of(types.split(",", -1)),
                inputs().stream().anyMatch(BindingTarget::isResponse));
    }

    /** Its own {@code @ResponseStatus}, or else its controller's. */
    public @Nullable SpringAnnotation responseStatus() {
        String name = SpringAnnotation.WEB + "ResponseStatus";
        SpringAnnotation own = find(name);
        return own != null ? own : SpringAnnotation.find(name, controller());
    }

    /** The annotation on the nearest declaration that has it. */
    public @Nullable SpringAnnotation find(String name) {
        for (JavaMember method : declarations) {
            SpringAnnotation found = SpringAnnotation.find(
                    name, method.annotations(), controller().classes());
            if (found != null) {
                return found;
            }
        }
        return null;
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

    public List<BindingTarget> inputs() {
        if (inputs == null) {
            inputs = IntStream.range(0, declaration().writtenParameterCount())
                    .mapToObj(this::input)
                    .toList();
        }
        return inputs;
    }

    private BindingTarget input(int index) {
        JavaType type = controller.typeOf(declarations.get(0).parameters().get(index));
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
        return new BindingTarget(
                name,
                type,
                annotations,
                doc,
                controller,
                declarations.stream()
                        .map(method -> method.parameters().get(index))
                        .toList());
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
        JavaMember method = declarations.get(0);
        return method.owner().isOwn() || method.owner().equals(controller()) ? Site.of(method) : Site.of(controller());
    }

    /** Reports what follows the handler's name in a message. */
    public void warn(Tag tag, String predicate) {
        findings.warning(tag, site(), controller.simpleName() + "." + name() + " " + predicate);
    }

    /** Text from the handler's annotations, without placeholders. */
    public String resolve(String text) {
        return placeholders.resolve(text, doubt -> warn(Tag.CONFIGURED_MAPPING, doubt));
    }

    /** The same for text from the controller's, where one warning serves all its handlers. */
    public String resolveShared(String text) {
        return placeholders.resolve(
                text,
                doubt -> findings.warning(
                        Tag.CONFIGURED_MAPPING, Site.of(controller()), controller.simpleName() + " " + doubt));
    }
}
