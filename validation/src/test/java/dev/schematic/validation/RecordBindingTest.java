package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.date;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.optimal;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Verdicts.failuresOf;
import static dev.schematic.validation.Verdicts.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RecordBindingTest {
    enum Priority {
        LOW,
        VERY_HIGH
    }

    private record Limits(int retries, long bytes, double ratio, BigDecimal price, char mark) {}

    record Box<T>(T content) {}

    record Job(String name, Priority priority, Limits limits, Optional<String> note, Instant start) {}

    record Bags(List<Box<Long>> boxes, Set<Priority> priorities, Map<Integer, ? extends Short> byCode) {}

    record Range(int from, int to) {
        Range {
            if (from > to) {
                throw new IllegalArgumentException("Ends before it starts.");
            }
        }
    }

    /** Lets everything through to the binder. */
    private static <R extends Record> Schema<R> unchecked(Class<R> type) {
        ShapeSchema schema = shape();
        for (RecordComponent component : type.getRecordComponents()) {
            schema = schema.field(component.getName(), Schemas.any().nullable());
        }
        return schema.bind(type);
    }

    @Test
    void fieldsAndDefaultsBecomeComponents() {
        Schema<Job> schema = optimal(Map.of(
                        "name", string().undefinable(),
                        "priority", string("very-high"),
                        "limits",
                                shape(Map.of(
                                        "retries",
                                        number(3.0),
                                        "bytes",
                                        number(),
                                        "ratio",
                                        number(1),
                                        "price",
                                        number(0.1),
                                        "mark",
                                        string("x"))),
                        "note", string().undefinable(),
                        "start", date(),
                        "unbound", bool()))
                .bind(Job.class);
        Limits limits = new Limits(3, 0, 1, new BigDecimal("0.1"), 'x');

        assertThat(schema.validate(Map.of("start", 0)))
                .isEqualTo(new Job(null, Priority.VERY_HIGH, limits, Optional.empty(), Instant.EPOCH));
        assertThat(schema.validate(Map.of("note", "n")).note()).hasValue("n");
    }

    @Test
    void itemsKeysAndTypeArgumentsAreConverted() {
        Bags bags = unchecked(Bags.class)
                .validate(Map.of(
                        "boxes",
                        List.of(Map.of("content", 1)),
                        "priorities",
                        List.of("low", "LOW"),
                        "byCode",
                        Map.of("200", 2)));
        assertThat(bags).isEqualTo(new Bags(List.of(new Box<>(1L)), Set.of(Priority.LOW), Map.of(200, (short) 2)));
    }

    @Test
    void arraysAreFilled() {
        @SuppressWarnings("ArrayRecordComponent") // Users' records have them all the same.
        record Grid(int[][] cells) {}
        assertThat(unchecked(Grid.class)
                        .validate(Map.of("cells", List.of(List.of(1, 2L))))
                        .cells())
                .isEqualTo(new int[][] {{1, 2}});
    }

    @Test
    void boundSchemasNest() {
        record Plan(List<Range> ranges) {}
        Schema<Plan> plan =
                shape().field("ranges", array(unchecked(Range.class))).bind(Plan.class);
        assertThat(plan.validate(Map.of("ranges", List.of(Map.of("from", 1, "to", 2))))
                        .ranges())
                .containsExactly(new Range(1, 2));
        assertThat(failuresOf(plan, Map.of("ranges", List.of(Map.of("from", 2, "to", 1)))))
                .containsExactly("ranges[0]: Ends before it starts.");
    }

    @Test
    void whatDoesNotFitIsAFailureWithAPath() {
        Object limits = mapOf(
                "retries", 3_000_000_000L, "bytes", 1.5, "ratio", new BigDecimal("1e999"), "price", "1", "mark", "xy");
        assertThat(failuresOf(unchecked(Job.class), mapOf("name", 1, "priority", "lwo", "limits", limits)))
                .containsExactly(
                        "name: Must be an instance of String, but is 1.",
                        "priority: Must be \"LOW\" or \"VERY_HIGH\", but is \"lwo\". Did you mean \"LOW\"?",
                        "limits.retries: Must fit the type int, but is 3000000000.",
                        "limits.bytes: Must fit the type long, but is 1.5.",
                        "limits.ratio: Must fit the type double, but is 1E+999.",
                        "limits.price: Must be a number, but is \"1\".",
                        "limits.mark: Must be an instance of Character, but is \"xy\".");
    }

    @Test
    void keysMustFitAndStayDistinct() {
        assertThat(failuresOf(unchecked(Bags.class), Map.of("byCode", mapOf("x", 1, "1", 1, "01", 1))))
                .containsExactly("byCode.x: The key must be a number.", "byCode.01: The key is given twice.");
    }

    @Test
    void aPrimitiveIsNeverFilledWithZero() {
        assertThat(failuresOf(unchecked(Range.class), mapOf("from", null)))
                .containsExactly("from: Must not be null.", "to: Is required, because it is bound to a primitive int.");
    }

    @Test
    void aComponentWithoutAFieldIsAMistakeInTheSchema() {
        ShapeSchema misspelt = shape(Map.of("form", number(), "to", number()));
        assertThat(assertThrows(IllegalArgumentException.class, () -> misspelt.bind(Range.class)))
                .hasMessageThat()
                .isEqualTo("The blueprint has no field for Range.from. Did you mean \"form\"?");
    }
}
