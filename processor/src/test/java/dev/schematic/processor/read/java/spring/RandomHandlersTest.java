package dev.schematic.processor.read.java.spring;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.ModelCapture;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.http.ResponseEntity;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;

/** What is worked out from random code is what that code does when it runs with Spring's own classes. */
class RandomHandlersTest {
    private static final int HANDLERS = Integer.getInteger("handlers", 150);
    private static final List<String> TYPES = List.of("String", "Long", "Animal", "Dog", "Plant");
    private static final List<String> MARKS = List.of("", "@jakarta.annotation.Nullable ", "@Deprecated ");

    private final Random random = new Random(Long.getLong("seed", 1));
    private int choices;

    @TempDir
    Path folder;

    @Test
    void theStatusesAndTheNullAreExactlyThoseThatTheHandlerCanGive() throws Exception {
        List<String> handlers = new ArrayList<>();
        for (int i = 0; i < HANDLERS; i++) {
            choices = 0;
            handlers.add("@GetMapping(\"/%d\") public ResponseEntity<Long> h%d(int bits) { %s }"
                    .formatted(i, i, statements(2)));
        }
        JavaBuild build = new JavaBuild(folder);
        Map<String, Endpoint> endpoints =
                ControllerModels.endpointsOf(ControllerModels.read(build, """
                @Schematic @RestController public class Shop {
                    static ResponseEntity<Long> reply(HttpStatus status, Long body) { return ResponseEntity.status(status).body(body); }
                    static Optional<Long> look(boolean there) { return there ? Optional.of(1L) : Optional.empty(); }
                    %s
                }
                """.formatted(String.join("\n", handlers)))
                        .model());

        try (URLClassLoader loader = build.classLoader()) {
            Object shop = loader.loadClass("p.Shop").getConstructor().newInstance();
            for (int i = 0; i < HANDLERS; i++) {
                Method handler = shop.getClass().getMethod("h" + i, int.class);
                Set<Integer> statuses = new HashSet<>();
                boolean empty = false;
                for (int run = 0; run < 2000; run++) {
                    ResponseEntity<?> answer = (ResponseEntity<?>) handler.invoke(shop, random.nextInt());
                    int status = answer == null ? 200 : answer.getStatusCode().value();
                    statuses.add(status);
                    empty |= status < 300 && (answer == null || answer.getBody() == null || status == 204);
                }
                Endpoint endpoint = endpoints.get("h" + i);
                Set<Integer> modelled = new HashSet<>(Stream.concat(
                                endpoint.successes().stream().map(Success::status),
                                endpoint.failures().stream().map(Failure::status))
                        .toList());
                if (statuses.stream().allMatch(status -> status >= 300)) {
                    modelled.remove(Success.ANY_STATUS);
                }
                assertWithMessage(handlers.get(i)).that(modelled).isEqualTo(statuses);
                assertWithMessage(handlers.get(i))
                        .that(endpoint.responseBody().payload().type().includesNull())
                        .isEqualTo(empty);
            }
        }
    }

    @Test
    void aParameterIsNoArgumentExactlyWhereTheResolverSupportsIt() throws Exception {
        StringBuilder source = new StringBuilder("""
                import org.springframework.core.MethodParameter; import org.springframework.web.method.support.*;
                class Animal { public void setName(String name) {} } class Dog extends Animal {} record Plant(String name) {}
                @Schematic @RestController public class Shop {
                """);
        List<String> conditions = new ArrayList<>();
        StringBuilder decision = new StringBuilder();
        for (int i = 0; i < HANDLERS; i++) {
            conditions.add(condition(3));
            source.append("@GetMapping(\"/%d\") public void h%d(%s%s %s) {}\n"
                    .formatted(i, i, pick(MARKS), pick(TYPES), pick(List.of("one", "other"))));
            decision.append(
                    "if (p.getMethod().getName().equals(\"h%d\")) { Class<?> type = p.getParameterType(); return %s; }\n"
                            .formatted(i, conditions.get(i)));
        }
        source.append("""
                @org.springframework.context.annotation.Configuration
                public static class Web implements org.springframework.web.servlet.config.annotation.WebMvcConfigurer, HandlerMethodArgumentResolver {
                    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> all) { all.add(this); }
                    public Object resolveArgument(MethodParameter p, ModelAndViewContainer c, org.springframework.web.context.request.NativeWebRequest r,
                            org.springframework.web.bind.support.WebDataBinderFactory f) { return null; }
                    static boolean fits(Class<?> type, Class<?> wanted) { if (type == wanted) { return true; } return wanted.isAssignableFrom(type); }
                    public boolean supportsParameter(MethodParameter p) { %s return false; }
                } }
                """.formatted(decision));
        JavaBuild build = new JavaBuild(folder);
        ModelCapture.Captured captured = ControllerModels.read(build, source.toString());
        assertThat(captured.diagnostics().stream()
                        .filter(found -> found.tagged().contains("unknown-binding"))
                        .toList())
                .isEmpty();
        Map<String, Endpoint> endpoints = ControllerModels.endpointsOf(captured.model());

        try (URLClassLoader loader = build.classLoader()) {
            HandlerMethodArgumentResolver resolver = (HandlerMethodArgumentResolver)
                    loader.loadClass("p.Shop$Web").getConstructor().newInstance();
            for (Method handler : loader.loadClass("p.Shop").getDeclaredMethods()) {
                MethodParameter parameter = new MethodParameter(handler, 0);
                parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
                assertWithMessage(
                                "%s: %s",
                                handler,
                                conditions.get(
                                        Integer.parseInt(handler.getName().substring(1))))
                        .that(endpoints.get(handler.getName()).parameters().isEmpty())
                        .isEqualTo(resolver.supportsParameter(parameter));
            }
        }
    }

