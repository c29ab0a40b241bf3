package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.choose;
import static dev.schematic.validation.Schemas.date;
import static dev.schematic.validation.Schemas.func;
import static dev.schematic.validation.Schemas.instance;
import static dev.schematic.validation.Schemas.lazy;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.regex;
import static dev.schematic.validation.Schemas.schema;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.tuple;
import static dev.schematic.validation.Schemas.union;
import static dev.schematic.validation.Schemas.uuid;
import static dev.schematic.validation.Verdicts.failureOf;
import static dev.schematic.validation.Verdicts.failuresOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The kind and the words of each criterion's failure, and of the message that may replace them. */
class ReasonsTest {
    private static final String MINE = "Mine.";

    private static void assertReason(Schema<?> schema, Schema<?> withMessage, Object value, String reason) {
        assertThat(failureOf(schema, value).reason()).isEqualTo(reason);
        assertThat(failureOf(withMessage, value).reason()).isEqualTo(MINE);
        assertThat(failureOf(withMessage, value).kind())
                .isEqualTo(failureOf(schema, value).kind());
    }

    @Test
    void wrongTypesNameWhatWasWantedAndWhatCame() {
        assertReason(string(), string().message(MINE), 1, "Must be a string, but is 1.");
        assertReason(number(), number().message(MINE), "1", "Must be a number, but is \"1\".");
        assertReason(bool(), bool().message(MINE), List.of(), "Must be a boolean, but is a list.");
        assertReason(array(), array().message(MINE), Map.of(), "Must be a list, but is a map.");
        assertReason(tuple(), tuple().message(MINE), 1, "Must be a list, but is 1.");
        assertReason(shape(), shape().message(MINE), new Object(), "Must be a map, but is an instance of Object.");
        assertReason(date(), date().message(MINE), true, "Must be a date, but is true.");
        assertReason(func(), func().message(MINE), 1, "Must be a function, but is 1.");
        assertReason(schema(), schema().message(MINE), (Runnable) () -> {}, "Must be a schema, but is a function.");
        assertReason(regex(), regex().message(MINE), 1, "Must be an instance of Pattern, but is 1.");
        assertReason(instance(), instance().message(MINE), 1, "Must be an instance of a class, but is 1.");
        assertReason(string(), string().notNullable(MINE), null, "Must not be null.");
    }

    @Test
    void stringCriteria() {
        StringSchema s = string();
        assertReason(s.notEmpty(), s.notEmpty(MINE), "", "Must not be empty.");
        assertReason(s.sizeOf(1), s.lengthOf(1, MINE), "ab", "Must have 1 character, but has 2.");
        assertReason(s.contains("x"), s.contains("x", MINE), "a", "Must contain \"x\", but is \"a\".");
        assertReason(
                s.contains("a", 1), s.contains("a", 1, MINE), "a", "Must contain \"a\" from index 1, but is \"a\".");
        assertReason(s.match("^x"), s.match("^x", MINE), "a", "Must match /^x/, but is \"a\".");
        assertReason(s.camelCase(), s.camelCase(MINE), "Ab", "Must be in camel case (fooBar), but is \"Ab\".");
        assertReason(s.pascalCase(), s.pascalCase(MINE), "ab", "Must be in Pascal case (FooBar), but is \"ab\".");
        assertReason(s.kebabCase(), s.kebabCase(MINE), "a_b", "Must be in kebab case (foo-bar), but is \"a_b\".");
        assertReason(
                s.snakeCase(),
                s.snakeCase(MINE),
                "a",
                "Must be in snake case (foo_bar) and have at least 2 characters, but is \"a\".");
        assertReason(s.upperCase(), s.upperCase(MINE), "a", "Must be in upper case, but is \"a\".");
        assertReason(uuid(), uuid().message(MINE), "a", "Must be a UUID, but is \"a\".");
        assertReason(uuid(4), uuid(4).message(MINE), "a", "Must be a version 4 UUID, but is \"a\".");
    }

    @Test
    void numberCriteria() {
        NumberSchema n = number();
        assertReason(n.integer(), n.integer(MINE), 1.5, "Must be an integer, but is 1.5.");
        assertReason(n.floating(), n.floating(MINE), 1, "Must have a fraction, but is 1.");
        assertReason(n.positive(), n.positive(MINE), 0, "Must be positive, but is 0.");
        assertReason(n.negative(), n.negative(MINE), 0, "Must be negative, but is 0.");
        assertReason(n.gt(1), n.gt(1, MINE), 1, "Must be greater than 1, but is 1.");
        assertReason(n.gte(1), n.gte(1, MINE), 0, "Must be at least 1, but is 0.");
        assertReason(n.lt(1), n.lt(1, MINE), 1, "Must be less than 1, but is 1.");
        assertReason(n.lte(1), n.lte(1, MINE), 2, "Must be at most 1, but is 2.");
        assertReason(n.between(1, 3), n.between(1, 3, MINE), 1, "Must be greater than 1 and less than 3, but is 1.");
        assertReason(n.between(1, 3, true), n.between(1, 3, true, MINE), 0, "Must be from 1 to 3, but is 0.");
    }

