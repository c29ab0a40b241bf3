package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.schematic.processor.testing.JavaBuild;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jackson knows the names of a constructor's parameters only where javac has kept them. */
class CompiledWithoutParametersTest {
    private static final String SHOP = """
            import org.springframework.web.bind.annotation.*;
            public class Lamp {
                public Lamp() {}
                public Lamp(String label, int watts) {}
                public void setName(String name) {}
            }
            @Schematic @RestController class ShopController {
                @PostMapping("/lamps") void add(@RequestBody Lamp lamp) {}
            }
            """;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theRequestHasWhatJacksonReads(boolean withNames, @TempDir Path folder) throws Exception {
        JavaBuild build = new JavaBuild(folder)
                .source("p/Lamp.java", SHOP)
                .option("formats", "openapi")
                .option("jackson", 3);
        (withNames ? build : build.withoutParameterNames()).compile().assertClean();

        List<String> typed = new ArrayList<>();
        new ObjectMapper()
                .readTree(build.generated("schematics.openapi.json"))
                .at("/components/schemas/LampInput/properties")
                .fieldNames()
                .forEachRemaining(typed::add);
        try (URLClassLoader loader = build.classLoader()) {
            tools.jackson.databind.ObjectReader reader = new tools.jackson.databind.json.JsonMapper()
                    .readerFor(loader.loadClass("p.Lamp"))
                    .with(tools.jackson.databind.DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
            Runnable send = () -> reader.readValue("{\"label\": \"a\", \"watts\": 1}");
            if (withNames) {
                send.run();
            } else {
                org.junit.jupiter.api.Assertions.assertThrows(
                        tools.jackson.databind.DatabindException.class, send::run);
            }
        }
        assertThat(typed).containsExactlyElementsIn(withNames ? List.of("label", "watts", "name") : List.of("name"));
    }
}
