package dev.schematic.processor.compare;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.schematic.processor.testing.Workspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the verdicts on random edits against Ajv. {@code -Dapis=N} tries more, and {@code -Dseed=N} others. */
class RandomChangesTest {
    private static final int APIS = Integer.getInteger("apis", 400);
    private static final int FIRST_SEED = Integer.getInteger("seed", 0);

    @Test
    void whereNoBreakIsFoundTheReceiverTakesAllThatIsSent() throws IOException {
        List<Map<String, Object>> cases = new ArrayList<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + APIS; seed++) {
            RandomApi api = new RandomApi(new Random(seed));
            ObjectNode older = api.schemas();
            ObjectNode newer = api.edited();
            cases.add(caseOf(seed + " response", newer, older, lines(Compared.answering("@T0"), older, newer)));
            cases.add(caseOf(seed + " request", older, newer, lines(Compared.taking("@T0"), older, newer)));
        }
        Workspace workspace = new Workspace();
        workspace.write("cases.json", Compared.JSON.writeValueAsString(cases));
        JsonNode verdicts = workspace
                .node(Workspace.TOOLS.resolve("run-compatibility.js").toString())
                .json();

        List<String> overlooked = new ArrayList<>();
        int compatible = 0;
        int breaking = 0;
        int shown = 0;
        for (int i = 0; i < cases.size(); i++) {
            JsonNode verdict = verdicts.get(i);
            if (!((List<?>) cases.get(i).get("lines")).isEmpty()) {
                breaking++;
                shown += verdict.has("refused") ? 1 : 0;
            } else if (verdict.has("refused")) {
                overlooked.add(cases.get(i).get("name") + ": " + verdict);
            } else if (verdict.get("samples").asInt() > 0) {
                compatible++;
            }
        }
        assertWithMessage("Breaks that were overlooked, in %s", workspace.root())
                .that(overlooked)
                .isEmpty();
        // Calling everything a break would pass the above. Ajv cannot show some, as when an optional property goes.
        assertThat(compatible).isGreaterThan(cases.size() / 3);
        assertThat(breaking).isGreaterThan(cases.size() / 10);
        assertThat(shown).isGreaterThan(breaking * 2 / 3);
    }

    @Test
    void otherNamesAndOtherWordsBreakNothing() throws IOException {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + APIS; seed++) {
            RandomApi api = new RandomApi(new Random(seed));
            ObjectNode respelt = api.respelt();
            for (String paths : List.of(Compared.answering("@T0"), Compared.taking("@T0"))) {
                assertWithMessage("Seed %s", seed)
                        .that(lines(paths, api.schemas(), respelt))
                        .isEmpty();
                assertWithMessage("Seed %s", seed)
                        .that(lines(paths, respelt, api.schemas()))
                        .isEmpty();
            }
        }
    }

    private static Map<String, Object> caseOf(String name, ObjectNode sent, ObjectNode expected, List<String> lines) {
        return Map.of("name", name, "sent", sent, "expected", expected, "lines", lines);
    }

    private static List<String> lines(String paths, ObjectNode older, ObjectNode newer) {
        return Compared.lines(document(paths, older), document(paths, newer));
    }

    private static Object document(String paths, ObjectNode schemas) {
        String text = schemas.toString();
        return Compared.document(paths, text.substring(1, text.length() - 1));
    }
}
