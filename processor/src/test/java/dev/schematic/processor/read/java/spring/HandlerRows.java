package dev.schematic.processor.read.java.spring;

import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.schematic.processor.testing.JavaBuild;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compiles and runs a table of handlers. Each row is a result's type and a body. */
final class HandlerRows {
    record Outcome(String code, String json, String type) {}

    private HandlerRows() {}

    static List<Outcome> run(Path folder, String members, String locals, String cases) throws Exception {
        List<String> lines = cases.lines().toList();
        StringBuilder handlers = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = lines.get(i).split(" \\| ", 2);
            handlers.append("@GetMapping(\"/%d\") public %s m%1$d() throws Exception { %s %s }\n"
                    .formatted(i, parts[0], locals, parts[1]));
        }
        JavaBuild build = new JavaBuild(folder).option("formats", "client").option("suppress", "unknown-result");
        build.source(
                        "p/Shop.java",
                        ControllerModels.IMPORTS
                                + "import java.util.concurrent.*; import java.util.concurrent.atomic.*; import java.util.stream.*; "
                                + "@Schematic @RestController public class Shop { " + members + handlers + " }")
                .compile()
                .assertClean();
        String client = build.generated("schematics.client.ts").replaceAll("\\s+", " ");

        List<Outcome> outcomes = new ArrayList<>();
        try (URLClassLoader loader = build.classLoader()) {
            Object shop = loader.loadClass("p.Shop").getConstructor().newInstance();
            for (int i = 0; i < lines.size(); i++) {
                Method handler = shop.getClass().getMethod("m" + i);
                Matcher type = Pattern.compile("\\bm" + i + "\\b[^P]*Promise<(.*?)>( =>|;| \\{)")
                        .matcher(client);
                assertWithMessage(client).that(type.find()).isTrue();
                outcomes.add(new Outcome(
                        lines.get(i), new ObjectMapper().writeValueAsString(handler.invoke(shop)), type.group(1)));
            }
        }
        return outcomes;
    }

    static void assertNullIsSentAndTyped(List<Outcome> outcomes) {
        outcomes.forEach(
                each -> assertWithMessage(each.code()).that(each.json()).contains("null"));
        assertWithMessage("The types without null")
                .that(outcomes.stream()
                        .filter(each -> !each.type().contains("| null"))
                        .toList())
                .isEmpty();
    }
}
