package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.choose;
import static dev.schematic.validation.Schemas.lazy;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.union;
import static dev.schematic.validation.Verdicts.assertPasses;
import static dev.schematic.validation.Verdicts.failureOf;
import static dev.schematic.validation.Verdicts.failuresOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The timeouts only end a run that would otherwise take years. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
    private static final Schema<Object> TREE = lazy(() -> choose(value -> union(number(), array(LimitsTest.TREE))));

    private static Object nested(int levels, Object leaf, UnaryOperator<Object> wrap) {
        Object value = leaf;
        for (int i = 0; i < levels; i++) {
            value = wrap.apply(value);
        }
        return value;
    }

    private static void assertRefused(Schema<?> schema, Object value, String reason) {
        Failure failure = failureOf(schema, value);
        assertThat(failure.kind()).isEqualTo(Failure.Kind.LIMIT_EXCEEDED);
        assertThat(failure.reason()).startsWith(reason);
    }

    @Test
    void cyclesAreRefusedEvenWhereNoSchemaLooks() {
        Map<String, Object> map = new HashMap<>();
        map.put("items", new Object[] {1, map});
        assertRefused(object(), map, "Contains itself.");
        assertThat(assertThrows(ValidationException.class, () -> shape().validate(map)))
                .hasMessageThat()
                .isEqualTo("items[1]: Contains itself.");
    }

    @Test
    void dataAtTheDepthLimitFitsASmallStack() throws Exception {
        Object deepest = nested(256, 1, List::of);
        FutureTask<Boolean> task =
                new FutureTask<>(() -> TREE.tryValidate(deepest).isValid());
        new Thread(null, task, "small stack", 768 * 1024).start();
        assertThat(task.get()).isTrue();
    }

    @Test
    void deeperDataIsRefused() {
        assertRefused(TREE, nested(257, 1, List::of), "Is nested more than 256 levels deep.");
        assertRefused(object(), nested(100_000, 1, inner -> Map.of("a", inner)), "Is nested more than 256");
    }

    @Test
    void aSharedValueCountsAtItsDeepestPlace() {
        Object shared = nested(200, 1, List::of);
        assertRefused(array(), List.of(shared, nested(100, shared, List::of)), "Is nested more than 256");
    }

    @Test
    void sharingIsNotACycle() {
        assertPasses(TREE, Collections.nCopies(10_000, List.of(1, 2, 3)));
    }

    @Test
    void sharingThatExplodesIsRefusedOnlyWhereASchemaFollowsIt() {
        Object billions = nested(60, 1, inner -> List.of(inner, inner));
        assertThat(array().tryValidate(billions).isValid()).isTrue();
        assertRefused(TREE, billions, "Takes too long to validate");
    }

    record Branch(List<Branch> children) {}

    @Test
    void bindingDoesNotFollowExplodingDataEither() {
        Object billions = nested(60, Map.of(), inner -> Map.of("children", List.of(inner, inner)));
        assertRefused(shape().field("children", array()).bind(Branch.class), billions, "Takes too long to validate");
    }

    /** Built anew for each use, and both alternatives descend before they look at their tag. */
    private static Schema<Object> node() {
        return union(
                shape().field("child", lazy(LimitsTest::node)).field("tag", string().oneOf("a")),
                shape().field("child", lazy(LimitsTest::node)).field("tag", string().oneOf("b")));
    }

    @Test
    void recursiveUnionsTakePolynomialTime() {
        UnaryOperator<Object> wrap = inner -> Map.of("tag", "b", "child", inner);
        assertPasses(node(), nested(200, Map.of("tag", "a"), wrap));
        assertThat(failureOf(node(), nested(200, Map.of("tag", "c"), wrap))
                        .path()
                        .segments())
                .hasSize(201);
    }

    @Test
    void unionsOfUnionsTakePolynomialTime() {
        Schema<?> schema = union(string(), number());
        for (int i = 0; i < 100; i++) {
            schema = union(schema, schema);
        }
        assertThat(failuresOf(schema, true)).containsExactly("Must be a string or a number, but is true.");
    }

    private static Schema<?> endless() {
        return shape().field("next", lazy(LimitsTest::endless, Map.of()));
    }

    @Test
    void aDefaultThatNeverEndsIsRefused() {
        assertRefused(endless(), Map.of(), "Its schemas are nested too deeply.");
    }
}
