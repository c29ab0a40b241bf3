package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    private static final List<String> WORDS = List.of("string", "number", "enum", "useDefine", "key", "x");

    @Test
    void findsSwappedMissingExtraAndWrongLetters() {
        for (String slip : List.of("strnig", "strng", "strring", "strong", "tsrign")) {
            assertThat(Suggestions.nearest(slip, WORDS)).hasValue("string");
        }
        assertThat(Suggestions.nearest("kye", WORDS)).hasValue("key");
    }

    @Test
    void looksPastCaseAndSeparators() {
        assertThat(Suggestions.nearest("USE_DEFINE", WORDS)).hasValue("useDefine");
        assertThat(Suggestions.nearest("X", WORDS)).hasValue("x");
    }

    @Test
    void suggestsNothingFarFetched() {
        for (String word : List.of("", "y", "boolean", "s".repeat(100_000))) {
            assertThat(Suggestions.didYouMean(word, WORDS)).isEmpty();
        }
    }

    @Test
    void breaksTiesByCaseAndThenByAlphabet() {
        assertThat(Suggestions.nearest("Nmae", List.of("name", "Name"))).hasValue("Name");
        assertThat(Suggestions.nearest("bat", List.of("hat", "cat"))).hasValue("cat");
        assertThat(Suggestions.nearest("bat", List.of("cat", "hat"))).hasValue("cat");
    }
}
