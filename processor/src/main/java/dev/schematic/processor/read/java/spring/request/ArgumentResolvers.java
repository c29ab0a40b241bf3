package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.spring.callback.Callback;
import dev.schematic.processor.read.java.spring.callback.ReflectiveCalls;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.WebConfiguration;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which of a handler's parameters the caller has no part in, because Spring's resolvers or the application's fill them. */
final class ArgumentResolvers {
    private static final String SPRING = "org.springframework.";
    private static final String SUPPORTS = "supportsParameter";
    private static final List<String> KINDS = List.of(
            "org.springframework.web.method.support.HandlerMethodArgumentResolver",
            "org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver");
    private static final List<String> TYPES =
            List.of("java.security.Principal", "java.util.Map", "java.io.OutputStream", "java.io.Writer");

    /** Spring injects these, and converts their subclasses and all other simple types from the query. */
    private static final List<String> SIMPLE_TYPES =
            List.of("java.util.Locale", "java.util.TimeZone", "java.time.ZoneId", SPRING + "http.HttpMethod");

    private static final List<String> TYPE_PACKAGES = List.of(SPRING, "jakarta.servlet.", "javax.servlet.");

    /** A cookie is among them, since the browser sends it and lets no script do so. */
    private static final List<String> ANNOTATIONS = List.of(
            SpringAnnotation.WEB + "CookieValue",
            SpringAnnotation.WEB + "RequestAttribute",
            SpringAnnotation.WEB + "SessionAttribute",
            "org.springframework.beans.factory.annotation.Value",
            "org.springframework.security.core.annotation.AuthenticationPrincipal",
            "org.springframework.security.core.annotation.CurrentSecurityContext");

    /** Annotations from these packages only describe a parameter. */
    private static final List<String> DESCRIPTIVE_PACKAGES =
            List.of("java.", "javax.", "jakarta.", "io.swagger.", "org.springdoc.", SPRING, "com.fasterxml.");

    private final WebApplication application;
    private final Set<String> reported = new HashSet<>();
    private @Nullable Map<Object, Callback> registered;

    ArgumentResolvers(WebApplication application) {
        this.application = application;
    }

    /** Whether one of them is sure to take it. */
    boolean fill(BindingTarget input) {
        JavaType type = input.content();
        // An application's own package may start as Spring's do.
        boolean ofFramework = TYPE_PACKAGES.stream().anyMatch(type.name()::startsWith)
                && !(type.isClass() && application.modules().contains(type.javaClass()));
        return Lists.firstOf(ANNOTATIONS, input::find) != null
                || Wrappers.isAny(TYPES, type)
                || SIMPLE_TYPES.contains(input.type().name())
                || (ofFramework && !Conversions.isSimple(type))
                || registered().stream().anyMatch(resolver -> Boolean.TRUE.equals(verdictOf(resolver, input)));
    }

    /** Whether the annotation can only be meant for a resolver of the application's. */
    boolean isMarker(Annotation annotation, BindingTarget input) {
        JavaClass type = application.classes().find(annotation.name());
        return type != null
                && input.isRetained(annotation)
                && DESCRIPTIVE_PACKAGES.stream().noneMatch(annotation.name()::startsWith)
                && !annotation.simpleName().contains("Null")
                && !annotation.simpleName().startsWith("Valid")
                && type.annotations().all().stream()
                        .noneMatch(meta -> meta.simpleName().matches("Constraint|Validated"));
    }

    /** Warns, once for each, of those that may take a parameter which the client goes on to send. */
    void warnOfDoubts(BindingTarget input) {
        for (Callback resolver : registered()) {
            // A library's resolver is for its own types and annotations, and leaves simple values alone.
            boolean plausible = resolver.hasCode(SUPPORTS, 1) || !Conversions.isSimple(input.valueType());
            if (plausible && verdictOf(resolver, input) == null) {
                String message = resolver.type().simpleName()
                        + " decides at run time which parameters it fills, so the client may ask for some that it should not. Have it decide by their type or annotation, or suppress this.";
                application.warn(Tag.UNKNOWN_BINDING, resolver.site(), message);
            }
        }
    }

    /** Whether nothing has been heard yet of this annotation or type, which may be on many parameters. */
    boolean isFirstMention(String cause, Handler handler) {
        boolean muted = handler.annotations().then(handler.controller().annotations()).all().stream()
                .anyMatch(annotation -> annotation.simpleName().equals("SuppressWarnings")
                        && annotation.texts("value").toString().contains("schematic"));
        return muted ? !reported.contains(cause) : reported.add(cause);
    }

    private static @Nullable Boolean verdictOf(Callback resolver, BindingTarget input) {
        Object parameter =
                new ReflectiveCalls.ParameterOf(input.handler(), input.type(), input.annotations(), input.javaName());
        return resolver.verdictOf(SUPPORTS, List.of(parameter));
    }

    /** Spring does not look for resolvers among the beans, so only those count that the configuration mentions. */
    private Collection<Callback> registered() {
        if (registered == null) {
            Map<Object, Callback> found = new LinkedHashMap<>();
            new WebConfiguration(application.beans()).forEachCall((call, site) -> addMentioned(call, site, found));
            registered = found;
        }
        return registered.values();
    }

    private void addMentioned(Invocation call, Site site, Map<Object, Callback> found) {
        boolean callsSuper = call.isConstructor() && call.className().equals("java/lang/Object");
        List<ValueSet> mentioned =
                Lists.concat(callsSuper ? List.of() : List.of(call.self()), Lists.map(call.spread(), Item::value));
        for (Object one : Lists.flatMap(mentioned, ValueSet::alternatives)) {
            if (one instanceof Instance resolver && Wrappers.isAny(KINDS, resolver.type())) {
                ObjectState state = call.execution().heap().stateOf(resolver);
                add(resolver, state.sources().get(0), site, found);
            }
        }
    }

    private void add(Instance resolver, Object source, Site site, Map<Object, Callback> found) {
        JavaClass named = resolver.type().javaClass();
        String className = resolver.className();
        // One of the interface's type that a field holds is injected. Any other is among those that Spring has already.
        boolean injected = KINDS.contains(named.name()) && source.equals(Provenance.UNKNOWN);
        if (Program.isLocal(className)) {
            found.computeIfAbsent(className, absent -> new Callback(named, className, site, application));
        } else if (injected || application.modules().contains(named)) {
            for (JavaClass type : resolver.isExact() ? List.of(named) : application.implementationsOf(named.name())) {
                Callback supports = Callback.of(type, application);
                if (supports.hasCode(SUPPORTS, 1) || !extendsOneOfSprings(type)) {
                    found.putIfAbsent(type, supports);
                }
            }
        } else if (!named.name().startsWith(SPRING)) {
            found.computeIfAbsent(named, absent -> new Callback(named, className, site, application));
        }
    }

    /** What those support is known without them. */
    private static boolean extendsOneOfSprings(JavaClass resolver) {
        return Lists.any(
                resolver.supertypes(),
                parent -> !parent.isAbstract() && parent.name().startsWith(SPRING));
    }
}
