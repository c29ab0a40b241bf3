package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.date;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.optimal;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Verdicts.assertFails;
import static dev.schematic.validation.Verdicts.assertPasses;
import static dev.schematic.validation.Verdicts.failuresOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The examples of Optimal 5's page on usage, in its order. */
class UsageExamplesTest {
    private static final ShapeSchema PLUGIN = optimal(Map.of(
                    "id", string().notEmpty().camelCase().required(),
                    "debug", bool(),
                    "priority", string("low").oneOf("low", "normal", "high")))
            .named("Plugin");

    @Test
    void optionsGetTheirDefaults() {
        assertThat(PLUGIN.validate(Map.of("id", "abc")))
                .containsExactly("id", "abc", "debug", false, "priority", "low");
        assertThat(PLUGIN.validate(Map.of("id", "abc", "debug", true)))
                .containsExactly("id", "abc", "debug", true, "priority", "low");
        assertThat(PLUGIN.validate(Map.of("id", "abc", "priority", "high")))
                .containsExactly("id", "abc", "debug", false, "priority", "high");
    }

    @Test
    void optionsRefuseWrongChoicesAndUnknownFields() {
        assertFails(PLUGIN, Map.of("id", "abc", "priority", "severe"));
        assertThat(assertThrows(ValidationException.class, () -> PLUGIN.validate(Map.of("id", "abc", "size", 123))))
                .hasMessageThat()
                .isEqualTo("Plugin is invalid:\n  - size: Is not a known field.");
        assertThat(PLUGIN.allowUnknown().validate(Map.of("id", "abc", "size", 123)))
                .containsEntry("size", 123);
    }

    @Test
    void everySchemaValidatesAlone() {
        assertFails(string(), 123);
        assertPasses(string(), "abc");
        assertFails(string().notEmpty(), "");
    }

    @Test
    void defaultsStandInForAbsentValues() {
        StringSchema severity = string("low").oneOf("low", "high");
        assertThat(severity.validate()).isEqualTo("low");
        assertPasses(severity, "high");
    }

    @Test
    void defaultsMayComeFromAFactory() {
        assertThat(date(context -> LocalDate.of(2020, 2, 1)).validate())
                .isEqualTo(Instant.parse("2020-02-01T00:00:00Z"));
    }

    @Test
    void transformationsRunInPlace() {
        StringSchema text = string().transform(value -> value.replace('\'', '‘').replace('"', '“'))
                .notEmpty();
        assertFails(text, "");
        assertThat(text.validate("How's it going?")).isEqualTo("How‘s it going?");
        assertFails(string().transform(String::strip).notEmpty(), " ");
        assertThat(string().notEmpty().transform(String::strip).validate(" ")).isEmpty();
    }

    @Test
    void messagesCanBeReplaced() {
        assertThat(failuresOf(string().lowerCase(), "FOO")).containsExactly("Must be in lower case, but is \"FOO\".");
        assertThat(failuresOf(string().lowerCase("Please provide a lowercased value."), "FOO"))
                .containsExactly("Please provide a lowercased value.");
    }

    @Test
    void nullPassesOnlyWhereAllowed() {
        assertThat(failuresOf(object().notNullable(), null)).containsExactly("Must not be null.");
        assertThat(object().nullable().validate(null)).isNull();
    }

    @Test
    void undefinableValuesStayAbsent() {
        assertThat(number(123).notUndefinable().validate()).isEqualTo(123);
        assertThat(number(456).undefinable().tryValidate().isAbsent()).isTrue();
    }

    @Test
    void requiredFieldsMustBeGiven() {
        ShapeSchema user = shape(Map.of(
                "name",
                string().required().notEmpty(),
                "age",
                number().positive().undefinable()));
        assertFails(user, Map.of());
        assertPasses(user, Map.of("name", "Bruce Wayne"));
    }

    /** The page lets this pass. Optimal 5.1.1 itself does not, because the default 0 is not positive. */
    @Test
    void defaultsMustMeetTheCriteria() {
        ShapeSchema user = shape(Map.of("name", string().required().notEmpty(), "age", number().positive()));
        assertThat(failuresOf(user, Map.of("name", "Bruce Wayne"))).containsExactly("age: Must be positive, but is 0.");
    }

    @Test
    void andWantsAllFields() {
        ShapeSchema both = shape(Map.of("foo", string().and(List.of("bar")), "bar", number().and(List.of("foo"))));
        assertThat(failuresOf(both, Map.of("foo", "abc")))
                .containsExactly("Must have all or none of \"bar\" and \"foo\", but has \"foo\".");
        assertPasses(both, Map.of("foo", "abc", "bar", 123));
    }

    @Test
    void orWantsAtLeastOneField() {
        ShapeSchema some = shape(Map.of(
                "foo", string().or("bar", "baz"), "bar", number().or("foo", "baz"), "baz", bool().or("foo", "bar")));
        assertThat(failuresOf(some, Map.of()))
                .containsExactly("Must have at least one of \"bar\", \"baz\" and \"foo\", but has none.");
        assertThat(some.validate(Map.of("foo", "abc"))).containsExactly("foo", "abc", "bar", 0, "baz", false);
        assertThat(some.validate(Map.of("bar", 123))).containsEntry("bar", 123);
        assertThat(some.validate(Map.of("baz", true))).containsEntry("baz", true);
        assertThat(some.validate(Map.of("foo", "abc", "baz", true))).containsAtLeast("foo", "abc", "baz", true);
    }

    @Test
    void xorWantsExactlyOneField() {
        ShapeSchema one = shape(Map.of(
                "foo", string().xor("bar", "baz"), "bar", number().xor("foo", "baz"), "baz", bool().xor("foo", "bar")));
        assertFails(one, Map.of());
        assertThat(failuresOf(one, Map.of("foo", "abc", "baz", true)))
                .containsExactly("Must have exactly one of \"bar\", \"baz\" and \"foo\", but has \"baz\" and \"foo\".");
        assertThat(one.validate(Map.of("foo", "abc"))).containsEntry("foo", "abc");
        assertThat(one.validate(Map.of("bar", 123))).containsEntry("bar", 123);
    }

    @Test
    void logicalOperatorsDoNothingOutsideAShape() {
        assertPasses(string().and("a").or("b").xor("c"), "text");
    }

    @Test
    void blueprintsCanBeKeptAndReused() {
        Map<String, Schema<?>> user = Map.of("id", number().positive(), "name", string().notEmpty());
        assertPasses(optimal(user), Map.of("id", 1, "name", "Ada"));
        assertFails(shape(user), Map.of("id", 0, "name", "Ada"));
    }
}
