package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Constants arrive in JavaScript as Java has them, whether they are read from source or from a class file. */
class ConstantsTest {
    private static final String SOURCE = """
            import static java.util.List.of;

            enum Level { LOW("l"), HIGH("h"); @JsonValue final String code; Level(String code) { this.code = code; } }

            @Constant
            class Limits {
                public static final int MAX = 1 << 4;
                public static final long SAFE = (1L << 53) - 1;
                public static final float RATE = 0.1f;
                public static final double NOTHING = Double.NaN;
                public static final char MARK = 'x';
                public static final Integer BOXED = MAX * 2;
                public static final String ODD = "'\\"\\\\ */ \\n \\u2028 \\uD83D\\uDE00 ${a} </script>";
                public static final String JOINED = "n" + BOXED + MARK + true;
                public static final Level LEVEL = Level.HIGH;
                public static final double[][] GRID = {{1, -2}, {}};
                public static final boolean[] FLAGS = {true, false};
                public static final char[] LETTERS = {'a', 98};
                public static final List<String> NAMES = of("a", Other.NAME + "!");
                public static final List<String> SPREAD = Arrays.asList(new String[] {"a", null});
                public static final Set<Level> LEVELS = Set.of(Level.HIGH, Level.LOW);
                public static final Map<Level, List<Long>> BY_LEVEL = Map.of(Level.LOW, List.of(1L, -2L));
                public static final Map<String, Object> MIXED = Map.ofEntries(Map.entry("__proto__", 1), Map.entry("b", Other.LIST));
                public static final int[] EDITED = {1};
                static { EDITED[0] = twice(1L); }
                public static final Map<String, Integer> SQUARES;
                static {
                    Map<String, Integer> squares = new LinkedHashMap<>();
                    for (int i = 1; i < 4; i++) squares.put("n" + i, i * i);
                    SQUARES = Collections.unmodifiableMap(squares);
                }
                private static int twice(int number) { return -1; }
                private static int twice(long number) { return (int) number * 2; }
                @Constant(name = "renamed") private static final String HIDDEN = "shown";
                static final String SECRET = "secret";
                public static String changing = "changing";
            }

            interface Other { String NAME = "b"; List<Boolean> LIST = List.of(true); }
            """;
    private static final String EXPECTED = """
            assert.deepEqual({ ...out }, {
              MAX: 16, SAFE: Number.MAX_SAFE_INTEGER, RATE: 0.1, NOTHING: NaN, MARK: 'x', BOXED: 32,
              ODD: '\\'"\\\\ */ \\n \\u2028 \\u{1F600} ${a} </script>', JOINED: 'n32xtrue', LEVEL: 'h', GRID: [[1, -2], []], FLAGS: [true, false],
              LETTERS: ['a', 'b'], NAMES: ['a', 'b!'], SPREAD: ['a', null], LEVELS: ['h', 'l'], BY_LEVEL: { l: [1, -2] },
              MIXED: JSON.parse('{"__proto__":1,"b":[true]}'), EDITED: [2], SQUARES: { n1: 1, n2: 4, n3: 9 }, renamed: 'shown',
            });
            """;

    @Test
    void onlyMarkedConstantsArriveAndUnchanged(@TempDir Path folder) {
        JavaBuild build =
                new JavaBuild(folder).source("p/Limits.java", SOURCE).source("p/Unrelated.java", "class Unrelated {}");
        build.compile().assertClean();
        List<GeneratedFile> fromSource = build.generatedFiles();
        for (Judge judge : List.of(Judge.node(), Judge.nodeOnTypeScript())) {
            judge.add("constants", fromSource).passes(EXPECTED);
            judge.verify();
        }

        build.compileOnly(List.of("p/Unrelated.java")).assertClean();
        assertThat(build.generatedFiles()).isEqualTo(fromSource);
    }

    @Test
    void randomArithmeticGivesWhatJavaComputes(@TempDir Path folder) throws Exception {
        Random random = new Random(7);
        StringBuilder source = new StringBuilder(
                "@Constant class Sums { static final Integer A = -7; static final Long B = 100_000L; static final Double C = 2.5; static final Character D = 'd';\n");
        for (int i = 0; i < 150; i++) {
            source.append("public static final String S%d = \"\" + %s;\n"
                    .formatted(i, expression(random, 3, random.nextBoolean())));
        }
        JavaBuild build = new JavaBuild(folder)
                .source("p/Sums.java", source + "}")
                .source("p/Unrelated.java", "class Unrelated {}");
        build.compile().assertClean();
        String fromSource = build.generated("schematics.ts");

        try (URLClassLoader loader = build.classLoader()) {
            for (java.lang.reflect.Field field : loader.loadClass("p.Sums").getFields()) {
                field.setAccessible(true);
                assertThat(fromSource).contains(" " + field.getName() + " = '" + field.get(null) + "';");
            }
        }
        build.compileOnly(List.of("p/Unrelated.java")).assertClean();
        assertThat(build.generated("schematics.ts")).isEqualTo(fromSource);
    }

    private static String expression(Random random, int depth, boolean whole) {
        List<String> leaves =
                whole ? List.of("A", "B", "D", "3", "70000", "(byte) 200") : List.of("A", "B", "C", "1.5f", "3");
        if (depth == 0) {
            return leaves.get(random.nextInt(leaves.size()));
        }
        List<String> forms = whole
                ? List.of(
                        "(%s + %s)",
                        "(%s * %s)",
                        "(%s << %s)",
                        "(%s >>> %s)",
                        "(%s >> %s)",
                        "(%s & %s)",
                        "(~%s ^ %s)",
                        "(%s / 7 | %s %% 5)",
                        "((short) (%s - %s))")
                : List.of(
                        "(%s + %s)",
                        "(%s * %s)", "(-%s - %s)", "(%s / 4 + %s)", "((float) (%s + %s))", "((int) (%s * %s))");
        return forms.get(random.nextInt(forms.size()))
                .formatted(expression(random, depth - 1, whole), expression(random, depth - 1, whole));
    }
}
