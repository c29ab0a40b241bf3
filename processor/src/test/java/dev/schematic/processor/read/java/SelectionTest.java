package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.SchematicProcessor;
import dev.schematic.processor.SchematicProcessorClaims;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Selecting, excluding and mapping types that carry no annotation, and the names that they get. */
class SelectionTest {
    @TempDir
    Path folder;

    @Test
    void mappingsAndExclusionsReplaceTypes() {
        JavaBuild build = new JavaBuild(folder).source("p/Types.java", """
                import tools.jackson.databind.*;
                @SchematicSource(classes = {Order.class, Money.class}, exclude = Secret.class, mappings = {
                    @Mapping(from = Money.class, to = String.class),
                    @Mapping(from = Seq.class, to = List.class),
                    @Mapping(from = Maybe.class, to = Optional.class),
                    @Mapping(from = Stars.class, to = int.class),
                    @Mapping(from = Lazy.class, type = "Deferred", importFrom = "./own.js")})
                class Types {}
                record Order(Euro price, Seq<Money> parts, Secret secret, Lazy<Long> later, @JsonInclude(JsonInclude.Include.NON_ABSENT) Maybe<String> note, @tools.jackson.databind.annotation.JsonSerialize(using = Stars.class) String rating) {}
                class Money { public int cents; }
                class Euro extends Money {}
                class Seq<T> {}
                class Maybe<T> {}
                class Lazy<T> {}
                record Secret(String key) {}
                abstract class Stars extends ValueSerializer<String> {}
                """);
        build.compile().assertClean();

        String order = "{ price: '1', parts: ['2'], secret: 1, later: { get: 1 }, rating: 5 }";
        Judge tsc = Judge.tsc();
        tsc.add("mappings", build.generatedFiles())
                .with("own.ts", "export interface Deferred<T> { get: T }")
                .accepts("OrderInterface", order)
                .accepts("MoneyInterface", "'1'")
                .rejects(
                        "OrderInterface",
                        order.replace("'1'", "{ cents: 1 }"),
                        order.replace("'2'", "2"),
                        order.replace("get: 1", "get: 'a'"),
                        order.replace("5", "'5'"));
        tsc.verify();
        assertThat(exports(build)).containsExactly("OrderInterface", "MoneyInterface");
    }

    @Test
    void aPackageGivesItsDataButNotItsMachinery() {
        JavaBuild build = new JavaBuild(folder)
                .source("api/package-info.java", "@dev.schematic.SchematicSource(packages = \"api\")\npackage api;")
                .source("api/User.java", """
                        public class User { public enum Role { A } public static class Builder { public User build() { return null; } } private static class Cache {} }
                        interface Marker {}
                        @interface Note {}
                        abstract class Writer extends tools.jackson.databind.ValueSerializer<User> {}
                        """)
                .source("api/inner/Deep.java", "record Deep() {}");
        build.compile().assertClean();

        assertThat(exports(build)).containsExactly("UserInterface", "UserRoleEnum");
    }

    @Test
    void aSelectedTypeKeepsItsNameAndTheOthersGetTheShortestPrefix() {
        JavaBuild build = new JavaBuild(folder)
                .source(
                        "app/Item.java",
                        "@Schematic record Item(com.shop.dto.Item a, com.depot.dto.Item b, Stock.Input c) {}")
                .source(
                        "app/Stock.java",
                        "@Schematic record Stock(@JsonProperty(access = JsonProperty.Access.READ_ONLY) int id) { record Input() {} }")
                .source("com/shop/dto/Item.java", "public record Item() {}")
                .source("com/depot/dto/Item.java", "public record Item() {}");
        JavaBuild.Result result = build.compile();

        assertThat(exports(build))
                .containsExactly(
                        "ItemInterface",
                        "ShopDtoItemInterface",
                        "DepotDtoItemInterface",
                        "StockInterface",
                        "StockInputInterface",
                        "StockInput2Interface");
        assertThat(result.messages())
                .containsExactly(
                        "Item.java:1: warning: [schematic:name-clash] Several types are named Item, so app.Item is Item, com.depot.dto.Item is DepotDtoItem, com.shop.dto.Item is ShopDtoItem. Choose the names with @Schematic(name = ...).");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lombokMayComeBeforeOrAfterUs(boolean lombokFirst) {
        JavaBuild build = new JavaBuild(folder)
                .source("p/User.java", "@Schematic @lombok.Data class User { /** Shown. */ private String name; }");
        List<Processor> processors = new ArrayList<>(List.of(new SchematicProcessor(), new SchematicProcessorClaims()));
        processors.addAll(lombokFirst ? 0 : processors.size(), JavaBuild.lombok());
        build.compileWith(processors).assertClean();

        assertThat(build.generated("schematics.ts")).contains("  /** Shown. */\n  name: string;");
    }

    @Test
    void aChainOfThousandsOfTypesNeedsNoStack() {
        String chain = IntStream.range(0, 3000)
                .mapToObj(i -> "record T%d(T%d next) {}".formatted(i, i + 1))
                .collect(Collectors.joining("\n"));
        JavaBuild build = new JavaBuild(folder).source("p/Chain.java", "@Schematic " + chain + " record T3000() {}");
        build.compile().assertClean();

        assertThat(exports(build)).hasSize(3001);
    }

    private static List<String> exports(JavaBuild build) {
        return Pattern.compile("export (?:interface|type) (\\w+)")
                .matcher(build.generated("schematics.ts"))
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
