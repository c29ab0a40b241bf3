package dev.schematic.processor.prelink;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JVM is the judge: a program gives the same results with its own generated code and with ours. */
class PrelinkerTest {
    private static final String PROGRAM = """
            package p;
            import java.util.*;
            import java.util.function.*;

            public class Program implements java.util.concurrent.Callable<List<Object>> {
                record Empty() {}
                record All(boolean a, byte b, char c, short d, int e, long f, float g, double h, String i, int[] j) {}
                interface Greeter {
                    private String name() { return "inner"; }
                    default Supplier<String> greeting(int times) { return () -> name().repeat(times); }
                }
                static class Base { protected String word() { return "base"; } }
                static class Derived extends Base {
                    @Override protected String word() { return "derived"; }
                    Supplier<String> inherited() { return super::word; }
                }

                private final List<Object> seen = new ArrayList<>();
                private long twice(long value) { return 2 * value; }

                @Override public List<Object> call() {
                    long wide = 1L << 40; double half = 0.5; char letter = 'x'; boolean yes = true; String none = null;
                    seen.add(((Supplier<String>) () -> "" + wide + half + letter + yes + none).get());
                    seen.add(((IntToDoubleFunction) this::twice).applyAsDouble(3));
                    seen.add(((Function<Integer, Long>) this::twice).apply(4));
                    seen.add(((Function<Character, Long>) this::twice).apply('a'));
                    seen.add(((ToLongFunction<Integer>) Integer::valueOf).applyAsLong(5));
                    seen.add(((ToIntFunction<Integer>) Objects::requireNonNull).applyAsInt(6));
                    seen.add(((BiFunction<String, Integer, Character>) String::charAt).apply("abc", 1));
                    seen.add(((Function<String, StringBuilder>) StringBuilder::new).apply("made").toString());
                    seen.add(((IntFunction<int[]>) int[]::new).apply(2).length);
                    seen.add(((BiFunction<String, String, List<String>>) Arrays::asList).apply("a", "b"));
                    ((LongConsumer) this::twice).accept(1);
                    ((Consumer<String>) seen::add).accept("dropped result");
                    seen.add(new Greeter() {}.greeting(2).get());
                    seen.add(new Derived().inherited().get());
                    seen.add(((Supplier<Integer> & java.io.Serializable) () -> 7).get());
                    int[] shared = null;
                    List<Object> records = new ArrayList<>(List.of(new Empty(), new Empty(), "other"));
                    for (double number : new double[] {0.0, -0.0, Double.NaN, Double.NaN}) {
                        records.add(new All(true, (byte) -1, 'c', (short) 2, 3, wide, (float) number, number, none, shared));
                        records.add(new All(false, (byte) 1, 'c', (short) 2, 3, wide, 1, number, "text", shared));
                    }
                    for (Object one : records) {
                        seen.add(one.hashCode() + " " + one + one.equals(null));
                        records.forEach(other -> seen.add(one.equals(other)));
                    }
                    return seen;
                }
            }
            """;

    @TempDir
    Path folder;

    private Path plain;
    private Path prelinked;

    @BeforeEach
    void compile() throws IOException {
        plain = folder.resolve("plain");
        prelinked = folder.resolve("prelinked");
        Path source = Files.writeString(folder.resolve("Program.java"), PROGRAM);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", plain.toString(), source.toString()))
                .isEqualTo(0);
    }

    @Test
    void lambdasAndRecordsGiveWhatTheJvmsOwnGive() throws Exception {
        prelink();

        assertThat(resultsIn(prelinked)).isEqualTo(resultsIn(plain));
        assertThat(Files.exists(prelinked.resolve("p/Lambda$java_util_function_Supplier.class")))
                .isTrue();
    }

    @Test
    void resourcesAreCopiedAndStaleFilesGo() throws IOException {
        Path gone = Files.writeString(plain.resolve("gone.txt"), "old");
        prelink();
        Files.delete(gone);
        Files.writeString(plain.resolve("kept.txt"), "text");
        prelink();

        assertThat(Files.readString(prelinked.resolve("kept.txt"))).isEqualTo("text");
        assertThat(Files.exists(prelinked.resolve("gone.txt"))).isFalse();
    }

    private void prelink() throws IOException {
        Prelinker.main(new String[] {plain.toString(), prelinked.toString()});
    }

    private static Object resultsIn(Path classes) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
            return ((Callable<?>) loader.loadClass("p.Program").getConstructor().newInstance()).call();
        }
    }
}
