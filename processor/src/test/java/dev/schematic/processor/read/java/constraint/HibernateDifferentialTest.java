package dev.schematic.processor.read.java.constraint;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Validators;
import dev.schematic.processor.testing.Validators.Verdict;
import dev.schematic.processor.testing.Workspace;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Gives the same documents to real Jackson with Hibernate Validator, to Zod and to Ajv. {@code -Dseed} tries other
 * random values.
 */
class HibernateDifferentialTest {
    private static final long SEED = Long.getLong("seed", 1);

    /**
     * Each line has the kind of values to try, how exact Zod and JSON Schema are, and a property. A format is exact
     * ({@code =}), exact but for characters of two units ({@code u}), or only never too strict ({@code ~}).
     */
    private static final String PROPERTIES = """
            text == @NotNull String
            text == @Null String
            text == @NotEmpty String
            text == @NotBlank String
            text =u @Size(min = 2, max = 4) String
            text =u @Size(min = 3) StringBuilder
            text =u @Length(max = 1) String
            text =u @Size(min = 2) @Size(max = 3) char[]
            text == @Pattern(regexp = "[a-c]+|\\\\d") String
            text == @Pattern(regexp = "a.*", flags = {Pattern.Flag.CASE_INSENSITIVE, Pattern.Flag.DOTALL}) String
            text == @Pattern(regexp = ".*a.*") @Pattern(regexp = "\\\\p{L}+") String
            text =u @Code String
            text =u @Code(longest = 2) String
            text == Optional<@NotBlank String>
            text == @NotNull Optional<@Pattern(regexp = "a*") String>
            text == @Size(max = 1, groups = Other.class) String
            text =u @Valid Name
            email == @Email String
            email == @Email(regexp = ".*[.]org") String
            url == @URL String
            url == @URL(protocol = "https") String
            url == @URL(host = "a.org", port = 80) String
            url == @URL(regexp = ".*org") String
            flag == @AssertTrue Boolean
            flag == @AssertFalse boolean
            whole == byte
            whole == Short
            whole == @Min(-1) @Max(10) int
            whole == @Positive Long
            whole == @PositiveOrZero BigInteger
            whole == @Negative Integer
            whole == @NegativeOrZero long
            whole == @Range(min = 1, max = 100) Integer
            whole == @Range(min = 2) long
            whole == @DecimalMin("0.5") @DecimalMax(value = "10", inclusive = false) Integer
            whole == @Digits(integer = 2, fraction = 0) Long
            whole == @NotNull @Min(2) OptionalInt
            whole == @Min(value = 2, payload = Unwrapping.Unwrap.class) Optional<Integer>
            number == @Min(1) @Max(10) Double
            number == @Positive double
            number == @DecimalMin(value = "0.1", inclusive = false) @DecimalMax("99.99") BigDecimal
            number == @DecimalMin("0.1") @DecimalMax(value = "99.99", inclusive = false) Double
            number == @Min(1) @Max(10) Float
            number ~~ @DecimalMin(value = "0.1", inclusive = false) @DecimalMax("99.99") float
            number =~ @Digits(integer = 2, fraction = 2) BigDecimal
            number == @Digits(integer = 1, fraction = 0) Double
            number ~~ @Digits(integer = 2, fraction = 1) Float
            decimal =~ @Min(1) @Max(10) String
            decimal =~ @DecimalMin(value = "0.1", inclusive = false) String
            decimal =~ @NegativeOrZero String
            decimal =~ @DecimalMin("-1.50") @DecimalMax(value = "-0.1", inclusive = false) String
            decimal =~ @Digits(integer = 2, fraction = 1) String
            quoted =~ @Max(9007199254740992L) @Positive @JsonFormat(shape = JsonFormat.Shape.STRING) Long
            bytes =~ @Size(min = 2, max = 4) byte[]
            bytes == @NotEmpty byte[]
            list == @NotEmpty List<String>
            list == @Size(min = 1, max = 2) String[]
            list =~ @Size(min = 2, max = 2) Set<String>
            list == List<@NotBlank String>
            list =u @Size(max = 2) Collection<@Size(min = 2) String>
            list == List<Optional<@NotNull String>>
            list =u List<@Valid Name>
            map == @Size(min = 1, max = 2) Map<String, List<String>>
            map == Map<@Pattern(regexp = "[ab]*") String, @NotEmpty List<@NotNull String>>
            instant =~ @Past Instant
            instant =~ @FutureOrPresent Date
            offset =~ @Future OffsetDateTime
            offset =~ @PastOrPresent ZonedDateTime
            local =~ @Past LocalDateTime
            date =~ @Past LocalDate
            date =~ @FutureOrPresent LocalDate
            month =~ @Future YearMonth
            year =~ @PastOrPresent Year
            """;

