package dev.schematic.validation;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.schematic.validation.Verdicts.mapOf;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimalDifferentialTest {
    private static final long SEED = Long.getLong("seed", 511);
    private static final int SCHEMAS = 3000;
    private static final int INPUTS_PER_SCHEMA = 8;

    private final ObjectMapper json = new ObjectMapper();

    /** Each input is a list of one value, or of none for an absent value. */
    record Question(String schema, List<List<Object>> inputs) {}

    @Test
    void givesTheVerdictsAndResultsOfOptimal(@TempDir Path folder) throws Exception {
        RandomSchemas generator = new RandomSchemas(SEED);
        List<Question> questions = new ArrayList<>();
        List<Schema<?>> schemas = new ArrayList<>();
        for (int i = 0; i < SCHEMAS; i++) {
            Sample<?> sample = generator.next(i % 4);
            List<List<Object>> inputs = new ArrayList<>(List.of(List.of()));
            while (inputs.size() < INPUTS_PER_SCHEMA) {
                inputs.add(Collections.singletonList(generator.input(sample)));
            }
            schemas.add(sample.schema());
            questions.add(new Question(sample.source(), inputs));
        }

        List<List<Map<String, Object>>> answers = askOptimal(questions, folder);

        List<String> differences = new ArrayList<>();
        int valid = 0;
        for (int i = 0; i < SCHEMAS; i++) {
            for (int j = 0; j < INPUTS_PER_SCHEMA; j++) {
                List<Object> input = questions.get(i).inputs().get(j);
                Map<String, Object> ours = verdict(schemas.get(i), input);
                Map<String, Object> theirs = answers.get(i).get(j);
                valid += ours.get("valid").equals(true) ? 1 : 0;
                if (!ours.equals(theirs)) {
                    differences.add("%s on %s: we say %s, Optimal says %s%n"
                            .formatted(questions.get(i).schema(), input, ours, theirs));
                }
            }
        }
        differences.sort(Comparator.comparing(String::length));
        assertWithMessage("The shortest of %s differences with seed %s", differences.size(), SEED)
                .that(differences.stream().limit(20).toList())
                .isEmpty();
        assertWithMessage("The share of valid inputs")
                .that((double) valid / (SCHEMAS * INPUTS_PER_SCHEMA))
                .isWithin(0.2)
                .of(0.5);
    }

    private List<List<Map<String, Object>>> askOptimal(List<Question> questions, Path folder) throws Exception {
        File input = folder.resolve("questions.json").toFile();
        json.writeValue(input, questions);
        Process node = new ProcessBuilder("node", "src/test/node/oracle.js")
                .redirectInput(input)
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        byte[] output = node.getInputStream().readAllBytes();
        int status = node.waitFor();
        assertWithMessage("%s", Files.readString(folder.resolve("errors.txt")))
                .that(status)
                .isEqualTo(0);
        return json.readerForListOf(List.class).readValue(output);
    }

    private static Map<String, Object> verdict(Schema<?> schema, List<Object> input) {
        Result<?> result = input.isEmpty() ? schema.tryValidate() : schema.tryValidate(input.get(0));
        return result.isValid() && !result.isAbsent()
                ? mapOf("valid", true, "value", asJavaScriptPrintsIt(result.value()))
                : mapOf("valid", result.isValid());
    }

    private static Object asJavaScriptPrintsIt(Object value) {
        if (value instanceof Instant instant) {
            return DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSX").format(instant.atOffset(ZoneOffset.UTC));
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, field) -> copy.put(key, asJavaScriptPrintsIt(field)));
            return copy;
        }
        return value instanceof List<?> list
                ? list.stream()
                        .map(OptimalDifferentialTest::asJavaScriptPrintsIt)
                        .toList()
                : value;
    }
}
