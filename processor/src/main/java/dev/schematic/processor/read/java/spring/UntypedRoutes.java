package dev.schematic.processor.read.java.spring;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Warns of what the server answers in another way than by a mapped handler, so that the client lacks it. */
record UntypedRoutes(WebApplication application) {
    private static final String DATA = "org.springframework.data.repository.";
    private static final String REST = "org.springframework.data.rest.core.annotation.";
    private static final String RESOURCE = "jakarta.ws.rs.Path";
    private static final List<String> MESSAGE_MAPPINGS = List.of(
            "org.springframework.messaging.handler.annotation.MessageMapping",
            "org.springframework.messaging.simp.annotation.SubscribeMapping");

    /** @param selector gives the place that selects all that is served beside a class; null where none does */
    void warnOfThoseIn(Function<JavaClass, @Nullable Site> selector) {
        for (BeanDefinition router : application
                .beans()
                .of(
                        "org.springframework.web.servlet.function.RouterFunction",
                        "org.springframework.web.reactive.function.server.RouterFunction")) {
            JavaMember method = router.method();
            warn(
                    router.component(),
                    method == null ? Site.of(router.component()) : Site.of(method),
                    selector,
                    "it has functional routes, which declare no types. Move them to a @RestController");
        }
        for (JavaClass resource : application.modules().carrying(RESOURCE)) {
            // An interface that nothing implements describes another server.
            if (!application.implementationsOf(resource.name()).isEmpty()) {
                warn(
                        resource,
                        Site.of(resource),
                        selector,
                        "it is a JAX-RS resource, and only Spring's mappings are read. Make it a @RestController");
            }
        }
        for (JavaClass repository : application.beans().hasDataRest()
                ? application.modules().subtypesOf(DATA + "Repository")
                : List.<JavaClass>of()) {
            if (repository.isInterface() && !repository.has(DATA + "NoRepositoryBean") && isExported(repository)) {
                warn(
                        repository,
                        Site.of(repository),
                        selector,
                        "Spring Data REST exports it, and only mapped handlers are read. Serve it from a @RestController, or set @RepositoryRestResource(exported = false)");
            }
        }
    }

    void warnOfMessagesTo(JavaClass controller) {
        for (Handler handler : application.methodsOf(controller)) {
            if (MESSAGE_MAPPINGS.stream().anyMatch(name -> handler.find(name) != null)) {
                handler.warn(
                        Tag.ENDPOINT_LEFT_OUT,
                        "is left out of the client, because it handles messages, as of STOMP, and not HTTP requests. Put @Schematic on the types of its payloads, and suppress this.");
            }
        }
    }

    private boolean isExported(JavaClass repository) {
        String strategy = requireNonNullElse(
                application.settings().environment().textOf("spring.data.rest.detection-strategy"), "default");
        Annotation stated = Stream.concat(
                        Stream.of(repository),
                        repository.ancestors().values().stream().map(JavaType::javaClass))
                .flatMap(type -> Stream.of(
                        type.annotation(REST + "RepositoryRestResource"), type.annotation(REST + "RestResource")))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return switch (strategy.toLowerCase(Locale.ROOT)) {
            case "all" -> true;
            case "visibility" -> repository.is(Modifier.PUBLIC);
            case "annotated" -> stated != null && stated.flag("exported", true);
            default -> stated != null ? stated.flag("exported", true) : repository.is(Modifier.PUBLIC);
        };
    }

    private void warn(JavaClass owner, Site site, Function<JavaClass, @Nullable Site> selector, String cause) {
        Site selection = selector.apply(owner);
        if (selection != null) {
            application.findings().reach(owner, selection);
            application
                    .findings()
                    .warning(
                            Tag.ENDPOINT_LEFT_OUT,
                            site,
                            site.describe() + " is left out of the client, because " + cause
                                    + ", or call it by hand and suppress this.");
        }
    }
}
