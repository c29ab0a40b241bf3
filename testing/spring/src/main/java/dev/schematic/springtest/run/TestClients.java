package dev.schematic.springtest.run;

import dev.schematic.springtest.web.Arrival;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.HttpRequest;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.client.RestTestClient;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.reactive.function.client.ClientRequest;

/**
 * Has the test clients that Spring Boot provides name the test in each request to this machine. They do so only among
 * parallel tests, since the header would show in what records requests, such as Spring REST Docs.
 */
final class TestClients implements BeanPostProcessor {
    private static final Set<String> THIS_MACHINE = Set.of("localhost", "127.0.0.1", "[::1]");

    /** Types are matched by name, since each of them is missing from some applications. */
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        String className = bean.getClass().getName();
        if (className.startsWith("org.springframework.boot.") && className.endsWith(".TestRestTemplate")) {
            Template.tag(bean);
        } else if (className.equals("org.springframework.test.web.reactive.server.DefaultWebTestClient")) {
            return Reactive.tagged(bean);
        } else if (className.equals("org.springframework.test.web.servlet.client.DefaultRestTestClient")) {
            return Rest.tagged(bean);
        }
        return bean;
    }

    private static @Nullable String senderFor(URI uri) {
        TestScope scope = TestScope.ofThisThread();
        return scope != null && TestScope.runInParallel() && THIS_MACHINE.contains(String.valueOf(uri.getHost()))
                ? scope.id()
                : null;
    }

    private static void tag(HttpRequest request) {
        String sender = senderFor(request.getURI());
        if (sender != null) {
            request.getHeaders().set(Arrival.SENDER_HEADER, sender);
        }
    }

    private static final class Template {
        @SuppressWarnings({"deprecation", "removal"})
        static void tag(Object testRestTemplate) {
            Method getter = ClassUtils.getMethod(testRestTemplate.getClass(), "getRestTemplate");
            if (ReflectionUtils.invokeMethod(getter, testRestTemplate) instanceof RestTemplate template) {
                template.getClientHttpRequestInitializers().add(TestClients::tag);
            }
        }
    }

    private static final class Reactive {
        static Object tagged(Object client) {
            return ((WebTestClient) client)
                    .mutate()
                    .filter((request, next) -> {
                        String sender = senderFor(request.url());
                        return next.exchange(
                                sender == null
                                        ? request
                                        : ClientRequest.from(request)
                                                .header(Arrival.SENDER_HEADER, sender)
                                                .build());
                    })
                    .build();
        }
    }

    private static final class Rest {
        static Object tagged(Object client) {
            RestTestClient.Builder<?> builder = ((RestTestClient) client).mutate();
            builder.requestInterceptor((request, body, execution) -> {
                tag(request);
                return execution.execute(request, body);
            });
            return builder.build();
        }
    }
}
