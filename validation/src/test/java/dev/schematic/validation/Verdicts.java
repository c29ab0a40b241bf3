package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Assertions that the tests share. */
final class Verdicts {
    private Verdicts() {}

    /** Each value is valid, and comes back equal. */
    static void assertPasses(Schema<?> schema, Object... values) {
        for (Object value : values) {
            assertThat((Object) schema.validate(value)).isEqualTo(value);
        }
    }

    static void assertFails(Schema<?> schema, Object... values) {
        for (Object value : values) {
            assertThrows(ValidationException.class, () -> schema.validate(value), () -> "Passed: " + value);
        }
    }

    static List<String> failuresOf(Schema<?> schema, Object value) {
        return schema.tryValidate(value).failures().stream()
                .map(Failure::toString)
                .toList();
    }

    static Failure failureOf(Schema<?> schema, Object value) {
        List<Failure> failures = schema.tryValidate(value).failures();
        assertThat(failures).hasSize(1);
        return failures.get(0);
    }

    /** Like Map.of, but ordered and with room for null. */
    static Map<String, Object> mapOf(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
