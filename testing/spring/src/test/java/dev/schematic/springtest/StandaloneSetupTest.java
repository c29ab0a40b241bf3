package dev.schematic.springtest;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

/** A standalone MockMvc has neither the application's mapper nor its advices, which must fail no test. */
class StandaloneSetupTest {
    private static final String SHOP = """
            @NullMarked @Schematic @RestController public class Shop {
                public static Object row;
                public record Result<T>(int code, T data) {}
                public static class Lamp { public String lampName = "desk"; public LocalDate since = LocalDate.of(2020, 1, 2); }
                @SuppressWarnings("unchecked") static <T> T load() { return (T) row; }
                @GetMapping("/lamp") public Lamp lamp() { return load(); }
                %s interface Sources {}
            }""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -Aschematic.naming=SNAKE_CASE |
            -Aschematic.dates=timestamps |
            -Aschematic.formats=client | @SchematicSource(envelope = Shop.Result.class)
            """)
    void whatTheApplicationSetsUpOtherwisePasses(String option, String sources) throws Exception {
        try (URLClassLoader loader = compile(option, requireNonNullElse(sources, ""))) {
            assertThat(ask(loader, lampOf(loader))).contains("\"lampName\":\"desk\",\"since\":\"2020-01-02\"");
        }
    }

    @Test
    void aNullFailsUnderAnyMapper() throws Exception {
        try (URLClassLoader loader = compile("-Aschematic.dates=timestamps", "")) {
            Object lamp = lampOf(loader);
            lamp.getClass().getField("lampName").set(lamp, null);

            AssertionError failure = assertThrows(AssertionError.class, () -> ask(loader, lamp));

            assertThat(failure).hasMessageThat().startsWith("`GET /lamp`: `$.lampName` is null");
            assertThat(failure).hasMessageThat().doesNotContain("since");
        }
    }

    private URLClassLoader compile(String option, String sources) throws IOException {
        return new Application(folder)
                .source("Shop", SHOP.formatted(sources))
                .compile("-Aschematic.contract=on", option)
                .loader();
    }

    private static Object lampOf(ClassLoader loader) throws Exception {
        return loader.loadClass("app.Shop$Lamp").getConstructor().newInstance();
    }

    private static String ask(ClassLoader loader, Object row) throws Exception {
        Class<?> shop = loader.loadClass("app.Shop");
        shop.getField("row").set(null, row);
        MockMvc mvc = MockMvcBuilders.standaloneSetup(shop.getConstructor().newInstance())
                .build();
        return mvc.perform(MockMvcRequestBuilders.get("/lamp"))
                .andReturn()
                .getResponse()
                .getContentAsString();
    }
}
