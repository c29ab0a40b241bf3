package dev.schematic.springtest;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.springtest.contract.Contract;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerCheckTest {
    private static final String TYPES = """
            class Author {
                @JsonProperty("e-mail address")
                private String email;

                public String getEmail() { return email; }
                @JsonInclude(JsonInclude.Include.NON_NULL) public @Nullable String note;
            }
            enum Größe { S, L }
            record Box<T>(T content) {}
            record Stock(Map<Größe, Integer> bySize, List<String> tags) {}
            @JsonFormat(shape = JsonFormat.Shape.ARRAY) record Point(int x, int y) {}
            record Scan(LocalDate day, int pages, byte[] image) {}
            sealed interface Sum permits Plus, Minus, Digit {}
            record Plus(Sum left, Sum right, int plus) implements Sum {}
            record Minus(Sum left, Sum right, int minus) implements Sum {}
            record Digit(int digit) implements Sum {}
            record Keywords(String type, String $ref, String $id, List<String> anyOf, int properties, int required) {}
            record Tree(String name, int size, boolean open, Größe fit, @Nullable String note, List<Tree> children) {}
            """;
    private static final String CONTROLLER = """
            @Schematic @RestController class Api {
                @GetMapping("/a") Box<Author> author() { throw new Error(); }
                @GetMapping("/b") Stock stock() { throw new Error(); }
                @GetMapping("/c") List<Point> points() { throw new Error(); }
                @GetMapping("/d") Scan scan() { throw new Error(); }
                @GetMapping("/e") Sum sum() { throw new Error(); }
                @GetMapping("/f") Optional<Keywords> keywords() { throw new Error(); }
                @GetMapping("/g") Tree tree() { throw new Error(); }
                Point find(String name) { throw new Error(); }
                @GetMapping("/h") Point find(@RequestParam UUID id) { throw new Error(); }
            }
            """;

    private static Contract typesOnly;
    private static Contract withZod;

    @BeforeAll
    static void compile(@TempDir Path folder) throws Exception {
        Application application = new Application(folder).source("Types", TYPES).source("Api", CONTROLLER);
        typesOnly = application.compile().contract();
        withZod = application.compile("-Aschematic.formats=zod").contract();
    }

    private static List<String> check(String handler, String json) {
        return Application.check(typesOnly, handler, json.replace('\'', '"'));
    }

    private static String only(List<String> mismatches) {
        assertThat(mismatches).hasSize(1);
        return mismatches.get(0);
    }

    @Test
    void aPropertyIsNamedAsInJavaAtTheLineOfItsName() {
        assertThat(check("author", "{'content': {'e-mail address': null}}"))
                .containsExactly("`$.content[\"e-mail address\"]` is null, but `Author.email` (Types.java:3) is typed"
                        + " `string`. Mark it `@Nullable`.");
    }

    @Test
    void aHandlerIsToldFromItsOverloads() {
        assertThat(only(check("find", "{}")))
                .startsWith("`$` is an object, but `Api.find` (Api.java:10) is typed `Point`.");
    }

    @Test
    void whatMayBeAbsentMayNotBeNull() {
        assertThat(check("author", "{'content': {'e-mail address': ''}}")).isEmpty();
        assertThat(only(check("author", "{'content': {'e-mail address': '', 'note': null}}")))
                .isEqualTo("`$.content.note` is null, but `Author.note` (Types.java:6) is typed `string`. It may be"
                        + " left out, but not null: look for what overrides its inclusion.");
    }

    @Test
    void theKeysAndItemsOfContainersAreChecked() {
        assertThat(check("stock", "{'bySize': {'S': 1, 'XL': 2}, 'tags': ['a', null, null]}"))
                .containsExactly(
                        "`$.bySize.XL` is sent, but `Stock.bySize` (Types.java:10) is typed `Record<Größe, number>`."
                                + " Send only such keys, or correct the type of the keys.",
                        "`$.tags[1]` is null, but `Stock.tags` (Types.java:10) is typed `Array<string>`. Mark its"
                                + " element type `@Nullable`. (The same in 1 more of its values.)");
    }

    @Test
    void aTupleHasItsLength() {
        assertThat(check("points", "[[1, 2]]")).isEmpty();
        assertThat(only(check("points", "[[1, 2], [1]]")))
                .startsWith("`$[1]` is an array of 1, but `Api.points` (Api.java:4) is typed `Array<Point>`.");
    }

    @Test
    void theFormOfAScalarCountsOnlyWhereAValidatorOfTheFrontEndChecksIt() {
        String scan = "{\"day\": \"2.1.2020\", \"pages\": 1.5, \"image\": \"" + "QUJD".repeat(500_000) + "\"}";

        assertThat(Application.check(typesOnly, "scan", scan)).isEmpty();
        List<String> mismatches = Application.check(withZod, "scan", scan);
        assertThat(mismatches).hasSize(2);
        assertThat(mismatches.get(0)).startsWith("`$.day` is a string that is not a date, but `Scan.day`");
        assertThat(mismatches.get(1)).startsWith("`$.pages` is a number with a fraction, but `Scan.pages`");
    }

    @Test
    void aUnionWithoutTypeIdsIsExplainedByItsNearestMemberAtAnyDepth() {
        String sum = "{'digit': 1, 'carry': 0}";
        for (int depth = 0; depth < 60; depth++) {
            sum = "{'left': " + sum + ", 'right': {'digit': 2}, 'minus': 0}";
        }

        assertThat(check("sum", sum.replace(", 'carry': 0", ""))).isEmpty();
        assertThat(only(check("sum", sum)))
                .startsWith("`$" + ".left".repeat(60)
                        + ".carry` is sent, but `Digit` (Types.java:16) does not declare it.");
    }

    @Test
    void propertiesMayBeNamedLikeKeywords() {
        String keywords = "{'type': 'a', '$ref': 'b', '$id': 'c', 'anyOf': [], 'properties': 1, 'required': 2}";

        assertThat(check("keywords", keywords)).isEmpty();
        assertThat(only(check("keywords", keywords.replace("'b'", "1")))).startsWith("`$.$ref` is a number");
    }

    @Test
    void anEmptyBodyIsNull() {
        assertThat(check("keywords", "")).isEmpty();
        assertThat(only(check("scan", ""))).startsWith("the body is empty, which the client reads as null");
    }

    @Test
    void whatIsNoJsonIsNotQuoted() {
        for (String body : List.of("secret", "{'secret': ", "[] secret", " ", "[".repeat(5000))) {
            assertThat(only(check("points", body))).startsWith("the body is ");
            assertThat(only(check("points", body))).doesNotContain("secret");
        }
    }

    @Test
    void anUnknownValueStaysShortAndOnItsLine() {
        String tree = "{'name': '', 'size': 1, 'open': true, 'note': null, 'children': [], 'fit': 'a\\nb%s'}";

        assertThat(only(check("tree", tree.formatted("c".repeat(1000)))))
                .startsWith("`$.fit` is \"a\\u000ab" + "c".repeat(57) + "...\", but");
    }

    @Test
    void oneLieAnywhereInARandomDocumentIsFoundThereAndGivesNothingAway() {
        for (int seed = 0; seed < 500; seed++) {
            RandomTree truth = new RandomTree(new Random(seed), -1);
            assertWithMessage(truth.json).that(check("tree", truth.json)).isEmpty();

            RandomTree lie = new RandomTree(new Random(seed), new Random(~seed).nextInt(truth.properties));
            String mismatch = only(check("tree", lie.json));
            assertWithMessage(lie.json).that(mismatch).startsWith(lie.expected);
            assertThat(mismatch).doesNotContain("secret");
            assertThat(mismatch).doesNotContain("4711");
        }
    }

    /** A {@code Tree} in which one property, if any, is spoilt. */
    private static final class RandomTree {
        private final Random random;
        private final int spoilt;
        private final String json;
        private int properties;
        private String expected;

        RandomTree(Random random, int spoilt) {
            this.random = random;
            this.spoilt = spoilt;
            json = node("$", 0);
        }

        private String node(String path, int depth) {
            StringBuilder children = new StringBuilder();
            for (int i = 0, count = depth < 4 ? random.nextInt(3) : 0; i < count; i++) {
                children.append(i == 0 ? "" : ",").append(node(path + ".children[" + i + "]", depth + 1));
            }
            return "{" + property(path, "name", "'secret'", "4711") + property(path, "size", "4711", "'secret'")
                    + property(path, "open", "true", "['secret']") + property(path, "fit", "'L'", "{'a': 'secret'}")
                    + "'note': " + (random.nextBoolean() ? "null" : "'secret'") + ", 'children': [" + children + "]}";
        }

        private String property(String path, String name, String value, String otherKind) {
            int lie = random.nextInt(4);
            String whole = "'" + name + "': " + value + ", ";
            if (properties++ != spoilt) {
                return whole;
            }
            String at = "`" + path + "." + name + "` is ";
            expected = List.of(at + "null", at + "missing", at + "a", "`" + path + ".hash` is sent")
                    .get(lie);
            return List.of(
                            whole.replace(value, "null"),
                            "",
                            whole.replace(value, otherKind),
                            whole + "'hash': 'secret', ")
                    .get(lie);
        }
    }
}
