package dev.schematic.processor.render;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.ModelCapture;
import dev.schematic.processor.testing.RealJackson;
import dev.schematic.processor.testing.Validators;
import dev.schematic.processor.testing.Validators.Verdict;
import dev.schematic.processor.testing.WireCorpus;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zod and Ajv judge what real Jackson 2 and 3 write. */
class ValidatorsOnTheWireTest {
    private static final String SCALARS = """
            @Schematic record Scalars(List<Instant> instants, List<Date> legacy, List<LocalDate> dates, List<LocalTime> times,
                    List<LocalDateTime> dateTimes, List<OffsetTime> offsetTimes, List<OffsetDateTime> offsetDateTimes,
                    List<ZonedDateTime> zoned, List<YearMonth> months, List<MonthDay> days, List<Duration> durations,
                    List<Period> periods, List<UUID> ids, List<byte[]> bytes, List<Character> characters, List<Byte> int8,
                    List<Short> int16, List<Integer> int32, List<Long> int64, List<BigInteger> integers) {}

            class Samples {
                static List<Scalars> all() {
                    List<LocalDate> dates = new ArrayList<>(List.of(LocalDate.MIN, LocalDate.MAX));
                    for (int year : new int[] {-10000, -400, -4, -1, 0, 1, 999, 1500, 1900, 2000, 2023, 2024, 9999, 10000, 123456}) {
                        dates.add(YearMonth.of(year, 2).atEndOfMonth());
                    }
                    LocalDate.of(2024, 1, 1).datesUntil(LocalDate.of(2025, 1, 1)).forEach(dates::add);
                    List<LocalTime> times = List.of(LocalTime.MIN, LocalTime.MAX, LocalTime.of(9, 5), LocalTime.of(1, 2, 3),
                            LocalTime.of(1, 2, 0, 1), LocalTime.of(1, 2, 3, 120_000_000));
                    List<ZoneOffset> offsets = List.of(ZoneOffset.UTC, ZoneOffset.MIN, ZoneOffset.MAX,
                            ZoneOffset.ofHoursMinutesSeconds(-5, -30, -15), ZoneOffset.ofHoursMinutes(5, 45));
                    List<OffsetDateTime> moments = new ArrayList<>();
                    for (int i = 0; i < 60; i++) {
                        moments.add(dates.get(2 + i % 20).atTime(times.get(i % 6)).atOffset(offsets.get(i % 5)));
                    }
                    List<Instant> instants = new ArrayList<>(map(moments, OffsetDateTime::toInstant));
                    instants.addAll(List.of(Instant.MIN, Instant.MAX));
                    return List.of(new Scalars(instants, map(moments, moment -> Date.from(moment.toInstant())), dates, times,
                            map(moments, OffsetDateTime::toLocalDateTime), map(moments, OffsetDateTime::toOffsetTime), moments,
                            map(moments, moment -> moment.atZoneSameInstant(ZoneId.of("Europe/Amsterdam"))),
                            map(dates, YearMonth::from), map(dates, MonthDay::from),
                            List.of(Duration.ZERO, Duration.ofNanos(-1), Duration.ofSeconds(-3725, 5), Duration.ofDays(400),
                                    Duration.ofSeconds(Long.MAX_VALUE, 999_999_999)),
                            List.of(Period.ZERO, Period.of(-1, 2, -3), Period.ofWeeks(2)),
                            List.of(new UUID(0, 0), new UUID(-1, -1), new UUID(1, 2)),
                            List.of(new byte[0], new byte[] {-1}, new byte[] {-5, -1}, new byte[300]),
                            List.of('a', '\\n', (char) 0, (char) 0xffff),
                            List.of(Byte.MIN_VALUE, Byte.MAX_VALUE), List.of(Short.MIN_VALUE, Short.MAX_VALUE),
                            List.of(Integer.MIN_VALUE, Integer.MAX_VALUE), List.of(Long.MIN_VALUE, (1L << 53) + 1, Long.MAX_VALUE),
                            List.of(BigInteger.TEN.pow(40).negate())));
                }

                static <A, B> List<B> map(List<A> items, java.util.function.Function<A, B> rule) {
                    return items.stream().map(rule).toList();
                }
            }
            """;

