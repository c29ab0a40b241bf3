package dev.schematic.processor.render.java;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.schematic.processor.testing.Case;
import dev.schematic.processor.testing.Judge;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class JavaRendererTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    /** Its defaults would change the JSON, if the records left them a say. */
    private static final ObjectMapper JACKSON_2 = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_EMPTY);

    private static final JsonMapper JACKSON_3 = new JsonMapper();

    private static final String POST = """
            name: Post
            references: { Video: ./1.yml }
            constants: { DRAFT: 0, LIVE: 1 }
            shapes: { Image: { url: string } }
            subsets: { Brief: { attributes: [id, state], optional: { id: true } } }
            attributes:
              id: key
              state: { type: enum, valueType: number, values: [DRAFT, LIVE, 7], constant: true }
              parent: { type: reference, self: true, subset: Brief, nullable: true }
              extra: unknown
              item:
                type: polymorph
                valueTypes: [{ type: shape, name: Image, reference: Image }, { type: reference, name: Video, reference: Video }]
            """;
    private static final String VIDEO = "{ name: Video, attributes: { seconds: number } }";

    @TempDir
    Path root;

    @Test
    void bothJacksonsReadAndWriteRandomValuesAsTypeScriptHasThem() throws Exception {
        List<RandomSchematic> samples =
                IntStream.range(0, 30).mapToObj(RandomSchematic::new).toList();
        List<String> schematics = samples.stream()
                .map(sample -> JACKSON_3.writeValueAsString(sample.schematic()))
                .toList();
        GeneratedJava java = new GeneratedJava(root, GeneratedJava.WITH_ANNOTATIONS, schematics);
        Judge tsc = Judge.tsc();
        Case judged = tsc.add("random schematics", java.typeScript());

        try (URLClassLoader loader = java.compile()) {
            for (RandomSchematic sample : samples) {
                Class<?> type = loader.loadClass("api." + sample.name());
                for (int i = 0; i < 4; i++) {
                    String json = JSON.writeValueAsString(sample.value());
                    String by2 = JACKSON_2.writeValueAsString(JACKSON_2.readValue(json, type));
                    String by3 = JACKSON_3.writeValueAsString(JACKSON_3.readValue(json, type));
                    assertSameJson(by2, json);
                    assertSameJson(by3, json);
                    judged.accepts(sample.name() + "Interface", by2, by3);
                }
            }
        }
        tsc.verify();
        assertThat(java.messages()).isEmpty();
    }

    @Test
    void writesReferencesSubsetsAndPolymorphsThatAreBuiltByHand() throws Exception {
        GeneratedJava java = new GeneratedJava(root, GeneratedJava.WITH_ANNOTATIONS, List.of(POST, VIDEO));
        String expression =
                "new Post(Key.of(1), PostState.LIVE, new PostBrief(null, PostState.of(Constants.DRAFT)), null,"
                        + " PostItem.of(new Video(1.5)), Key.of(\"v\"), \"Video\")";

        try (URLClassLoader loader = java.compile(use(expression))) {
            String json = JACKSON_3.writeValueAsString(valueIn(loader));

            assertSameJson(
                    json,
                    "{'id':1,'state':1,'parent':{'state':0},'extra':null,'item':{'seconds':1.5},'item_id':'v','item_type':'Video'}"
                            .replace('\'', '"'));
            assertSameJson(JACKSON_2.writeValueAsString(valueIn(loader)), json);
            Judge tsc = Judge.tsc();
            tsc.add("post", java.typeScript()).accepts("PostInterface", json);
            tsc.verify();

            Class<?> brief = loader.loadClass("api.PostBrief");
            for (String wrong : List.of("{}", "{'state':null}", "{'state':2}", "{'state':1,'id':true}")) {
                assertThrows(
                        JsonMappingException.class, () -> JACKSON_2.readValue(wrong.replace('\'', '"'), brief), wrong);
            }
            assertThat(JACKSON_2.readValue("1", loader.loadClass("api.Key")))
                    .isEqualTo(loader.loadClass("api.Key")
                            .getMethod("of", long.class)
                            .invoke(null, 1));
        }
    }

    @Test
    void constantsKeepTheirValues() throws Exception {
        String constants = """
                {"TEXT": "\\"\\\\u000a */ $L\\n😀", "class": true, "List": [1, 2.5], "BIG": [1, 3000000000], "NONE": null,
                 "MIXED": [1, "a", null, []], "EMPTY": [], "NESTED": {"a": [[1], [2]], "b": {"c": -1e-7}}}
                """;
        String schematic = "{name: A, attributes: {a: string}, constants: " + constants + "}";
        GeneratedJava java = new GeneratedJava(root, GeneratedJava.BARE, List.of(schematic));

        try (URLClassLoader loader = java.compile()) {
            Map<String, Object> values = new HashMap<>();
            for (var field : loader.loadClass("api.Constants").getFields()) {
                values.put(field.getName().replaceAll("_$", ""), field.get(null));
            }
            assertSameJson(JSON.writeValueAsString(values), constants);
        }
    }

    @Test
    void needsNoJacksonToCompileAndSaysWhatThatCosts() throws Exception {
        GeneratedJava java = new GeneratedJava(root, GeneratedJava.BARE, List.of(POST, VIDEO));

        java.compile(use("new Post(1, PostState.LIVE, null, null, new Video(1), \"v\", \"Video\")"))
                .close();

        assertThat(java.messages())
                .isEqualTo(
                        "[schematic:no-jackson] Jackson's annotations are not on the class path, so the generated Java "
                                + "cannot state the values of PostState, nor anything like it. Add jackson-annotations, or set this up in your serializer.");
    }

    @Test
    void plainRecordsAreRightWithoutAnnotations() throws Exception {
        String schematic =
                "{name: A, attributes: {id: key, first_name: {type: string, nullable: true}, b: {type: union, valueTypes: [bool, num]}}}";
        GeneratedJava java = new GeneratedJava(root, GeneratedJava.BARE, List.of(schematic));

        try (URLClassLoader loader = java.compile(use("new A(1, null, true)"))) {
            assertSameJson(JACKSON_3.writeValueAsString(valueIn(loader)), "{\"id\":1,\"first_name\":null,\"b\":true}");
        }
        assertThat(java.messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: {type: instance, contract: Date} | [schematic:no-java-type] "a" holds an instance of a JavaScript class
            '': string                          | Jackson cannot be given a name that is empty
            ' a': string                        | has white space around it
            """)
    void saysWhatJavaCannotHold(String attribute, String expected) throws IOException {
        List<String> schematics = List.of("{name: A, attributes: {" + attribute + "}}");

        assertThat(new GeneratedJava(root, GeneratedJava.WITH_ANNOTATIONS, schematics).messages())
                .contains(expected);
    }

    @Test
    void takesAsManyAttributesAsTheJvmDoes() throws IOException {
        String most =
                IntStream.range(0, 127).mapToObj(i -> "a" + i + ": number").collect(Collectors.joining(", "));

        new GeneratedJava(root, GeneratedJava.BARE, List.of("{name: A, attributes: {" + most + "}}"))
                .compile()
                .close();

        assertThat(new GeneratedJava(
                                root, GeneratedJava.BARE, List.of("{name: A, attributes: {b: bool, " + most + "}}"))
                        .messages())
                .contains("A has more attributes than a Java record can");
    }

    private static String use(String expression) {
        return "package api; public class Use { public static final Object VALUE = " + expression + "; }";
    }

    private static Object valueIn(ClassLoader loader) throws ReflectiveOperationException {
        return loader.loadClass("api.Use").getField("VALUE").get(null);
    }

    /** To JavaScript, 1 and 1.0 are one number. */
    private static void assertSameJson(String actual, String expected) throws IOException {
        Comparator<JsonNode> byValue = (a, b) ->
                a.isNumber() && b.isNumber() ? Double.compare(a.asDouble(), b.asDouble()) : a.equals(b) ? 0 : 1;
        assertWithMessage("%s is the same JSON as\n%s", actual, expected)
                .that(JSON.readTree(actual).equals(byValue, JSON.readTree(expected)))
                .isTrue();
    }
}
