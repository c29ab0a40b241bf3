package dev.schematic.processor.pack;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackerTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void randomValuesComeBackAsTheyWereThroughManyEdits(long seed) {
        Random random = new Random(seed);
        List<Object> values = Stream.generate(() -> value(random, 4)).limit(300).toList();
        byte[] packed = Packer.pack(values, null);
        int first = packed.length;
        for (int edit = 0; edit < 40; edit++) {
            Unpacked unpacked = Unpacker.unpack(packed);
            // The text shows the order of sets and maps too.
            assertThat(unpacked.values().toString()).isEqualTo(values.toString());
            assertThat(unpacked.values()).isEqualTo(values);
            assertThat(packed.length).isLessThan(3 * first);

            List<Object> edited = new ArrayList<>(unpacked.values());
            random.ints(30, 0, edited.size()).forEach(index -> edited.set(index, value(random, 4)));
            values = edited;
            packed = Packer.pack(values, unpacked);
        }
    }

    private static Object value(Random random, int depth) {
        List<Object> parts = depth == 0
                ? List.of()
                : Stream.generate(() -> value(random, depth - 1))
                        .limit(random.nextInt(3))
                        .toList();
        String text = List.of("", "Aa", "BB", "é\n\0", "\ud800 half", "漢", "x".repeat(random.nextInt(300)))
                .get(random.nextInt(7));
        return switch (random.nextInt(11)) {
            case 0 -> text;
            case 1 -> random.nextInt() >> random.nextInt(32);
            case 2 ->
                new Value.Numeric(
                        List.of(-0.0, Double.NaN, random.nextGaussian()).get(random.nextInt(3)));
            case 3 -> new Rule.Bound(BigDecimal.valueOf(random.nextLong(), random.nextInt(9) - 4), true, false, true);
            case 4 -> List.of(Scalar.values()).get(random.nextInt(Scalar.values().length));
            case 5 -> new Doc(text, random.nextBoolean() ? null : text);
            case 6 -> new Type.OrNull(new Type.Named(new DeclarationId(text, "")));
            case 7 -> new LinkedHashSet<>(parts);
            case 8 -> {
                Map<Object, Object> map = new LinkedHashMap<>();
                parts.forEach(part -> map.put(part, text));
                yield map;
            }
            default -> parts;
        };
    }

    @Test
    void aValueThatHoldsSomethingElseIsLeftOut() {
        List<Object> values = List.of("before", new Origin.InJava(new Object()), Set.of(Thread.State.NEW), "after");

        assertThat(Unpacker.unpack(Packer.pack(values, null)).values())
                .containsExactly("before", "after")
                .inOrder();
    }

    @Test
    void bytesThatAreCutOffOrChangedGiveNothing() {
        byte[] packed = Packer.pack(List.of(Doc.NONE, Scalar.STRING), null);
        for (int i = 0; i < packed.length; i++) {
            byte[] changed = packed.clone();
            changed[i] ^= 1;

            assertThat(Unpacker.unpack(changed)).isNull();
            assertThat(Unpacker.unpack(Arrays.copyOf(packed, i))).isNull();
        }
    }
}