    private static final String WRONG_SCALARS = """
            instants "2024-01-01" "2024-01-01T10:00:00" "2024-01-01T10:00Z" "2024-01-01T24:00:00Z" "2024-01-01T10:00:00.Z"
            legacy "2024-01-01T10:00:00Z" "2024-01-01T10:00:00.000" 0
            dates "2023-02-29" "1900-02-29" "2024-04-31" "2024-13-01" "2024-1-1" "10000-01-01" "+2024-01-01" "2024-01-01\\n" ""
            times "24:00:00" "10:60" "10" "10:00:00Z" "10:00:00.1234567890"
            dateTimes "2024-01-01T10:00:00Z" "2024-01-01" "2024-02-30T10:00:00"
            offsetTimes "10:00:00" "10:00+19:00" "10:00+18:01"
            offsetDateTimes "2024-01-01T10:00:00" "2024-01-01T10:00:00+0100" "2024-01-01T10:00:00Z[UTC]"
            zoned "2024-01-01T10:00:00" "2024-01-01T10:00:00[UTC]"
            months "2024-13" "2024-01-01"
            days "--02-30" "02-01"
            durations "PT" "P1Y" "PT1S1H" "1s"
            periods "P" "PT1H"
            ids "" "0-0-0-0-0" "00000000-0000-0000-0000-00000000000g"
            bytes "A" "AA=" "A-_A"
            characters "" "ab" "\\ud83d\\ude00"
            int8 -129 128 0.5
            int16 -32769 32768
            int32 -2147483649 2147483648 1.5 "1"
            int64 -1e19 1e19 1.5
            integers 1.0000000000000002
            """;

    private final Validators validators = new Validators();

    @Test
    void bothTakeEverySampleOfTheCorpusAndNoSpoiltOne() throws Exception {
        Map<List<GeneratedFile>, Validators.Output> distinct = new HashMap<>();
        for (WireCorpus.Entry entry : WireCorpus.entries()) {
            Validators.Output output = distinct.computeIfAbsent(
                    entry.render("zod,json-schema"), files -> validators.add(entry.name(), files));
            String root = entry.captured().model().nameOf(entry.rootType().id());
            for (JsonNode sample : entry.samples()) {
                output.expect(entry.label(), root, sample.toString(), Verdict.VALID, Verdict.VALID);
            }
            for (JsonNode wrong : entry.wrong()) {
                boolean extended = entry.samples().stream().anyMatch(sample -> hasAllOf(wrong, sample));
                output.expect(
                        entry.label(),
                        root,
                        wrong.toString(),
                        extended ? Verdict.EITHER : Verdict.NOT_AS_IT_IS,
                        Verdict.EITHER);
            }
        }
        validators.verify();
    }

    /** Such a document has only unknown keys against it, and those pass, as they do on the server. */
    private static boolean hasAllOf(JsonNode document, JsonNode sample) {
        if (sample.isObject() && document.isObject()) {
            return sample.properties().stream()
                    .allMatch(entry -> hasAllOf(document.path(entry.getKey()), entry.getValue()));
        }
        boolean aligned = sample.isArray() && document.isArray() && sample.size() == document.size();
        return aligned
                ? IntStream.range(0, sample.size()).allMatch(i -> hasAllOf(document.get(i), sample.get(i)))
                : sample.equals(document);
    }

    @Test
    void scalarsHaveExactlyTheFormsThatJacksonWrites(@TempDir Path folder) throws Exception {
        JavaBuild build =
                new JavaBuild(folder).source("a/Scalars.java", SCALARS).option("formats", "zod,json-schema");
        build.compile().assertClean();
        Validators.Output output = validators.add("scalars", build.generatedFiles());
        try (URLClassLoader loader = build.classLoader()) {
            Object sample = RealJackson.samplesOf("a.Samples", loader).get(0);
            for (int version : List.of(2, 3)) {
                JsonNode written = new RealJackson(ModelCapture.jackson(version))
                        .write(sample)
                        .orElseThrow();
                written.properties()
                        .forEach(list -> list.getValue()
                                .forEach(
                                        value -> expectScalar(output, list.getKey(), value.toString(), Verdict.VALID)));
            }
        }
        WRONG_SCALARS
                .lines()
                .map(line -> List.of(line.split(" ")))
                .forEach(words -> words.stream()
                        .skip(1)
                        .forEach(value -> expectScalar(output, words.get(0), value, Verdict.INVALID)));
        validators.verify();
    }

    private static void expectScalar(Validators.Output output, String list, String value, Verdict verdict) {
        String json = WRONG_SCALARS
                .lines()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .map(name -> "\"" + name + "\":[" + (name.equals(list) ? value : "") + "]")
                .collect(Collectors.joining(",", "{", "}"));
        output.expect(
                list + " " + value,
                "Scalars",
                json,
                list.matches("int64|integers") && Validators.isUnsafeInteger(value) ? Verdict.INVALID : verdict,
                verdict);
    }
}
