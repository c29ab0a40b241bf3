package dev.schematic.processor.read.java.spring;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Warns of what the server answers in another way than by a mapped handler, so that the client lacks it.
 *
 * @param selector gives the place that selects all that is served beside a class; null where none does
 */
record UntypedRoutes(WebApplication application, Function<JavaClass, @Nullable Site> selector) {
    private static final String DATA = "org.springframework.data.repository.";
    private static final String REST = "org.springframework.data.rest.core.annotation.";
    private static final String SERVLET_ROUTER = "org.springframework.web.servlet.function.RouterFunction";
    private static final String REACTIVE_ROUTER = "org.springframework.web.reactive.function.server.RouterFunction";
    private static final List<String> MESSAGE_MAPPINGS = List.of(
            "org.springframework.messaging.handler.annotation.MessageMapping",
            "org.springframework.messaging.simp.annotation.SubscribeMapping");

    void warnOfOtherStacks() {
        for (BeanDefinition router : application.beans().of(SERVLET_ROUTER, REACTIVE_ROUTER)) {
            warn(
                    router.component(),
                    router.method(),
                    "it has functional routes, which declare no types. Move them to a @RestController");
        }
        for (JavaClass resource : application.modules().carrying("jakarta.ws.rs.Path")) {
            // An interface that nothing implements describes another server.
            if (!application.implementationsOf(resource.name()).isEmpty()) {
                warn(
                        resource,
                        null,
                        "it is a JAX-RS resource, and only Spring's mappings are read. Make it a @RestController");
            }
        }
        if (!application.beans().hasDataRest()) {
            return;
        }
        for (JavaClass repository : application.modules().subtypesOf(DATA + "Repository")) {
            if (repository.isInterface() && !repository.has(DATA + "NoRepositoryBean") && isExported(repository)) {
                warn(
                        repository,
                        null,
                        "Spring Data REST exports it, and only mapped handlers are read. Serve it from a @RestController, or set @RepositoryRestResource(exported = false)");
            }
        }
    }

    void warnOfMessagesTo(JavaClass controller) {
        for (Handler handler : application.methodsOf(controller)) {
            if (Lists.firstOf(MESSAGE_MAPPINGS, handler::find) != null) {
                handler.warn(
                        Tag.ENDPOINT_LEFT_OUT,
                        "is left out of the client, because it handles messages, as of STOMP, and not HTTP requests. Put @Schematic on the types of its payloads, and suppress this.");
            }
        }
    }

    private boolean isExported(JavaClass repository) {
        String strategy = application.settings().environment().textOf("spring.data.rest.detection-strategy");
        List<String> marks = List.of(REST + "RepositoryRestResource", REST + "RestResource");
        Annotation stated = Lists.firstOf(repository.hierarchy(), type -> Lists.firstOf(marks, type::annotation));
        return switch (strategy == null ? "default" : strategy.toLowerCase(Locale.ROOT)) {
            case "all" -> true;
            case "visibility" -> repository.is(Modifier.PUBLIC);
            case "annotated" -> stated != null && stated.flag("exported", true);
            default -> stated != null ? stated.flag("exported", true) : repository.is(Modifier.PUBLIC);
        };
    }

    private void warn(JavaClass owner, @Nullable JavaMember member, String cause) {
        Site selection = selector.apply(owner);
        if (selection != null) {
            application.findings().reach(owner, selection);
            Site site = member == null ? Site.of(owner) : Site.of(member);
            String message = site.describe() + " is left out of the client, because " + cause;
            application.warn(Tag.ENDPOINT_LEFT_OUT, site, message + ", or call it by hand and suppress this.");
        }
    }
}
