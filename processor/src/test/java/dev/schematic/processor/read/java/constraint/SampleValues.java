package dev.schematic.processor.read.java.constraint;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.schematic.processor.testing.Validators;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edge values and random values of each kind, as JSON. All have the form that Jackson writes for the kind. */
final class SampleValues {
    private static final int RANDOM_VALUES = 60;

    private static final List<String> CHARACTERS =
            List.of("a", "a", "b", "A", "1", " ", "\n", "\t", "\0", "\u001c", "\u00a0", "\u2003", "\ufeff", "é", "😀");
    private static final List<String> EMAILS = List.of(
            "",
            "a",
            "a@b",
            "a@b.org",
            "a@b.",
            "a@.b",
            "a@b..c",
            "a..b@c",
            ".a@b",
            "a@b@c",
            "a b@c",
            "\"a b\"@c",
            "\"a@b\".c@d",
            "\"a\\\"\"@b",
            "\"\"@b",
            "a+b'c@d-e.org",
            "a@-b",
            "a@b-",
            "a@b_c",
            "é@é.org",
            "😀@b",
            "a@[1.2.3.4]",
            "a@[1.2.3]",
            "a@[IPv6:::1]",
            "a@b\n",
            "a".repeat(64) + "@b",
            "a".repeat(65) + "@b",
            "a@" + "b".repeat(63),
            "a@" + "b".repeat(64),
            "a@" + "b.".repeat(127) + "c",
            "a@" + "b.".repeat(127) + "cd");
    private static final List<String> URLS = List.of(
            "",
            "a.org",
            "http://a.org",
            "HTTPS://a.org",
            "https://a.org:80",
            "http://u:p@a.org:080/p?q#f",
            "http://a.org:81",
            "http://A.org:80",
            "http://a.org.b:80",
            "http://a:x",
            "http://a:",
            "http://[::1]:80",
            "ftp://a",
            "file:/a",
            "mailto:a@b.org",
            "jar:file:/a!/b",
            "jar:a",
            "foo://a",
            "javascript:a",
            "http:",
            "http://",
            " http://a",
            "http://a b",
            "http://a/%2",
            "http://a/%20",
            "http://é/é",
            "http://a#b#c",
            "url:http://a",
            "http://a/\n");
    private static final String WHOLE =
            "-129 -128 -100 -99 -2 -1 0 1 2 9 10 11 99 100 101 127 256 32767 32768 2147483647 2147483648"
                    + " -2147483648 -2147483649 9007199254740993 9223372036854775807 -9223372036854775808 10000000000000000000";
    private static final String NUMBERS =
            "0 1 10 100 -1 0.1 0.09999999999 0.10000000001 0.5 0.99999999 0.9999 9.99 10.0000001 10.00001"
                    + " 99.9 99.99 99.991 -99.99 1e-7 1e21 5e-324";
    private static final List<String> DECIMALS = List.of(
            "",
            " 1",
            "a",
            ".",
            "-",
            "1e",
            "1.",
            ".5",
            "+1",
            "-0",
            "0.00",
            "01",
            "1.50",
            "-1.5",
            "-1.51",
            "-0.1",
            "1e1",
            "10.0",
            "1E+2",
            "100e-1",
            "10.000000000000000000001",
            "0.1000000000000000000001",
            "0.10",
            "1e-400",
            "0e5",
            "NaN",
            "0x1",
            "1_0",
            "٥",
            "１１");

    private final Random random;

    SampleValues(Random random) {
        this.random = random;
    }

    List<String> of(String kind) {
        List<String> values = new ArrayList<>(List.of("null"));
        edges(kind).forEach(value -> values.add(json(value)));
        for (int i = 0; i < RANDOM_VALUES; i++) {
            values.add(json(random(kind)));
        }
        return values.stream().distinct().toList();
    }

    private List<?> edges(String kind) {
        return switch (kind) {
            case "text" ->
                Stream.concat(CHARACTERS.stream(), Stream.of("", "aa", "abc", "aaaa", "aaaaa", "a\n", "😀😀", "😀a"))
                        .toList();
            case "email" -> EMAILS;
            case "url" -> URLS;
            case "whole" -> Stream.of(WHOLE.split(" ")).map(BigDecimal::new).toList();
            case "number" -> Stream.of(NUMBERS.split(" ")).map(BigDecimal::new).toList();
            case "decimal" -> DECIMALS;
            case "quoted" -> List.of("0", "1", "9007199254740992", "9007199254740993");
            default -> List.of();
        };
    }

    private Object random(String kind) {
        return switch (kind) {
            case "text" -> text(CHARACTERS, 5);
            case "email" ->
                text(List.of("a", "b", "a", ".", "-", "\"", "+"), 4) + "@"
                        + text(List.of("a", "1", ".", "-", ".org"), 4);
            case "url" ->
                pick(List.of("http://a", "https://a.org", "ftp://a"))
                        + text(List.of("a", ":", "80", "/", "?", "#", "@", "%", "."), 4);
            case "flag" -> random.nextBoolean();
            case "whole" -> random.nextInt(-128, 128);
            case "number" ->
                BigDecimal.valueOf(random.nextInt(-200, 12000), random.nextInt(5))
                        .stripTrailingZeros();
            case "decimal" -> text(List.of("0", "1", "1", "5", ".", "-", "e"), 5);
            case "quoted" -> String.valueOf(random.nextLong() >> random.nextInt(64));
            case "bytes" -> Base64.getEncoder().encodeToString(new byte[random.nextInt(8)]);
            case "list" -> list();
            case "map" ->
                Stream.generate(() -> text(List.of("a", "b", "c"), 1))
                        .limit(random.nextInt(5))
                        .distinct()
                        .collect(Collectors.toMap(key -> key, key -> list()));
            default -> time(kind);
        };
    }

    /** Without an offset, a time is far enough from now to be on the same side of it in every zone. */
    private Object time(String kind) {
        Duration least = switch (kind) {
            case "instant", "offset" -> Duration.ofMinutes(30);
            case "local", "date" -> Duration.ofDays(3);
            default -> Duration.ofDays(400);
        };
        Duration distance =
                least.multipliedBy(1L << random.nextInt(kind.equals("month") || kind.equals("year") ? 10 : 18));
        Instant moment = Instant.now().plus(random.nextBoolean() ? distance : distance.negated());
        OffsetDateTime there = moment.atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-48, 56) * 900));
        return switch (kind) {
            case "instant" ->
                moment.truncatedTo(ChronoUnit.SECONDS).plusMillis(1).toString();
            case "offset" -> there.toString();
            case "local" -> there.toLocalDateTime().toString();
            case "date" -> there.toLocalDate().toString();
            case "month" -> there.toLocalDate().toString().replaceFirst("-\\d+$", "");
            default -> there.getYear();
        };
    }

    private List<String> list() {
        return Stream.generate(
                        () -> random.nextInt(8) == 0 ? null : pick(List.of("", " ", "a", "aa", "aa", "bb", "😀")))
                .limit(random.nextInt(5))
                .toList();
    }

    private String text(List<String> parts, int most) {
        return Stream.generate(() -> pick(parts))
                .limit(random.nextInt(most + 1))
                .collect(Collectors.joining());
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String json(Object value) {
        try {
            return Validators.JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
