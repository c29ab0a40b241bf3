package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The option {@code baseline}: each break is an error on the element that caused it. */
class BaselineTest {
    private static final String SHOP = """
            import org.springframework.web.bind.annotation.*; import jakarta.validation.Valid; import jakarta.validation.constraints.*;
            @Schematic @RestController class ShopController {
                @GetMapping("/orders/{id}") Order one(@PathVariable long id) { throw new Error(); }
                @GetMapping("/orders") Box<Order> all(@RequestParam(required = false) String q) { throw new Error(); }
                @PostMapping("/orders") void place(@Valid @RequestBody Draft draft) {}
            }
            record Box<T>(List<T> items) {}
            record Order(
                    String code,
                    int total,
                    Status status, Payment payment, Memo memo, Map<String, Order> related) {}
            record Draft(
                    @NotNull @Size(max = 80) String note) {}
            enum Status {
                OPEN,
                PAID }
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) sealed interface Payment {}
            @JsonTypeName("card") record Card(String last4) implements Payment {}
            abstract class Audited {
                public String author; }
            class Note extends Audited {}
            class Memo extends Audited { public Note note; }
            """;

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static String baseline;

    @BeforeAll
    static void release() {
        JavaBuild build = new JavaBuild(shared).source("p/Shop.java", SHOP).option("formats", "openapi");
        build.compile().assertClean();
        baseline = build.generated("schematics.openapi.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            String code,    | @Nullable String code,       | 9  | `Order.code` may now be null.
            String code,    | ~~                           | 8  | `Order.code` is gone.
            int total       | long total                   | 10 | `Order.total` was a 32-bit integer and is now a 64-bit integer.
            PAID            | PAID, LOST                   | 16 | `Status` has the new value `"LOST"`.
            Payment {}\\n@  | Payment {}\\nrecord Cash() implements Payment {} @ | 18 | `Payment` may now also be `Cash`.
            public String author; | ~~                     | 19 | `Audited.author` is gone.
            String author;  | int author;                  | 20 | `Audited.author` was a string and is now a 32-bit integer.
            Note extends Audited | Note                    | 21 | `Audited.author` is gone.
            max = 80        | max = 40                     | 13 | `Draft.note` must now have at most 40 characters (before: at most 80 characters).
            String note     | String note, @NotNull String by | 13 | `Draft.by` is new, and required.
            required = false | required = true             | 4  | `GET /orders query.q` is now required.
            Box<Order> all  | Box<Draft> all               | 4  | `GET /orders response.200` was `BoxOfOrder` and is now `BoxOfDraft`, so
            @PostMapping    | @PutMapping                  | 5  | `POST /orders` has moved to `PUT /orders`.
            @PostMapping("/orders") | ~~                   | 2  | `POST /orders` is gone.
            """)
    void aBreakIsOneErrorOnItsCause(String before, String after, int line, String sentence) {
        JavaBuild build = changed(before.replace("\\n", "\n"), after.replace("\\n", "\n"));

        JavaBuild.Result result = build.compile();

        assertThat(result.succeeded()).isFalse();
        assertThat(result.messages()).hasSize(1);
        assertThat(result.messages().get(0))
                .startsWith("Shop.java:" + line + ": error: [schematic:breaking-change] " + sentence);
        assertThat(build.generatedFiles()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Order               | Purchase
            Card                | CreditCard
            ShopController      | StoreController
            {id}") Order one(@PathVariable long id | {key}") Order find(@PathVariable String key
            int total           | short total, @Nullable String note
            OPEN,               | ~~
            @NotNull @Size(max = 80) | /** Words. */ @Nullable
            """)
    void whatPromisesMoreOrAsksForLessPasses(String before, String after) {
        changed(before, after).compile().assertClean();
    }

    @Test
    void aBreakIsAcceptedByWritingWhatItsErrorShows() {
        JavaBuild build = changed("PAID", "PAID, LOST");
        String message = build.compile().messages().get(0);

        assertThat(message).contains("In responses of `GET /orders/{id}` and `GET /orders`.");
        String[] advice = message.split("write this in " + Pattern.quote(folder + "/api/accepted-breaks.txt:"), -1);
        build.write("api/accepted-breaks.txt", advice[1]);
        build.compile().assertClean();

        build.source("p/Shop.java", SHOP.replace("PAID", "PAID, LOST, LATE"));
        assertThat(build.compile().messages().get(0)).endsWith("Status: value-added \"LATE\"");
    }

    @Test
    void aChangeIsFoundWhenOnlyItsFileIsCompiled() {
        String status = SHOP.substring(SHOP.indexOf("enum Status"), SHOP.indexOf("@JsonTypeInfo"));
        JavaBuild build = changed(status, "").source("p/Status.java", status);
        build.compile().assertClean();

        build.source("p/Status.java", status.replace("PAID", "PAID, LOST"));

        assertThat(build.compileOnly(List.of("p/Status.java")).messages().get(0))
                .startsWith("Status.java:3: error:");
    }

    @Test
    void aBaselineThatIsMissingOrMalformedIsAnError() throws IOException {
        JavaBuild build = changed("OPEN", "OPEN");
        build.write("api/released.json", baseline.replace("\"type\": \"array\"", "\"type\": \"list\""));
        assertThat(build.compile().messages().get(0))
                .containsMatch("released.json:\\d+:\\d+: \\[schematic:invalid-openapi]");

        Files.delete(folder.resolve("api/released.json"));
        assertThat(build.compile().messages().get(0)).contains("[schematic:file-not-found] The baseline is not there.");
    }

    @Test
    void aModuleThatSelectsNothingPasses() {
        changed("@Schematic", "").compile().assertClean();
    }

    private JavaBuild changed(String before, String after) {
        assertThat(SHOP).contains(before);
        JavaBuild build = new JavaBuild(folder).source("p/Shop.java", SHOP.replace(before, after));
        return build.option("formats", "typescript").option("baseline", build.write("api/released.json", baseline));
    }
}
