package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.blueprint;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.custom;
import static dev.schematic.validation.Schemas.date;
import static dev.schematic.validation.Schemas.func;
import static dev.schematic.validation.Schemas.instance;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.optimal;
import static dev.schematic.validation.Schemas.regex;
import static dev.schematic.validation.Schemas.schema;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.tuple;
import static dev.schematic.validation.Schemas.union;
import static dev.schematic.validation.Verdicts.assertFails;
import static dev.schematic.validation.Verdicts.assertPasses;
import static dev.schematic.validation.Verdicts.failuresOf;
import static dev.schematic.validation.Verdicts.mapOf;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/**
 * The examples of Optimal 4's pages on predicates and its guides. Those that version 5 repeats, which are its unions of
 * objects and its logical operators, are with the examples of version 5.
 */
class PredicateExamplesTest {
    private static final Runnable HANDLER = Thread::onSpinWait;

    static class Plugin {}

    private static Map<String, Object> defaultsOf(Map<String, Schema<?>> blueprint) {
        return optimal(blueprint).validate(Map.of());
    }

    @Test
    void arraysDefaultToEmpty() {
        assertThat(defaultsOf(Map.of(
                        "items",
                        array(),
                        "extensions",
                        array(string()).defaultTo(List.of("js")).notEmpty())))
                .containsExactly("items", List.of(), "extensions", List.of("js"));
    }

    @Test
    void aValidatedBlueprintCanBeUsed() {
        Map<String, Schema<?>> settings = Map.of("name", string(), "type", number());
        assertPasses(optimal(Map.of("settings", blueprint())), Map.of("settings", settings));
        assertThat(defaultsOf(blueprint(settings).validate())).containsExactly("name", "", "type", 0);
    }

    @Test
    void booleansDefaultToFalse() {
        assertThat(defaultsOf(Map.of("watch", bool(), "debug", bool(true))))
                .containsExactly("watch", false, "debug", true);
    }

    @Test
    void customFieldsHaveTheirOwnDefault() {
        String folder = Path.of("").toAbsolutePath().toString();
        assertThat(defaultsOf(Map.of("path", custom(SchemaExamplesTest::requireAbsolute, folder))))
                .containsExactly("path", folder);
    }

    @Test
    void datesDefaultToAnInstant() {
        assertThat(defaultsOf(Map.of("timestamp", date())).get("timestamp")).isInstanceOf(Instant.class);
    }

    @Test
    void functionsWithoutADefaultAreLeftOut() {
        assertThat(defaultsOf(Map.of("callback", func(), "click", func().defaultTo(HANDLER))))
                .containsExactly("click", HANDLER);
    }

    @Test
    void instancesAndPatternsDefaultToNull() {
        assertThat(defaultsOf(Map.of("plugin", instance(Plugin.class), "instance", instance(), "pattern", regex())))
                .containsExactly("plugin", null, "instance", null, "pattern", null);
    }

    @Test
    void numbersDefaultToZero() {
        assertThat(defaultsOf(Map.of("maxSize", number(10000).lte(10000), "minSize", number().gte(0))))
                .containsExactly("maxSize", 10000, "minSize", 0);
    }

    @Test
    void objectsDefaultToEmptyWhichMayFail() {
        ShapeSchema options = optimal(Map.of("settings", object().notEmpty(), "flags", object(bool())));
        assertThat(failuresOf(options, Map.of())).containsExactly("settings: Must not be empty.");
        assertThat(options.validate(Map.of("settings", Map.of("a", 1)))).containsEntry("flags", Map.of());
    }

    @Test
    void predicatesAreNowSchemas() {
        assertPasses(optimal(Map.of("value", schema())), Map.of("value", string()));
    }

    @Test
    void shapesDefaultToTheirFields() {
        ShapeSchema options = optimal(Map.of(
                "image",
                shape(Map.of(
                        "name", string().notEmpty(), "path", string(), "type", string("png"), "relative", bool()))));
        assertThat(failuresOf(options, Map.of())).containsExactly("image.name: Must not be empty.");
        assertThat(options.validate(Map.of("image", Map.of("name", "a"))))
                .containsExactly("image", Map.of("name", "a", "path", "", "type", "png", "relative", false));
    }

    @Test
    void stringsTakeADefault() {
        assertThat(defaultsOf(Map.of(
                        "filename", string("[id].js").notEmpty(),
                        "target", string("dev").oneOf("dev", "prod", "staging", "qa"))))
                .containsExactly("filename", "[id].js", "target", "dev");
    }

    @Test
    void tuplesDefaultToTheirPositions() {
        ShapeSchema options =
                optimal(Map.of("record", tuple(List.of(number().gt(0).required(), string().notEmpty()))));
        assertThat(failuresOf(options, Map.of()))
                .containsExactly("record[0]: Must be greater than 0, but is 0.", "record[1]: Must not be empty.");
        assertThat(tuple(number(), string()).validate()).containsExactly(0, "").inOrder();
    }

    @Test
    void unionsTakeADefault() {
        UnionSchema source = union(string(), array(string()), shape(Map.of("path", string())))
                .defaultTo("./src");
        assertThat(defaultsOf(Map.of("source", source))).containsExactly("source", "./src");
    }

    @Test
    void aDefaultMayDependOnOtherFields() {
        StringSchema level = string(context -> Objects.equals(context.parent().get("strict"), true) ? "high" : "low");
        ShapeSchema options = optimal(Map.of("strict", bool(), "level", level.oneOf("low", "high")));
        assertThat(options.validate(Map.of())).containsEntry("level", "low");
        assertThat(options.validate(Map.of("strict", true))).containsEntry("level", "high");
    }

    @Test
    void theDefaultCanBeRead() {
        assertThat(string("low").defaultValue()).isEqualTo("low");
        assertThat(number(context -> 7).defaultValue()).isEqualTo(7);
        assertThat(func().defaultValue()).isNull();
    }

    @Test
    void nullabilityCanBeSetEitherWay() {
        ShapeSchema options =
                optimal(Map.of("callback", func(context -> HANDLER).notNullable(), "settings", object().nullable()));
        assertThat(options.validate(mapOf("settings", null))).containsExactly("callback", HANDLER, "settings", null);
        assertFails(options, mapOf("callback", null));
    }

    @Test
    void requiredFieldsMustBeGiven() {
        assertPasses(optimal(Map.of("name", string().required())), Map.of("name", "Optimal"));
        assertFails(optimal(Map.of("name", string().required())), Map.of());
    }

    @Test
    void aPredicateValidatesAlone() {
        assertFails(number().positive().integer(), 12.34);
    }
}
