package dev.schematic.springtest.run;

import dev.schematic.springtest.ContractCheck.Mode;
import java.util.List;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.test.context.TestContextAnnotationUtils;
import org.springframework.util.ClassUtils;

/** Puts the check into each web context. Spring finds this class in {@code spring.factories}. */
public final class ContractContextCustomizers implements ContextCustomizerFactory {
    private static final ClassLoader LOADER = ContractContextCustomizers.class.getClassLoader();

    @Override
    public ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        return new Customizer(hasServer(testClass));
    }

    static boolean hasServer(Class<?> testClass) {
        if (!ClassUtils.isPresent("org.springframework.boot.test.context.SpringBootTest", LOADER)) {
            return false;
        }
        SpringBootTest test = TestContextAnnotationUtils.findMergedAnnotation(testClass, SpringBootTest.class);
        return test != null && test.webEnvironment().isEmbedded();
    }

    /** A record, because customizers are part of the key under which Spring shares a context. */
    private record Customizer(boolean hasServer) implements ContextCustomizer {
        @Override
        public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration merged) {
            if (is("org.springframework.boot.web.reactive.context.ReactiveWebApplicationContext", context)
                    || is("org.springframework.boot.web.context.reactive.ReactiveWebApplicationContext", context)) {
                if (Modes.of(context.getEnvironment()) != Mode.OFF) {
                    Notices.print(merged.getTestClass().getSimpleName() + " runs on WebFlux, so its answers are NOT"
                            + " checked against the front end's types. Only Spring MVC is.");
                }
            } else if (ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", LOADER)
                    && is("org.springframework.web.context.WebApplicationContext", context)) {
                MvcWatch.install(context, hasServer);
            }
        }

        private static boolean is(String interfaceName, Object context) {
            return ClassUtils.isPresent(interfaceName, LOADER)
                    && ClassUtils.resolveClassName(interfaceName, LOADER).isInstance(context);
        }
    }
}