    @Test
    void dateCriteria() {
        Instant epoch = Instant.EPOCH;
        String moment = "1970-01-01T00:00:00Z";
        assertReason(
                date().after(epoch),
                date().after(epoch, MINE),
                0,
                "Must be after " + moment + ", but is " + moment + ".");
        assertReason(
                date().before(epoch),
                date().before(epoch, MINE),
                0,
                "Must be before " + moment + ", but is " + moment + ".");
        assertReason(
                date(),
                date().message(MINE),
                "soon",
                "Must be a date such as 2030-01-31 or 2030-01-31T12:00:00Z, but is \"soon\".");
    }

    @Test
    void choices() {
        List<String> levels = List.of("low", "high");
        assertReason(
                string().oneOf(levels),
                string().oneOf(levels, MINE),
                "hihg",
                "Must be \"low\" or \"high\", but is \"hihg\". Did you mean \"high\"?");
        assertReason(number().oneOf(1, 2, 3), number().oneOf(List.of(1), MINE), 4, "Must be 1, 2 or 3, but is 4.");
        assertReason(bool().onlyTrue(), bool().onlyTrue(MINE), false, "Must be true, but is false.");
        assertReason(bool().onlyFalse(), bool().onlyFalse(MINE), true, "Must be false, but is true.");
        assertReason(string("a").only(), string("a").only(MINE), "b", "Must be \"a\", but is \"b\".");
        assertReason(array().only(), array().only(MINE), List.of(1), "Must be the same as the default.");
    }

    @Test
    void sizes() {
        assertReason(array().notEmpty(), array().notEmpty(MINE), List.of(), "Must not be empty.");
        assertReason(array().sizeOf(2), array().sizeOf(2, MINE), List.of(), "Must have 2 items, but has 0.");
        assertReason(object().notEmpty(), object().notEmpty(MINE), Map.of(), "Must not be empty.");
        assertReason(object().sizeOf(1), object().sizeOf(1, MINE), Map.of(), "Must have 1 field, but has 0.");
        assertReason(
                tuple(bool()), tuple(bool()).message(MINE), List.of(true, 1), "Must have at most 1 item, but has 2.");
    }

    @Test
    void fields() {
        ShapeSchema empty = shape();
        assertReason(empty.exact(), empty.exact(MINE), Map.of("a", 1), "Is not a known field.");
        assertReason(string().never(), string().never(MINE), "a", "Must not be used.");
        assertReason(
                empty.field("a", bool().required()), empty.field("a", bool().required(MINE)), Map.of(), "Is required.");
        assertReason(
                empty.field("a", bool().or("b")),
                empty.field("a", bool().or(List.of("b"), MINE)).field("b", bool().or("a")),
                Map.of(),
                "Must have at least one of \"a\" and \"b\", but has none.");
    }

    @Test
    void aMessageCoversAMissingFieldButNotTheValuesInside() {
        assertThat(failuresOf(shape().field("a", bool().required().message(MINE)), Map.of()))
                .containsExactly("a: Mine.");
        assertThat(failuresOf(array(bool()).message(MINE), List.of(1)))
                .containsExactly("[0]: Must be a boolean, but is 1.");
    }

    @Test
    void keys() {
        assertThat(failuresOf(object().keysOf(string().upperCase()), Map.of("a", 1)))
                .containsExactly("a: The key is invalid. Must be in upper case, but is \"a\".");
        assertThat(failureOf(object(), Map.of(List.of(), 1)).reason()).isEqualTo("The key must be a string.");
        assertThat(failuresOf(object(), Map.of(1, "a", "1", "b"))).containsExactly("1: The key is given twice.");
    }

    @Test
    void valuesInReasonsStayShortAndOnOneLine() {
        assertThat(failuresOf(number(), "a\"\\\n\u001b"))
                .containsExactly("Must be a number, but is \"a\\\"\\\\\\n\\u001b\".");
        assertThat(failuresOf(number(), "x".repeat(10_000)))
                .containsExactly("Must be a number, but is \"" + "x".repeat(80) + "...\".");
    }

    @Test
    void mistakesInASchemaAreExplained() {
        List<Object> cyclic = new ArrayList<>();
        cyclic.add(cyclic);
        assertMistake(() -> string().oneOf(), "oneOf needs at least one choice.");
        assertMistake(() -> string().and(), "and, or and xor need the name of at least one other field.");
        assertMistake(() -> array().sizeOf(-1), "A size cannot be negative, but is -1.");
        assertMistake(() -> uuid(9), "A UUID's version is 1 to 8, not 9.");
        assertMistake(() -> func().only(), "only() needs a default");
        assertMistake(() -> union().of(), "A union needs at least one alternative.");
        assertMistake(
                () -> union(List.of(string(), number())).validate(1), "Write union(defaultValue).of(first, second).");
        assertMistake(
                () -> shape(Collections.<String, Schema<?>>singletonMap("a", null)), "The field \"a\" has no schema.");
        assertMistake(() -> lazy(() -> null).validate(1), "lazy(...) returned no schema");
        assertMistake(() -> choose(value -> null).validate(1), "choose(...) returned no schema");
        assertMistake(() -> array(cyclic), "The default cannot be used. [0]: Contains itself.");
    }

    private static void assertMistake(Supplier<?> mistake, String message) {
        RuntimeException thrown = assertThrows(RuntimeException.class, mistake::get);
        assertThat(thrown).isNotInstanceOf(ValidationException.class);
        assertThat(thrown).hasMessageThat().contains(message);
    }
}
