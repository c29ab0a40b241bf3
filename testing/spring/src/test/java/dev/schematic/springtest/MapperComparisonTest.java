package dev.schematic.springtest;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.schematic.springtest.contract.Contract;
import dev.schematic.springtest.mapper.ApplicationMappers;
import dev.schematic.springtest.mapper.MapperComparison;
import dev.schematic.springtest.mapper.MapperView;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;

/** Each test sets up both Jacksons in a way that the processor was not told of. */
class MapperComparisonTest {
    private static Contract contract;
    private static Contract expectingNoNulls;
    private static URLClassLoader loader;

    @BeforeAll
    static void compile(@TempDir Path folder) throws Exception {
        Application application = new Application(folder).source("Types", """
                @Schematic record Order(
                        long id,
                        @Nullable String giftNote,
                        List<Long> lines,
                        LocalDate day,
                        Stage stage,
                        Money total,
                        User user) {}
                enum Stage { OPEN, PAID }
                record Money(int cents) {}
                class User {
                    private String hash;
                    @Attribute(optional = false) public String name;
                }
                """);
        expectingNoNulls = application.compile("-Aschematic.include=NON_NULL").contract();
        contract = application.compile("-Aschematic.formats=zod").contract();
        loader = application.loader();
    }

    @AfterAll
    static void close() throws Exception {
        loader.close();
    }

    private static MapperComparison compare(Contract promised, Object mapper) {
        return new MapperComparison(List.of(promised), loader, type -> ApplicationMappers.viewOf(mapper));
    }

    private static void assertFinds(Object version2, Object version3, String... starts) {
        for (Object mapper : List.of(version2, version3)) {
            List<String> found = compare(contract, mapper).mismatches();
            assertWithMessage("%s", mapper).that(found).hasSize(starts.length);
            for (String start : starts) {
                assertWithMessage("%s: %s has %s", mapper, found, start)
                        .that(found.stream().anyMatch(mismatch -> mismatch.startsWith("The mapper " + start)))
                        .isTrue();
            }
        }
    }

    private static void assertFindsUnder(Include inclusion, String... starts) {
        JsonInclude.Value value = JsonInclude.Value.construct(inclusion, Include.USE_DEFAULTS);
        assertFinds(
                Mappers.version2().defaultPropertyInclusion(value).build(),
                Mappers.version3()
                        .changeDefaultPropertyInclusion(standard -> value)
                        .build(),
                starts);
    }

    private static void assertFindsWithMixIn(String target, Class<?> mixIn, String... starts) throws Exception {
        Class<?> type = loader.loadClass(target);
        assertFinds(
                Mappers.version2().addMixIn(type, mixIn).build(),
                Mappers.version3().addMixIn(type, mixIn).build(),
                starts);
    }

    private static void assertFindsAsString(Class<?> type, String... starts) {
        assertFinds(
                Mappers.version2()
                        .addModule(new SimpleModule().addSerializer(type, ToStringSerializer.instance))
                        .build(),
                Mappers.version3()
                        .addModule(new tools.jackson.databind.module.SimpleModule()
                                .addSerializer(type, tools.jackson.databind.ser.std.ToStringSerializer.instance))
                        .build(),
                starts);
    }

    @Test
    void theStandardMappersAgreeOnEveryClass() {
        for (Object mapper :
                List.of(Mappers.version2().build(), Mappers.version3().build())) {
            MapperComparison comparison = compare(contract, mapper);

            assertThat(comparison.mismatches()).isEmpty();
            assertThat(comparison.compared()).containsExactly("app.Order", "app.Stage", "app.Money", "app.User");
        }
    }

    @Test
    void typeIdsRaiseNothingWhereverTheyStand(@TempDir Path folder) throws Exception {
        Application application = new Application(folder).source("Ids", """
                @Schematic @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
                @JsonSubTypes(@JsonSubTypes.Type(Van.class)) class Car { public int seats; }
                class Van extends Car { public int load; }
                @Schematic @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
                sealed interface Fee { enum Fixed implements Fee { ONE } }
                @Schematic @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "sort") @JsonInclude(JsonInclude.Include.NON_EMPTY)
                record Note(String sort) {}
                """);
        for (int jackson : new int[] {2, 3}) {
            Contract promised =
                    application.compile("-Aschematic.jackson=" + jackson).contract();
            try (URLClassLoader classes = application.loader()) {
                MapperComparison comparison =
                        new MapperComparison(List.of(promised), classes, type -> Mappers.standard(jackson));

                assertThat(comparison.mismatches()).isEmpty();
                assertThat(comparison.compared()).containsAtLeast("app.Fee$Fixed", "app.Note");
            }
        }
    }