    private static final String SUPPORT = """
            interface Other {}
            record Name(@JsonValue @Size(min = 2) String text) { @JsonCreator Name {} }

            @NotBlank @Size(max = 3) @Pattern(regexp = "[^b]*") @Constraint(validatedBy = {})
            @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
            @interface Code {
                @OverridesAttribute(constraint = Size.class, name = "max") int longest() default 4;
                String message() default "";
                Class<?>[] groups() default {};
                Class<? extends Payload>[] payload() default {};
            }
            """;

    private record Row(String kind, char zod, char jsonSchema, String property) {
        static Row parse(String line) {
            String[] words = line.split(" ", 3);
            return new Row(words[0], words[1].charAt(0), words[1].charAt(1), words[2]);
        }
    }

    private final JsonMapper jackson = new JsonMapper();

    @Test
    void theThreeAgreeWhereverTheFormatCanExpressTheRule(@TempDir Path folder) throws Exception {
        List<Row> rows = PROPERTIES.lines().map(Row::parse).toList();
        String records = IntStream.range(0, rows.size())
                .mapToObj(i -> "@Schematic record R" + i + "(" + rows.get(i).property() + " value) {}\n")
                .collect(Collectors.joining());
        JavaBuild build = Constrained.build(folder, records + SUPPORT).option("nullable", true);
        build.compile().assertClean();

        Validators validators = new Validators();
        Validators.Output output = validators.add("seed " + SEED, build.generatedFiles());
        SampleValues values = new SampleValues(new Random(SEED));
        try (URLClassLoader loader = build.classLoader();
                ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                Set<Boolean> answers = new HashSet<>();
                for (String value : values.of(row.kind())) {
                    String json = "{\"value\":" + value + "}";
                    boolean valid = isValid(json, loader.loadClass("a.R" + i), factory.getValidator());
                    answers.add(valid);
                    boolean isRounded =
                            row.property().matches(".*([Ll]ong|BigInteger)") && Validators.isUnsafeInteger(value);
                    output.expect(
                            row.property(),
                            "R" + i,
                            json,
                            isRounded ? Verdict.INVALID : verdict(valid, row.zod(), json),
                            verdict(valid, row.jsonSchema(), json));
                }
                assertWithMessage(row.property()).that(answers).contains(true);
            }
        }
        validators.verify();
    }

    @Test
    void eachFakePassesHibernateValidator(@TempDir Path folder) throws Exception {
        List<Row> rows = PROPERTIES.lines().map(Row::parse).toList();
        String records = IntStream.range(0, rows.size())
                .mapToObj(i -> "@Schematic record R" + i + "(" + rows.get(i).property() + " value) {}\n")
                .collect(Collectors.joining());
        JavaBuild build = Constrained.build(folder, records + SUPPORT).option("formats", "fake");
        build.compile().assertClean();
        Workspace workspace = new Workspace();
        build.generatedFiles().forEach(file -> workspace.write(file.path(), file.text()));
        workspace.write("print.ts", """
                import * as fakes from './schematics.fake.js';
                const documents = (row: number) => Array.from({ length: 20 }, () => JSON.stringify(fakes[`fakeR${row}`]()));
                console.log(JSON.stringify(Array.from({ length: %d }, (_, row) => documents(row))));
                """.formatted(rows.size()));
        workspace.node(
                "node_modules/typescript/bin/tsc",
                "--noCheck",
                "--target",
                "es2022",
                "--module",
                "nodenext",
                "--ignoreConfig",
                "print.ts");
        JsonNode made = workspace.node("print.js").json();

        assertThat(build.generated("schematics.fake.ts")).doesNotContain("Required<Pick<");
        try (URLClassLoader loader = build.classLoader();
                ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
            for (int i = 0; i < rows.size(); i++) {
                for (JsonNode document : made.get(i)) {
                    assertWithMessage("%s: %s", rows.get(i).property(), document.asText())
                            .that(isValid(document.asText(), loader.loadClass("a.R" + i), factory.getValidator()))
                            .isTrue();
                }
            }
        }
        workspace.delete();
    }

    private boolean isValid(String json, Class<?> type, Validator validator) {
        try {
            return validator.validate(jackson.readValue(json, type)).isEmpty();
        } catch (JacksonException refused) {
            return false;
        }
    }

    private static Verdict verdict(boolean valid, char exactness, String json) {
        if (valid) {
            return Verdict.VALID;
        }
        return exactness == '=' || (exactness == 'u' && !json.contains("\\uD83D")) ? Verdict.INVALID : Verdict.EITHER;
    }
}
