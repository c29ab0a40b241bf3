package dev.schematic.springtest.run;

import dev.schematic.springtest.ContractCheck.Mode;
import dev.schematic.springtest.contract.Contracts;
import dev.schematic.springtest.contract.Endpoint;
import dev.schematic.springtest.contract.EndpointIndex;
import dev.schematic.springtest.contract.UnusableContractException;
import dev.schematic.springtest.mapper.ApplicationMappers;
import dev.schematic.springtest.mapper.MapperComparison;
import dev.schematic.springtest.web.Arrival;
import dev.schematic.springtest.web.Exchange;
import dev.schematic.springtest.web.Exchanges;
import dev.schematic.springtest.web.HandlerObserver;
import dev.schematic.springtest.web.RecordingFilter;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Holds one Spring MVC context to the contract. */
final class MvcWatch implements ContextWatch, Exchanges {
    private final ConfigurableApplicationContext context;
    private final Map<Handler, Optional<Endpoint>> endpoints = new ConcurrentHashMap<>();
    private @Nullable Contracts contracts;
    private @Nullable EndpointIndex index;
    private @Nullable String whyUnusable;
    private @Nullable List<String> mapperMismatches;
    private @Nullable String blamedForMapper;

    private record Handler(Class<?> controller, Method method) {}

    private MvcWatch(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** Adds finished objects rather than definitions, so that no condition or post-processor of the application meets them. */
    static void install(ConfigurableApplicationContext context, boolean hasServer) {
        MvcWatch watch = new MvcWatch(context);
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        beans.registerSingleton(BEAN_NAME, watch);
        beans.registerSingleton(
                HandlerObserver.class.getName(), new MappedInterceptor(null, new HandlerObserver(watch)));
        if (hasServer) {
            beans.registerSingleton(RecordingFilter.class.getName(), new RecordingFilter.Registration(watch));
            beans.addBeanPostProcessor(new TestClients());
        }
    }

    @Override
    public synchronized List<String> problemsFor(String test, Mode mode) {
        List<HttpMessageConverter<?>> converters = convertersIn(context);
        if (converters.isEmpty()) {
            return List.of();
        }
        load();
        Contracts usable = contracts;
        if (usable == null) {
            return List.of(Objects.requireNonNull(whyUnusable));
        }
        if (mapperMismatches == null) {
            MapperComparison comparison =
                    new MapperComparison(usable.all(), classLoader(), new ApplicationMappers(converters)::writing);
            Summary.OF_RUN.compared(comparison);
            mapperMismatches = new ArrayList<>(comparison.mismatches());
            if (!mapperMismatches.isEmpty()) {
                mapperMismatches.add("This is about the context's mapper, and is said for its first test only."
                        + " If the application's own mapper is another, give the test its set-up: a slice such as"
                        + " `@WebMvcTest` needs an `@Import` of it.");
            }
        }
        // One failure is enough, but it must come again when that test is retried.
        if (mode == Mode.FAIL && blamedForMapper == null) {
            blamedForMapper = test;
        }
        return mode == Mode.REPORT || test.equals(blamedForMapper) ? mapperMismatches : List.of();
    }

    @Override
    public Exchange begin(@Nullable Arrival arrival) {
        return new CheckedExchange(
                this, Verdict.awaitedBy(Senders.of(arrival, this), Modes.of(context.getEnvironment())));
    }

    /** @param mayLoad false for a test that is switched off, which should not pay for reading the contract */
    @Nullable
    Endpoint endpointOf(HandlerMethod method, boolean mayLoad) {
        EndpointIndex usable = index(mayLoad);
        if (usable == null) {
            return null;
        }
        return endpoints
                .computeIfAbsent(
                        new Handler(controllerOf(method), method.getMethod()),
                        handler -> Optional.ofNullable(usable.endpointOf(handler.controller(), handler.method())))
                .orElse(null);
    }

    private synchronized @Nullable EndpointIndex index(boolean mayLoad) {
        if (mayLoad) {
            load();
        }
        return index;
    }

    private synchronized void load() {
        if (contracts == null && whyUnusable == null) {
            Set<Class<?>> controllers = new LinkedHashSet<>();
            for (RequestMappingHandlerMapping mapping :
                    context.getBeansOfType(RequestMappingHandlerMapping.class).values()) {
                mapping.getHandlerMethods().values().forEach(handler -> controllers.add(controllerOf(handler)));
            }
            try {
                contracts = Contracts.of(classLoader(), controllers);
                index = new EndpointIndex(contracts.all());
                Summary.OF_RUN.know(contracts);
            } catch (UnusableContractException unusable) {
                whyUnusable = unusable.getMessage();
            }
        }
    }

    /** The class that the user wrote, where the bean is a proxy or a mock. */
    static Class<?> controllerOf(HandlerMethod handler) {
        Class<?> type = handler.getBeanType();
        if (Proxy.isProxyClass(type)) {
            return AopUtils.getTargetClass(handler.createWithResolvedBean().getBean());
        }
        return type.getName().contains("$MockitoMock$") && type.getSuperclass() != Object.class
                ? type.getSuperclass()
                : type;
    }

    static List<HttpMessageConverter<?>> convertersIn(ListableBeanFactory beans) {
        List<HttpMessageConverter<?>> converters = new ArrayList<>();
        beans.getBeansOfType(RequestMappingHandlerAdapter.class)
                .values()
                .forEach(adapter -> converters.addAll(adapter.getMessageConverters()));
        return converters;
    }

    private ClassLoader classLoader() {
        return Objects.requireNonNullElse(context.getClassLoader(), getClass().getClassLoader());
    }
}
