package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.spring.callback.Callback;
import dev.schematic.processor.read.java.spring.callback.CallbackArguments;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which parameters the application's own {@code HandlerMethodArgumentResolver}s fill. */
final class ArgumentResolvers {
    private static final List<String> KINDS = List.of(
            "org.springframework.web.method.support.HandlerMethodArgumentResolver",
            "org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver");
    private static final String SUPPORTS = "supportsParameter";

    private final WebApplication application;
    private final Set<String> reported = new HashSet<>();
    private @Nullable List<Callback> registered;

    ArgumentResolvers(WebApplication application) {
        this.application = application;
    }

    /** Whether one of them is sure to take it. */
    boolean fill(BindingTarget input, Handler handler) {
        return registered().stream().anyMatch(resolver -> Boolean.TRUE.equals(verdictOf(resolver, input, handler)));
    }

    /** Warns, once for each, of those that may take a parameter which the client goes on to send. */
    void warnOfDoubts(BindingTarget input, Handler handler) {
        for (Callback resolver : registered()) {
            // A library's resolver is for its own types and annotations, and leaves simple values alone.
            boolean plausible = resolver.hasCode(SUPPORTS, 1) || !Conversions.isSimple(input.valueType());
            if (plausible && verdictOf(resolver, input, handler) == null) {
                application
                        .findings()
                        .warning(
                                Tag.UNKNOWN_BINDING,
                                resolver.site(),
                                resolver.type().simpleName()
                                        + " decides at run time which parameters it fills, so the client may ask for some that it should not. Have it decide by their type or annotation, or suppress this.");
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

    private static @Nullable Boolean verdictOf(Callback resolver, BindingTarget input, Handler handler) {
        return resolver.verdictOf(
                SUPPORTS,
                List.of(new CallbackArguments.ParameterOf(
                        handler, input.type(), input.annotations(), input.javaName())));
    }

    /** Spring does not look for resolvers among the beans, so only those count that the configuration mentions. */
    private List<Callback> registered() {
        if (registered == null) {

            Map<Object, Callback> found = new LinkedHashMap<>();
            application.configuration().forEachCall((call, site) -> addMentioned(call, site, found));
            registered = List.copyOf(found.values());
        }
        return registered;
    }

    private void addMentioned(Invocation call, Site site, Map<Object, Callback> found) {
        List<Object> mentioned = new ArrayList<>(
                call.isConstructor() && call.className().equals("java/lang/Object")
                        ? List.of()
                        : call.self().alternatives());
        call.spread().forEach(item -> mentioned.addAll(item.value().alternatives()));
        for (Object one : mentioned) {
            if (one instanceof Instance resolver && Wrappers.isAny(KINDS, resolver.type())) {
                add(
                        resolver,
                        call.execution().heap().stateOf(resolver).sources().get(0),
                        site,
                        found);
            }
        }
    }

    private void add(Instance resolver, Object source, Site site, Map<Object, Callback> found) {
        JavaClass named = resolver.type().javaClass();
        // One of the interface's type that a field holds is injected. Any other is among those that Spring has already.
        boolean injected = KINDS.contains(named.name()) && source.equals(Provenance.UNKNOWN);
        if (Program.isLocal(resolver.className())) {
            found.computeIfAbsent(
                    resolver.className(), name -> new Callback(named, resolver.className(), site, application));
        } else if (injected || application.modules().contains(named)) {
            for (JavaClass type : resolver.isExact() ? List.of(named) : application.implementationsOf(named.name())) {
                Callback supports = Callback.of(type, application);
                if (supports.hasCode(SUPPORTS, 1) || !extendsOneOfSprings(type)) {
                    found.putIfAbsent(type, supports);
                }
            }
        } else if (!named.name().startsWith("org.springframework.")) {
            found.computeIfAbsent(named, type -> new Callback(named, resolver.className(), site, application));
        }
    }

    /** What those support is known without them. */
    private static boolean extendsOneOfSprings(JavaClass resolver) {
        return resolver.ancestors().values().stream()
                .anyMatch(ancestor ->
                        !ancestor.javaClass().isAbstract() && ancestor.name().startsWith("org.springframework."));
    }
}
