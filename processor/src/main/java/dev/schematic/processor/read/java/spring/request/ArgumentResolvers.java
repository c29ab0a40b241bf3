package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.spring.code.Callback;
import dev.schematic.processor.read.java.spring.code.Decisions;
import dev.schematic.processor.read.java.spring.code.Reflected;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Input;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.WebConfiguration;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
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
    boolean fill(Input input, Handler handler) {
        return registered().stream().anyMatch(resolver -> Boolean.TRUE.equals(verdictOf(resolver, input, handler)));
    }

    /** Warns, once for each, of those that may take a parameter which the client goes on to send. */
    void warnOfDoubts(Input input, Handler handler) {
        for (Callback resolver : registered()) {
            // A library's resolver is for its own types and annotations, and leaves simple values alone.
            boolean plausible = resolver.body() != null || !Conversions.isSimple(input.valueType());
            if (plausible && verdictOf(resolver, input, handler) == null) {
                application
                        .findings()
                        .warning(
                                Tag.UNKNOWN_BINDING,
                                resolver.site(),
                                resolver.self().simpleName()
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

    private @Nullable Boolean verdictOf(Callback resolver, Input input, Handler handler) {
        return Decisions.verdictOf(
                resolver,
                List.of(new Reflected.ParameterOf(handler, input.type(), input.annotations(), input.javaName())),
                application);
    }

    /** Spring does not look for resolvers among the beans, so only those count that the configuration mentions. */
    private List<Callback> registered() {
        if (registered == null) {

            Map<Object, Callback> found = new LinkedHashMap<>();
            application.configuration().written().forEach(written -> addMentioned(written, found));
            registered = List.copyOf(found.values());
        }
        return registered;
    }

    /** The type of the resolver that the expression is, or of those that it holds; otherwise null. */
    static @Nullable JavaType mentionedBy(Expr expression) {
        JavaType type = expression.type();
        JavaType element = type != null && expression instanceof Expr.FieldRead ? Wrappers.elementOf(type) : null;
        JavaType mentioned = element != null ? element : type;
        return mentioned != null && Wrappers.isAny(KINDS, mentioned) ? mentioned : null;
    }

    private void addMentioned(WebConfiguration.Written written, Map<Object, Callback> found) {
        Expr expression = written.expression();
        JavaType mentioned = mentionedBy(expression);
        if (mentioned == null) {
            return;
        }
        JavaClass named = mentioned.javaClass();
        Site site = Site.of(written.method());
        if (expression instanceof Expr.New creation && creation.methods().containsKey(SUPPORTS)) {
            found.put(
                    creation,
                    new Callback(
                            named, written.method().owner(), creation.methods().get(SUPPORTS), site));
        } else if (named.isOwn() || (KINDS.contains(named.name()) && !(expression instanceof Expr.Call))) {
            for (JavaClass resolver : application.implementationsOf(named.name())) {
                Callback supports = Callback.of(resolver, SUPPORTS, 1);
                if (supports.body() != null || !extendsOneOfSprings(resolver)) {
                    found.putIfAbsent(resolver, supports);
                }
            }
        } else if (!named.name().startsWith("org.springframework.")) {
            found.putIfAbsent(named, new Callback(named, named, null, site));
        }
    }

    /** What those support is known without them. */
    private static boolean extendsOneOfSprings(JavaClass resolver) {
        return resolver.ancestors().values().stream()
                .anyMatch(ancestor ->
                        !ancestor.javaClass().isAbstract() && ancestor.name().startsWith("org.springframework."));
    }
}
