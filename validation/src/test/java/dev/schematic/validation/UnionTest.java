package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.choose;
import static dev.schematic.validation.Schemas.date;
import static dev.schematic.validation.Schemas.lazy;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.optimal;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.union;
import static dev.schematic.validation.Verdicts.failuresOf;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnionTest {
    private static final ShapeSchema CIRCLE =
            optimal(Map.of("type", string("circle").only(), "radius", number()));
    private static final ShapeSchema BOX = optimal(Map.of("type", string().oneOf("box"), "sides", array(number())));

    @Test
    void aValueOfAnotherTypeIsToldAllTypes() {
        assertThat(failuresOf(union(string(), union(number(), CIRCLE), BOX), true))
                .containsExactly("Must be a string, a number or a map, but is true.");
    }

    @Test
    void theAlternativeOfTheRightTypeReports() {
        assertThat(failuresOf(union(string(), array(number())), List.of(1, "x")))
                .containsExactly("[1]: Must be a number, but is \"x\".");
        assertThat(failuresOf(union(array(), string().notEmpty()), "")).containsExactly("Must not be empty.");
    }

    @Test
    void theDeepestFailureIsReported() {
        assertThat(failuresOf(union(object(number()), object(array(bool()))), Map.of("a", List.of(1))))
                .containsExactly("a[0]: Must be a boolean, but is 1.");
    }

    @Test
    void aMatchingTagOutweighsDepth() {
        assertThat(failuresOf(union(BOX, CIRCLE), Map.of("type", "circle", "sides", List.of("x"))))
                .containsExactly("sides: Is not a known field.");
    }

    @Test
    void theShapeThatKnowsTheFieldsReports() {
        assertThat(failuresOf(union(optimal(Map.of("a", bool())), optimal(Map.of("b", bool()))), Map.of("b", 1)))
                .containsExactly("b: Must be a boolean, but is 1.");
    }

    @Test
    void aTagThatNoAlternativeKnowsIsToldAllTags() {
        assertThat(failuresOf(union(CIRCLE, BOX, string()), Map.of("type", "bxo")))
                .containsExactly("type: Must be \"circle\" or \"box\", but is \"bxo\". Did you mean \"box\"?");
    }

    @Test
    void onlyTheChosenAlternativeWarns() {
        Schema<?> sizes = union(string().deprecate("Use a number."), number());
        assertThat(sizes.tryValidate(1).warnings()).isEmpty();
        assertThat(sizes.tryValidate("1").warnings()).hasSize(1);
    }

    @Test
    void alternativesMayBeLazyOrConvertTheValue() {
        assertThat(union(lazy(() -> date()), bool()).validate("1970-01-01")).isEqualTo(Instant.EPOCH);
    }

    @Test
    void aSharedValueFailsAtEachOfItsPlaces() {
        Object shared = List.of("x");
        assertThat(failuresOf(union(bool(), array(union(bool(), array(number())))), List.of(shared, shared)))
                .containsExactly("[0][0]: Must be a number, but is \"x\".", "[1][0]: Must be a number, but is \"x\".");
    }

    @Test
    void aChosenSchemaKeepsThePathsOfItsFailures() {
        Schema<?> shapes = array(choose(value -> value instanceof Map ? BOX : string().oneOf("dot")));
        assertThat(failuresOf(shapes, List.of("dot", Map.of("type", "box", "sides", List.of(true)))))
                .containsExactly("[1].sides[0]: Must be a number, but is true.");
    }

    @Test
    void aChooserMayRefuse() {
        Schema<?> refusing = choose(value -> {
            throw new IllegalArgumentException("No such type.");
        });
        assertThat(failuresOf(array(refusing), Arrays.asList(1, null)))
                .containsExactly("[0]: No such type.", "[1]: Must not be null.");
    }
}
