package dev.schematic.processor.read.java.spring.route;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.settings.reader.ConfigurerRun;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the configurers, and notes what they say of path prefixes and API versions. */
record RoutingCode(WebApplication application, PathPrefixes prefixes, ApiVersions versions) {
    private static final String DATA_REST = "org/springframework/data/rest/";
    private static final String REST_CONFIGURATION = DATA_REST + "core/config/RepositoryRestConfiguration";
    private static final List<String> REGISTRATIONS = List.of(
            "org.springframework.boot.autoconfigure.web.reactive.WebFluxRegistrations",
            "org.springframework.boot.autoconfigure.web.servlet.WebMvcRegistrations",
            "org.springframework.boot.webflux.autoconfigure.WebFluxRegistrations",
            "org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations");

    void follow() {
        ConfigurerRun run = new ConfigurerRun(application.modules(), application.settings(), this::observe);
        boolean servlet = application.isServlet();
        String config = "org.springframework.web." + (servlet ? "servlet.config.annotation." : "reactive.config.");
        String stack = config + (servlet ? "WebMvc" : "WebFlux");
        List<String> configurers = List.of(stack + "Configurer", stack + "ConfigurationSupport");
        String folder = config.replace('.', '/');
        run.call(REGISTRATIONS, "getRequestMappingHandlerMapping").forEach(this::warnIfOwnMapping);
        run.call(configurers, servlet ? "configurePathMatch" : "configurePathMatching", folder + "PathMatchConfigurer");
        if (application.settings().springVersion().isAtLeast(7, 0)) {
            run.call(configurers, "configureApiVersioning", folder + "ApiVersionConfigurer");
        }
        run.call(
                List.of("org.springframework.data.rest.webmvc.config.RepositoryRestConfigurer"),
                "configureRepositoryRestConfiguration",
                REST_CONFIGURATION,
                "org/springframework/web/servlet/config/annotation/CorsRegistry");
    }

    private @Nullable Object observe(Invocation call) {
        String name = call.className().startsWith("org/springframework/") ? call.describe() : "";
        Execution execution = call.execution();
        if (name.equals("PathMatchConfigurer.addPathPrefix")) {
            prefixes.add(call.argument(0), call.argument(1), call, true);
        } else if (call.method().equals("setPathPrefixes") && !execution.reads(declaringClassOf(call))) {
            for (Item entry : execution.itemsOf(call.value(0))) {
                ValueSet key = entry.key();
                Object path = key == null ? UnknownValue.ANY : key.single();
                prefixes.add(path, entry.value().single(), call, entry.isCertain());
            }
        } else if (name.startsWith("ApiVersionConfigurer.")) {
            versions.apply(call);
        } else if (name.equals("RepositoryRestConfiguration.setBasePath")) {
            prefixes.setBasePath(call);
        } else if (name.equals("RepositoryRestConfigurer.withConfig")) {
            ValueSet any = execution.unknowns().of(execution.program().typeOf(REST_CONFIGURATION), Provenance.UNKNOWN);
            boolean two = call.descriptor().contains("BiConsumer");
            execution.callBack(call.value(0), "accept", two ? List.of(any, ValueSet.UNKNOWN) : List.of(any));
            return UnknownValue.ANY;
        } else {
            boolean readsProperty = name.matches("\\w*Environment\\.get(Required)?Property");
            return readsProperty ? propertyOf(call) : TypePredicates.resultOf(call);
        }
        return call.self();
    }

    private static String declaringClassOf(Invocation call) {
        return call.member() == null ? call.className() : call.member().owner().internalName();
    }

    private @Nullable Object propertyOf(Invocation call) {
        if (!(call.argument(0) instanceof String key) || !call.descriptor().endsWith(")Ljava/lang/String;")) {
            return null;
        }
        ApplicationConfig environment = application.settings().environment();
        Object fallback = call.count() == 2 ? call.value(1) : null;
        return environment.sets(key) ? environment.textOf(key) : fallback;
    }

    private void warnIfOwnMapping(Object mapping) {
        if (mapping instanceof Instance made && application.modules().contains(made.className())) {
            for (MethodCode method : Program.of(application.classes()).methodsOf(made.className())) {
                if (method.name().matches("getMappingForMethod|registerHandlerMethod") && made.position() != null) {
                    String message = "This handler mapping overrides " + method.name()
                            + ", so the server's paths may differ from the client's. Use addPathPrefix for a prefix, or suppress this.";
                    application
                            .findings()
                            .warning(Tag.CONFIGURED_MAPPING, made.position().origin(), message);
                }
            }
        }
    }
}