    @Test
    void aNamingStrategy() {
        assertFinds(
                Mappers.version2()
                        .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                        .build(),
                Mappers.version3()
                        .propertyNamingStrategy(tools.jackson.databind.PropertyNamingStrategies.SNAKE_CASE)
                        .build(),
                "writes `gift_note`, but `Order` (Types.java:1) declares `giftNote`.");
    }

    @Test
    void privateFieldsThatAreWritten() {
        assertFinds(
                Mappers.version2()
                        .visibility(PropertyAccessor.FIELD, Visibility.ANY)
                        .build(),
                Mappers.version3()
                        .changeDefaultVisibility(standard -> standard.withFieldVisibility(Visibility.ANY))
                        .build(),
                "writes `hash`, which `User` (Types.java:11) does not declare.");
    }

    @JsonIgnoreProperties("day")
    interface WithoutDay {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    interface WithClass {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    interface AsArray {}

    @Test
    void mixIns() throws Exception {
        assertFindsWithMixIn("app.Order", WithoutDay.class, "never writes `day`, which `Order`");
        assertFindsWithMixIn("app.User", WithClass.class, "writes `@class`, which `User`");
        assertFindsWithMixIn("app.Money", AsArray.class, "writes an array, but `Money`");
    }

    @Test
    void inclusion() {
        String noNull = "leaves out null, but `Order.giftNote` (Types.java:3) is typed as always there.";
        String noEmpty = "leaves out an empty value, but `Order.lines`";

        assertFindsUnder(Include.NON_NULL, noNull);
        assertFindsUnder(Include.NON_EMPTY, noNull, noEmpty);
        assertFindsUnder(
                Include.NON_DEFAULT,
                noNull,
                noEmpty,
                "leaves out a default value, but `Order.id`",
                "leaves out a default value, but `Money.cents`");
    }

    @Test
    void anInclusionThatTheMapperHasLost() {
        for (Object mapper :
                List.of(Mappers.version2().build(), Mappers.version3().build())) {
            assertThat(compare(expectingNoNulls, mapper).mismatches())
                    .containsExactly("The mapper writes null, but `Order.giftNote` (Types.java:3) is typed as left out"
                            + " instead. State the inclusion with `-Aschematic.include` or `@JsonInclude`.");
        }
    }

    @Test
    void serializersOfModules() throws Exception {
        assertFindsAsString(Long.class, "writes a string inside a `List`, but `Order.lines` (Types.java:4)");
        assertFindsAsString(
                long.class, "writes a string for a `long`, but `Order.id` (Types.java:2) is typed `number`.");
        assertFindsAsString(loader.loadClass("app.Money"), "writes a string, but `Money` (Types.java:10) is typed as");
    }

    @Test
    void dates() {
        assertFinds(
                Mappers.version2()
                        .enable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                        .build(),
                Mappers.version3()
                        .enable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
                        .build(),
                "writes an array for a `LocalDate`, but `Order.day`");

        JsonFormat.Value pattern = JsonFormat.Value.forPattern("dd.MM.yyyy");
        assertFinds(
                Mappers.version2()
                        .withConfigOverride(LocalDate.class, override -> override.setFormat(pattern))
                        .build(),
                Mappers.version3()
                        .withConfigOverride(LocalDate.class, override -> override.setFormat(pattern))
                        .build(),
                "writes \"22.11.2020\" for a `LocalDate`, but `Order.day`");
    }

    @Test
    void enums() {
        assertFinds(
                Mappers.version2()
                        .enable(com.fasterxml.jackson.databind.cfg.EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
                        .build(),
                Mappers.version3().enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE).build(),
                "writes `OPEN` as \"open\", but `Stage` (Types.java:9) is typed `\"OPEN\" | \"PAID\"`.");
    }

    @Test
    void anApplicationsClassIsComparedEvenInOneOfSpringsPackages(@TempDir Path folder) throws Exception {
        String name = "org.springframework.samples.clinic.Pet";
        Application clinic = new Application(folder)
                .file(
                        name.replace('.', '/') + ".java",
                        "package org.springframework.samples.clinic; @dev.schematic.Schematic record Pet(int age) {}")
                .compile("-Aschematic.contract=on");

        try (URLClassLoader own = clinic.loader()) {
            MapperView mapper = ApplicationMappers.viewOf(new tools.jackson.databind.json.JsonMapper());

            assertThat(new MapperComparison(List.of(clinic.contract()), own, type -> mapper).compared())
                    .containsExactly(name);
        }
    }
}