    private String statements(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 0 -> "return " + entity(2) + ";";
            case 1 -> "if (%s) { %s } %s".formatted(choice(), statements(depth - 1), statements(depth - 1));
            case 2 ->
                "ResponseEntity<Long> e = %s; if (%s) { e = %s; } return e;".formatted(entity(1), choice(), entity(1));
            default ->
                "Long body = %s; if (body == null) { return %s; } return ResponseEntity.ok(body);"
                        .formatted("look(" + choice() + ").orElse(null)", entity(1));
        };
    }

    private String entity(int depth) {
        return switch (random.nextInt(depth == 0 ? 8 : 11)) {
            case 0 -> "ResponseEntity.ok(" + body() + ")";
            case 1 ->
                "ResponseEntity." + pick(List.of("ok", "noContent", "notFound", "accepted", "badRequest"))
                        + "().build()";
            case 2 -> "ResponseEntity.status(%s).eTag(\"a\").body(%s)".formatted(status(), body());
            case 3 -> "new ResponseEntity<Long>(" + status() + ")";
            case 4 -> "new ResponseEntity<Long>(%s, %s)".formatted(body(), status());
            case 5 -> "reply(%s, %s)".formatted(status(), body());
            case 6 -> "ResponseEntity.of(look(" + choice() + "))";
            case 7 -> "(ResponseEntity<Long>) null";
            case 8 -> "(%s ? %s : %s)".formatted(choice(), entity(depth - 1), entity(depth - 1));
            case 9 -> "look(%s).map(ResponseEntity::ok).orElse(%s)".formatted(choice(), entity(depth - 1));
            default -> "look(%s).map(ResponseEntity::ok).orElseGet(() -> %s)".formatted(choice(), entity(depth - 1));
        };
    }

    private String status() {
        String one = "HttpStatus." + pick(List.of("OK", "CREATED", "NO_CONTENT", "CONFLICT", "valueOf(404)"));
        return random.nextInt(4) > 0 ? one : "(%s ? %s : HttpStatus.GONE)".formatted(choice(), one);
    }

    private String body() {
        return pick(List.of(
                "1L", "1L", "(Long) null", "look(" + choice() + ").orElse(null)", "look(" + choice() + ").orElse(2L)"));
    }

    /** Each is independent of the others, so that every branch can be reached. */
    private String choice() {
        return "new Random(bits * 1_000_003L + %d * 0x9E3779B97F4A7C15L).nextBoolean()".formatted(choices++);
    }

    private String condition(int depth) {
        String type = pick(TYPES) + ".class";
        String mark = pick(List.of("jakarta.annotation.Nullable", "Deprecated")) + ".class";
        return switch (random.nextInt(depth == 0 ? 9 : 14)) {
            case 0 -> "type == " + type;
            case 1 -> type + ".equals(p.getParameterType())";
            case 2 -> type + ".isAssignableFrom(type)";
            case 3 -> "type.isAssignableFrom(" + type + ")";
            case 4 -> "p.hasParameterAnnotation(" + mark + ")";
            case 5 -> "Objects.isNull(p.getParameterAnnotation(" + mark + "))";
            case 6 -> "\"one\".equals(p.getParameterName())";
            case 7 -> "fits(type, " + type + ")";
            case 8 -> "List.of(%s, Plant.class).contains(type)".formatted(type);
            case 9 -> "!(" + condition(depth - 1) + ")";
            case 10 -> "(%s ? %s : %s)".formatted(condition(depth - 1), condition(depth - 1), condition(depth - 1));
            default ->
                "(%s) %s (%s)".formatted(condition(depth - 1), pick(List.of("&&", "||", "==")), condition(depth - 1));
        };
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
