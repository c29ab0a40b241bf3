package dev.schematic.processor.compare;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Release;
import dev.schematic.processor.testing.boot.BootBuilds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes to an application that leave every type as it is, and break its old front end all the same. */
class ApplicationChangesTest {
    private static Object before;

    @TempDir
    Path folder;

    @BeforeAll
    static void release(@TempDir Path released) throws Exception {
        before = documentOf(changed(released, "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            , @Nullable String nickname | | Signup.nickname: not-allowed
            @Nullable String nickname | @JsonIgnore String nickname |
            @Nullable String nickname | @JsonAlias("nickname") @Nullable String handle |
            , @Nullable String colour | |
            String colour | String color | Note.colour: renamed
            String text | @JsonAlias("text") String words |
            LocalDate since | LocalDateTime since | GET /since query.since: text-format LocalDateTime
            LocalDate since | String since |
            + | spring.mvc.format.date=dd.MM.yy | GET /since query.since: text-format dd.MM.yy
            MMddyyyy | ddMMyyyy | GET /on/{day} path.day: text-format ddMMyyyy
            yyyy-MM-dd HH:mm | dd.MM.yyyy HH:mm | Booking.at: text-format dd.MM.yyyy HH:mm
            MM/yyyy | yyyy/MM | Receipt.days[]: text-format MM/yyyy
            date-format=yyyy-MM-dd | date-format=dd.MM.yyyy | Receipt.printed: text-format yyyy-MM-dd
            "20" | "5" | GET /top query.limit: default 5
            version = "1" | version = "2" | GET /stock header.api-version: value-removed "1"
            shop.base=/shop | shop.base=/store | GET /shop/about: removed
            "en" | "de" | POST /form body.language: default "de"
            String session | String session, @CookieValue long cart | GET /cart cookie.cart: required
            String session | String session, @CookieValue Optional<Long> cart |
            open() | open(@RequestHeader String authorization) | GET /open header.authorization: required
            size = 30 | size = 10 | GET /news query.size: default 10
            sort = "date" | sort = "date", direction = Sort.Direction.DESC | GET /news query.sort: default ["date,desc"]
            + | spring.data.web.pageable.default-page-size=50 | GET /pages query.size: default 50
            + | spring.data.web.pageable.one-indexed-parameters=true | GET /news query.page: first-page 1; GET /news query.page: default 1; GET /pages query.page: first-page 1; GET /pages query.page: default 1
            ok(new Offer(5)) | status(HttpStatus.GONE).build() | GET /offer: success-removed
            """)
    void eachIsFoundAndNothingElse(String text, String replacement, String lines) throws Exception {
        Object after = documentOf(changed(folder, text, requireNonNullElse(replacement, "")));

        assertThat(Compared.lines(before, after))
                .containsExactlyElementsIn(lines == null ? new String[0] : lines.split("; ", -1));
    }

    @Test
    void whatABaselineOfTheFirstReleaseCouldNotRecordIsNoBreak() throws Exception {
        againstTheFirstRelease("int percent", "long percent").assertClean();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "20" | "5" | GET /top query.limit: default 5
            String colour | String color | Note.colour: renamed
            open() | open(@RequestHeader String authorization) | GET /open header.authorization: required
            ok(new Offer(5)) | status(HttpStatus.GONE).build() | GET /offer: success-removed
            """)
    void whatItDidRecordIsCompared(String text, String replacement, String line) throws Exception {
        List<String> messages = againstTheFirstRelease(text, replacement).messages();

        assertThat(messages).hasSize(1);
        assertThat(messages.get(0)).endsWith(line);
    }

    private JavaBuild.Result againstTheFirstRelease(String text, String replacement) throws Exception {
        Release.copy("baseline", folder.resolve("api"));
        return changed(folder, text, replacement)
                .option("baseline", folder.resolve("api/openapi.json"))
                .compile();
    }

    /** A plus sign for the text adds the replacement to the properties. */
    private static JavaBuild changed(Path root, String text, String replacement) throws Exception {
        String shop = Release.read("baseline/Shop.java");
        String properties = Release.read("baseline/application.properties") + (text.equals("+") ? "+" : "");
        assertThat(shop + properties).contains(text);
        return BootBuilds.of(root, shop.replace(text, replacement), properties.replace(text, replacement))
                .option("formats", "openapi");
    }

    private static Object documentOf(JavaBuild build) throws IOException {
        build.compile().assertClean();
        return Compared.JSON.readValue(build.generated("schematics.openapi.json"), Object.class);
    }
}
