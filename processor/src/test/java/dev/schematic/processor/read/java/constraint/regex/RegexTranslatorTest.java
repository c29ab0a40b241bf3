package dev.schematic.processor.read.java.constraint.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.testing.Validators;
import dev.schematic.processor.testing.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java's engine and Node's judge the same strings. {@code -Dseed} and {@code -Dpatterns} try other random patterns. */
class RegexTranslatorTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int RANDOM_PATTERNS = Integer.getInteger("patterns", 600);

    private static final List<String> CHARACTERS = List.of(
            "a", "a", "a", "b", "b", "A", "k", "K", "\u212a", "1", "٥", "_", "-", "]", "/", ".", " ", "\n", "\r",
            "\u000b", "\u0085", "\u00a0", "\u2028", "é", "É", "\u0301", "Ω", "字", "😀", "😁", "\ud83d");
    private static final List<String> ATOMS = List.of("""
            a a a b b A k é 😀 - / ] } . . \\. \\- \\/ \\d \\D \\w \\W \\s \\S \\h \\v \\n \\r \\x41 \\0141 \\cJ \\u00e9 \\x{1F600} \\uD83D\\uDE00
            [ab] [^a] [a-k] []a] [^]a] [a-] [\\w-.] [a[1]] [^a[1]] [a-z&&[^b]] [\\w&&\\D] [😀-😁] [\\u0080-\\uFFFF] [\\Q]-\\E] \\Qa.\\E \\Q]
            \\p{Alpha} \\p{Lower} \\p{Punct} \\pL \\P{L} \\p{IsGreek} \\N{HYPHEN-MINUS} \\R \\1 \\k<n>
            ^ $ $ \\A \\z \\Z \\b \\B (?i) (?-i) (?s) (?m) (?d) (?iu) (?x)""".split("\\s"));
    private static final List<String> GROUPS =
            List.of("(", "(", "(?:", "(?<n>", "(?>", "(?=", "(?!", "(?<=", "(?<!", "(?i:", "(?m:");
    private static final List<String> QUANTIFIERS =
            List.of("?", "*", "+", "{2}", "{0,2}", "{1,}", "*?", "+?", "?+", "*+", "{1,2}+");

    private final RegexTranslator translator = new RegexTranslator();
    private final Random random = new Random(SEED);

    private record Trial(String pattern, String regex, List<String> texts) {}

    @Test
    void nodeMatchesExactlyWhatJavaDoes() throws Exception {
        List<Trial> trials = new ArrayList<>();
        for (String pattern : List.of(
                "(?U)\\w+\\b.?",
                "(?iu)[é-ék]+",
                "[\\p{L}&&[^\\p{Lu}]]*",
                "\\p{InGreek}|\\p{javaLowerCase}|\\p{Sc}",
                "(?x) a # one\n [b ]* \\  ?",
                "(a|b)\\1+",
                "(?m)(?:^a$\\s*)+",
                "(?dm)(?:^a$\\s*)+",
                "a$\\s*",
                "a\\Rb?",
                "(?>a|ab)b?",
                "a*+a?b",
                "(a(?i)a|k)a",
                "")) {
            trials.add(trial(pattern));
        }
        int refused = 0;
        for (int i = 0; i < RANDOM_PATTERNS; i++) {
            try {
                trials.add(trial(alternatives(2)));
            } catch (UntranslatableException expected) {
                refused++;
            }
        }
        assertThat(refused).isLessThan(RANDOM_PATTERNS / 2);

        Workspace workspace = new Workspace();
        workspace.write("trials.json", Validators.JSON.writeValueAsString(trials));
        JsonNode verdicts = workspace
                .node(Workspace.TOOLS.resolve("run-regexes.js").toString())
                .json();
        workspace.delete();
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            Pattern pattern = Pattern.compile(trial.pattern());
            for (int j = 0; j < trial.texts().size(); j++) {
                boolean inJava = pattern.matcher(trial.texts().get(j)).matches();
                if (inJava != verdicts.get(i).get(j).asBoolean()) {
                    differences.add(Validators.JSON.writeValueAsString(
                            List.of(trial.pattern(), trial.texts().get(j), inJava)));
                    break;
                }
            }
        }
        assertWithMessage(String.join("\n", differences))
                .that(differences.size())
                .isEqualTo(0);
    }

    @Test
    void everydayPatternsStayReadable() throws UntranslatableException {
        assertThat(translator.translate("^[A-Z]{2}-\\d+(\\.\\d+)?$", 0)).isEqualTo("^[A-Z]{2}-\\d+(?:\\.\\d+)?$");
        assertThat(translator.translate("yes|[\\p{L} ]+", 0)).isEqualTo("^(?:yes|[\\p{L} ]+)$");
        assertThat(translator.translate("a/[b-d]", Pattern.CASE_INSENSITIVE)).isEqualTo("^[Aa]\\/[B-Db-d]$");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\X; counterpart of \\X
            (?c)a; counterpart of CANON_EQ
            (a)?\\1; a back reference to a group that may not have matched
            (?i)(a)\\1; a back reference that ignores case
            (?:^|a){2}; a repeated assertion
            \\R{2}; a repeated \\R
            (?>(?:|a)*); an atomic repetition of what may be empty
            a(?<=a?+); an atomic match within a lookbehind
            a(?<=a+); a lookbehind of unbounded length
            a{2}{3}; a quantifier in this place
            (a; Java does not take its pattern (Unclosed group)
            """)
    void saysWhatItCannotCarryOver(String pattern, String cause) {
        assertThat(assertThrows(UntranslatableException.class, () -> translator.translate(pattern, 0)))
                .hasMessageThat()
                .endsWith(cause);
    }

    /** Half of the strings are ones that Java matches, where there are that many. */
    private Trial trial(String pattern) throws UntranslatableException {
        String regex = translator.translate(pattern, 0);
        Map<Boolean, List<String>> texts = Stream.generate(() -> several(0, 4, () -> pick(CHARACTERS), ""))
                .limit(600)
                // Java looks behind by units, and so can start in the middle of a character.
                .filter(text ->
                        !pattern.matches(".*\\(\\?<[=!].*") || text.codePoints().allMatch(Character::isBmpCodePoint))
                .distinct()
                .collect(Collectors.partitioningBy(Pattern.compile(pattern).asMatchPredicate()));
        return new Trial(
                pattern,
                regex,
                texts.values().stream().flatMap(some -> some.stream().limit(80)).toList());
    }

    private String alternatives(int depth) {
        return several(1, random.nextInt(3) == 0 ? 2 : 1, () -> several(1, 3, () -> piece(depth), ""), "|");
    }

    private String piece(int depth) {
        String atom = depth > 0 && random.nextInt(4) == 0 ? pick(GROUPS) + alternatives(depth - 1) + ")" : pick(ATOMS);
        return (random.nextInt(6) == 0 ? "[\\s\\S]*" : "") + atom + (random.nextInt(3) == 0 ? pick(QUANTIFIERS) : "");
    }

    private String several(int least, int most, Supplier<String> part, String separator) {
        return Stream.generate(part).limit(random.nextInt(least, most + 1)).collect(Collectors.joining(separator));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
