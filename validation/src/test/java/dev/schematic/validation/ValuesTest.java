package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.date;
import static dev.schematic.validation.Schemas.lazy;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.tuple;
import static dev.schematic.validation.Schemas.union;
import static dev.schematic.validation.Verdicts.assertFails;
import static dev.schematic.validation.Verdicts.assertPasses;
import static dev.schematic.validation.Verdicts.failureOf;
import static dev.schematic.validation.Verdicts.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How Java's many kinds of number, list, map and date are read, and what may be done with a result. */
class ValuesTest {
    @Test
    void numbersAreComparedByValueWithoutRounding() {
        assertPasses(
                number().oneOf(1), 1L, 1.0, new BigDecimal("1.00"), BigInteger.ONE, (byte) 1, new AtomicInteger(1));
        assertPasses(number().gt(1L << 53).integer(), (1L << 53) + 1, new BigDecimal("1e999999999"));
        assertPasses(number().lte(0.1), 0.1f, new BigDecimal("0.1"), Double.NEGATIVE_INFINITY);
        assertFails(number().positive(), -0.0, Double.NaN);
        assertFails(number().integer(), Double.NaN, Double.POSITIVE_INFINITY, new BigDecimal("1e-999999999"));
    }

    @Test
    void onlyComparesMapsAndListsByContent() {
        Schema<?> fixed = object(Map.of("a", List.of(1))).only();
        assertPasses(fixed, Map.of("a", List.of(1.0)));
        assertFails(fixed, Map.of("a", List.of(2)), Map.of("b", List.of(1)), Map.of("a", List.of(1, 1)));
    }

    @Test
    void arraysAndSetsAreLists() {
        assertThat(array(number()).validate(new int[] {1, 2}))
                .containsExactly(1, 2)
                .inOrder();
        assertThat(array(string()).validate(Set.of("a"))).containsExactly("a");
    }

    @Test
    void scalarKeysBecomeStrings() {
        assertThat(shape().field("200", string()).validate(new TreeMap<>(Map.of(200, "OK"))))
                .containsExactly("200", "OK");
    }

    @Test
    void datesWithoutAnOffsetAreInUtc() {
        Instant noon = Instant.parse("2030-01-31T12:00:00Z");
        ZonedDateTime inParis = ZonedDateTime.parse("2030-01-31T13:00+01:00[Europe/Paris]");
        for (Object same : List.of(
                "2030-01-31T12:00",
                "2030-01-31t12:00z",
                "2030-01-31T13:00+01",
                inParis.toString(),
                inParis,
                inParis.toOffsetDateTime(),
                LocalDateTime.of(2030, 1, 31, 12, 0))) {
            assertThat(date().validate(same)).isEqualTo(noon);
        }
        assertFails(
                date(),
                "2030-02-30",
                "31/01/2030",
                "2030-01-31T",
                "1632450940763",
                Double.NaN,
                1e30,
                LocalDate.EPOCH.getMonth());
    }

    @Test
    void absentAndNullStayDistinct() {
        ShapeSchema schema = shape().field("a", string("default").nullable().undefinable());
        assertPasses(schema, mapOf(), mapOf("a", null));
        assertPasses(shape().field("a", string().nullable().required()), mapOf("a", null));
        assertThat(string().nullable().undefinable().tryValidate(null).isAbsent())
                .isFalse();
    }

    @Test
    void aForbiddenFieldStaysAbsentWhateverItsCriteria() {
        assertPasses(shape().field("a", number().positive().never()), Map.of());
    }

    @Test
    void aTupleLeavesOutAbsentItemsOnlyAtItsEnd() {
        TupleSchema schema = tuple(bool().undefinable(), number(), string().undefinable());
        assertThat(schema.validate(List.of())).containsExactly(null, 0).inOrder();
    }

    @Test
    void aTransformationMayReturnNullOnlyWhereThatIsAllowed() {
        assertFails(string().transform(text -> null), "a");
        assertThat(string().transform(text -> null).notEmpty().nullable().validate("a"))
                .isNull();
    }

    @Test
    void mappingKeepsTheRulesOfTheField() {
        ShapeSchema schema = shape().field("a", string().required().map(String::length))
                .field("b", string("xy").map(String::length));
        assertThat(schema.validate(Map.of("a", "abc"))).containsExactly("a", 3, "b", 2);
        assertFails(schema, Map.of());
    }

    @Test
    void theInputIsNotChanged() {
        Map<String, Object> inner = mapOf("a", " x ");
        List<Object> input = new ArrayList<>(List.of(inner));

        List<Map<String, Object>> result = array(shape(Map.of("a", string().transform(String::strip), "b", bool())))
                .validate(input);

        assertThat(result).containsExactly(Map.of("a", "x", "b", false));
        assertThat(input).containsExactly(Map.of("a", " x "));
        assertThrows(UnsupportedOperationException.class, result::clear);
        assertThrows(UnsupportedOperationException.class, result.get(0)::clear);
    }

    @Test
    void aSchemaIsNotChangedByChainingOrByItsArguments() {
        List<String> words = new ArrayList<>(List.of("a"));
        StringSchema base = string();
        StringSchema chained = base.oneOf(words).nullable();
        Schema<?> withDefault = object(Map.of("words", words));

        words.add("b");

        assertPasses(base, "b");
        assertThat(base.tryValidate(null).isValid()).isFalse();
        assertFails(chained, "b");
        assertThat((Object) withDefault.validate()).isEqualTo(Map.of("words", List.of("a")));
    }

    @Test
    void threadsCanShareASchema() {
        Schema<Object> schema = union(string(), array(union(bool(), lazy(() -> number().lt(1000)))));
        assertThat(IntStream.range(0, 2000)
                        .parallel()
                        .filter(i -> schema.tryValidate(List.of(i)).isValid())
                        .count())
                .isEqualTo(1000);
    }

    @Test
    void unorderedBlueprintsDefaultsAndChoicesAreSorted() {
        assertThat(shape(Map.of("d", bool(), "b", bool(), "a", bool(), "c", bool()))
                        .validate()
                        .keySet())
                .containsExactly("a", "b", "c", "d")
                .inOrder();
        assertThat(object(Map.of("c", 1, "b", 1, "a", 1)).validate().keySet())
                .containsExactly("a", "b", "c")
                .inOrder();
        assertThat(failureOf(string().oneOf(Set.of("c", "b", "a")), "x").reason())
                .startsWith("Must be \"a\", \"b\" or \"c\"");
    }

    @Test
    void orderedBlueprintsKeepTheirOrder() {
        Map<String, Schema<?>> fields = new LinkedHashMap<>();
        fields.put("z", bool());
        fields.put("m", bool());
        assertThat(shape(fields).field("a", bool()).validate(Map.of("b", 1)).keySet())
                .containsExactly("z", "m", "a", "b")
                .inOrder();
    }
}
