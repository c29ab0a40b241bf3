package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.custom;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.union;
import static dev.schematic.validation.Verdicts.assertFails;
import static dev.schematic.validation.Verdicts.failureOf;
import static dev.schematic.validation.Verdicts.failuresOf;
import static dev.schematic.validation.Verdicts.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class FailuresTest {
    private static final ShapeSchema SERVER = shape().field("host", string().required())
            .field("port", number(80).positive())
            .field("mode", string("fast").oneOf("fast", "safe"))
            .field("tags", array(string()))
            .field("legacy", bool().never())
            .field("old", bool().deprecate("Use mode."))
            .exact();

    @Test
    void theExceptionHoldsEveryFailureWithItsPathKindAndValue() {
        Object input = List.of(mapOf("port", -1, "mode", "x", "tags", List.of("a", 2), "legacy", true, "hots", "h"));

        List<Failure> failures = assertThrows(
                        ValidationException.class, () -> array(SERVER).validate(input))
                .failures();

        assertThat(failures.stream()
                        .map(each -> Arrays.asList(each.path().segments(), each.kind(), each.value()))
                        .toList())
                .containsExactly(
                        Arrays.asList(List.of(0, "host"), Failure.Kind.MISSING_FIELD, null),
                        List.of(List.of(0, "port"), Failure.Kind.INVALID_VALUE, -1),
                        List.of(List.of(0, "mode"), Failure.Kind.WRONG_CHOICE, "x"),
                        List.of(List.of(0, "tags", 1), Failure.Kind.WRONG_TYPE, 2),
                        List.of(List.of(0, "legacy"), Failure.Kind.FORBIDDEN, true),
                        List.of(List.of(0, "hots"), Failure.Kind.UNKNOWN_FIELD, "h"))
                .inOrder();
    }

    @Test
    void aLongListOfFailuresIsCutOnlyInTheMessage() {
        ValidationException thrown =
                assertThrows(ValidationException.class, () -> array(string()).validate(new int[60]));
        assertThat(thrown.failures()).hasSize(60);
        assertThat(thrown).hasMessageThat().startsWith("The value is invalid:\n  - [0]: Must be a string, but is 0.\n");
        assertThat(thrown).hasMessageThat().endsWith("[49]: Must be a string, but is 0.\n  and 10 more");
    }

    @Test
    void aMapReportsItsKeysValuesAndSizeTogether() {
        assertThat(failuresOf(object(number()).keysOf(string().upperCase()).sizeOf(2), Map.of("a", "b")))
                .hasSize(3);
    }

    @Test
    void aScalarStopsAtItsFirstFailure() {
        assertThat(failuresOf(string().notEmpty().camelCase().sizeOf(3), "")).containsExactly("Must not be empty.");
    }

    @Test
    void customChecksNeverSeeAnInvalidValue() {
        List<Object> seen = new ArrayList<>();
        assertFails(array(string()).custom(items -> seen.add(items)), List.of(1));
        assertThat(seen).isEmpty();
    }

    @Test
    void oddKeysAreQuotedInAPath() {
        assertThat(failureOf(object(object(bool())), Map.of("a.b", Map.of("", 1)))
                        .path()
                        .toString())
                .isEqualTo("[\"a.b\"][\"\"]");
    }

    @Test
    void unknownFieldsCanBeWarningsWhileTheValueIsStillBuilt() {
        Schema<Object> host = union(string(), SERVER.map(server -> server.get("host") + ":" + server.get("port")));

        Result<Object> result = host.tryValidate(Map.of("host", "h", "prot", 1));

        assertThat(result.isValid()).isFalse();
        assertThat(result.withUnknownFieldsAsWarnings().value()).isEqualTo("h:80");
        assertThat(result.withUnknownFieldsAsWarnings().warnings().toString())
                .isEqualTo("[prot: Is not a known field. Did you mean \"port\"?]");
    }

    @Test
    void otherFailuresRemainWhenUnknownFieldsAreWarnings() {
        Result<?> result = SERVER.tryValidate(Map.of("legasy", 1)).withUnknownFieldsAsWarnings();
        assertThat(result.failures().toString()).isEqualTo("[host: Is required.]");
        assertThat(result.warnings().toString()).isEqualTo("[legasy: Is not a known field.]");
        assertThrows(ValidationException.class, result::value);
    }

    @Test
    void aDeprecatedFieldWarnsOnlyWhenGiven() {
        assertThat(SERVER.tryValidate(Map.of("host", "h")).warnings()).isEmpty();
        Result<?> result = SERVER.tryValidate(Map.of("host", "h", "old", false));
        assertThat(result.isValid()).isTrue();
        assertThat(result.warnings().toString()).isEqualTo("[old: Is deprecated. Use mode.]");
    }

    @Test
    void validateLogsItsWarnings() {
        Logger logger = Logger.getLogger("dev.schematic.validation");
        List<String> logged = new ArrayList<>();
        logger.setFilter(entry -> !logged.add(entry.getMessage()));
        try {
            SERVER.validate(Map.of("host", "h", "old", false));
        } finally {
            logger.setFilter(null);
        }
        assertThat(logged).containsExactly("old: Is deprecated. Use mode.");
    }

    @Test
    void whatACallbackThrowsIsKeptAsTheCause() {
        RuntimeException bug = new IllegalStateException();
        StringSchema broken = string(context -> {
            throw bug;
        });
        ValidationException thrown = assertThrows(ValidationException.class, broken::validate);
        assertThat(thrown).hasCauseThat().isSameInstanceAs(bug);
        assertThat(thrown).hasMessageThat().isEqualTo("Was refused with java.lang.IllegalStateException.");
        assertThat(failureOf(string().map(Integer::valueOf), "x").kind()).isEqualTo(Failure.Kind.CUSTOM);
    }

    @Test
    void aValidationInsideACheckKeepsItsPaths() {
        Schema<?> servers = array(custom(value -> SERVER.validate(value)));
        assertThat(failuresOf(servers, List.of(Map.of()))).containsExactly("[0].host: Is required.");
        assertThat(servers.tryValidate(List.of(Map.of("host", "h", "x", 1)))
                        .withUnknownFieldsAsWarnings()
                        .isValid())
                .isFalse();
    }

    @Test
    void checksSeeThePathTheParentAndTheRoot() {
        List<Object> seen = new ArrayList<>();
        Schema<?> spy = custom(
                (value, context) -> seen.addAll(List.of(context.path().toString(), context.parent(), context.root())));
        Map<String, Object> inner = Map.of("b", List.of(1));

        object(object(array(spy))).validate(Map.of("a", inner));

        assertThat(seen).containsExactly("a.b[0]", inner, Map.of("a", inner)).inOrder();
    }
}
