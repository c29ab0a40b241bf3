package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.testing.Conformance;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.ModelCapture;
import dev.schematic.processor.testing.RealJackson;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every JDK type under every format, against what both versions of Jackson write. */
class ScalarFormatsTest {
    private static final String TIME = "ZonedDateTime.of(2024, 5, 6, 7, 8, 9, 120_000_000, ZoneId.of(\"Europe/Oslo\"))";
    private static final String VALUES = """
            boolean = true; Boolean = false; char = 'c'; Character = 'c'; byte = (byte) 1; Short = (short) 1; int = 1; Long = 1L; float = 1.5f; Double = 1.5
            BigDecimal = BigDecimal.TEN; BigInteger = BigInteger.TEN; Number = 1.5; String = "s"; CharSequence = "s"; StringBuilder = new StringBuilder("s")
            UUID = new UUID(1, 2); java.net.URI = java.net.URI.create("urn:a"); java.io.File = new java.io.File("a"); java.nio.file.Path = java.nio.file.Path.of("a")
            Locale = Locale.US; Currency = Currency.getInstance("EUR"); TimeZone = TimeZone.getTimeZone("UTC"); Class<?> = String.class
            java.util.regex.Pattern = java.util.regex.Pattern.compile("a"); java.nio.charset.Charset = java.nio.charset.StandardCharsets.UTF_8
            java.nio.ByteBuffer = java.nio.ByteBuffer.allocate(2); java.net.InetAddress = java.net.InetAddress.getLoopbackAddress()
            java.util.concurrent.atomic.AtomicLong = new java.util.concurrent.atomic.AtomicLong(1); java.util.concurrent.atomic.AtomicBoolean = new java.util.concurrent.atomic.AtomicBoolean()
            java.util.concurrent.atomic.LongAdder = new java.util.concurrent.atomic.LongAdder(); java.util.concurrent.atomic.AtomicReference<Long> = new java.util.concurrent.atomic.AtomicReference<>(1L)
            byte[] = new byte[] {1}; char[] = new char[] {'a'}; int[] = new int[] {1}; long[] = new long[] {1}; double[] = new double[] {1}; boolean[] = new boolean[] {true}; Long[] = new Long[] {1L}
            OptionalInt = OptionalInt.of(1); OptionalLong = OptionalLong.of(1); OptionalDouble = OptionalDouble.of(1); Optional<Long> = Optional.of(1L)
            List<List<Long>> = List.of(List.of(1L)); Map<Long, Instant> = Map.of(1L, Instant.EPOCH); Map.Entry<String, Long> = Map.entry("a", 1L); Iterable<Long> = List.of(1L)
            Iterator<Long> = List.of(1L).iterator(); java.util.stream.Stream<Long> = java.util.stream.Stream.of(1L); java.util.stream.IntStream = java.util.stream.IntStream.of(1)
            Instant = NOW.toInstant(); OffsetDateTime = NOW.toOffsetDateTime(); ZonedDateTime = NOW; LocalDate = NOW.toLocalDate(); LocalTime = NOW.toLocalTime()
            LocalDateTime = NOW.toLocalDateTime(); OffsetTime = NOW.toOffsetDateTime().toOffsetTime(); Year = Year.of(2024); YearMonth = YearMonth.of(2024, 5); MonthDay = MonthDay.of(5, 6)
            Month = Month.MAY; DayOfWeek = DayOfWeek.FRIDAY; Duration = Duration.ofMillis(1500); Period = Period.ofDays(1); ZoneId = NOW.getZone(); ZoneOffset = ZoneOffset.UTC
            Date = new Date(1); Calendar = GregorianCalendar.from(NOW); java.sql.Date = new java.sql.Date(1); java.sql.Time = new java.sql.Time(1); java.sql.Timestamp = new java.sql.Timestamp(1)
            Plain = Plain.B; Coded = Coded.A; Indexed = Indexed.B; Described = Described.A; Wrapped = new Wrapped(1); Point = new Point(1, "a")
            """;
    /** These have annotations of their own, and are tried with none on the property. */
    private static final String CLASS_VALUES = """
            Bare = Bare.A; Bare = Bare.B; PojoEnum = PojoEnum.A; ObjectList = new ObjectList(); PojoList = new PojoList(); ObjectMap = new ObjectMap(); PojoMap = new PojoMap()
            TaggedList = new TaggedList(); TaggedMap = new TaggedMap(); Formatted = new Formatted(1); Failure = new Failure(); Passing = new Passing()
            Tidied = new Tidied("a"); Renamed = new Alias("uno"); Looped = new Leaf(1)
            """;

    private static final String TYPES = """
            enum Plain { A, @JsonProperty("b") B }
            enum Coded { A(7); @JsonValue final int code; Coded(int code) { this.code = code; } }
            @JsonFormat(shape = JsonFormat.Shape.NUMBER) enum Indexed { A, B }
            @JsonFormat(shape = JsonFormat.Shape.OBJECT) enum Described { A; public int getSize() { return 1; } }
            record Wrapped(@JsonValue long value) {}
            record Point(int x, String label) {}
            enum Bare { @JsonProperty A, @JsonProperty("") B }
            @JsonFormat(shape = POJO) enum PojoEnum { A; public int getSize() { return 1; } }
            @JsonFormat(shape = OBJECT) class ObjectList extends ArrayList<String> {}
            @JsonFormat(shape = POJO) class PojoList extends ArrayList<String> {}
            @JsonFormat(shape = OBJECT) class ObjectMap extends HashMap<String, String> {}
            @JsonFormat(shape = POJO) class PojoMap extends HashMap<String, String> {}
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) class TaggedList extends ArrayList<String> {}
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) class TaggedMap extends HashMap<String, String> {}
            record Formatted(@JsonValue @JsonFormat(shape = STRING) long value) {}
            class Failure extends RuntimeException { Failure() { super(null, null, false, false); } }
            @JacksonAnnotationsInside @JsonIgnore @interface Unseen {}
            class Passing { @Unseen public int kept; @java.beans.Transient public int getDropped() { return 1; } }
            @tools.jackson.databind.annotation.JsonSerialize(converter = Tidy.class) record Tidied(String name) {}
            class Tidy extends tools.jackson.databind.util.StdConverter<Tidied, Tidied> { public Tidied convert(Tidied value) { return value; } }
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = "type")
            @JsonSubTypes(@JsonSubTypes.Type(value = Alias.class, names = {"one", "uno"})) interface Renamed {}
            record Alias(String type) implements Renamed {}
            sealed interface Looped {} record Leaf(int a) implements Looped {} record Through(@JsonValue Looped inner) implements Looped {}
            """;
    private static final List<String> FORMATS = List.of(
            "",
            "shape = STRING",
            "shape = NUMBER",
            "shape = NUMBER_INT",
            "shape = NUMBER_FLOAT",
            "shape = ARRAY",
            "shape = OBJECT",
            "shape = BINARY",
            "shape = POJO",
            "with = JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED",
            "shape = NATURAL",
            "shape = SCALAR",
            "shape = BOOLEAN",
            "pattern = \"'at' \"",
            "timezone = \"UTC\"");

    @Test
    void eachTypeIsWhatJacksonWritesUnderEachFormat(@TempDir Path folder) throws Exception {
        List<String> declarations = new ArrayList<>();
        StringBuilder source =
                new StringBuilder("import static com.fasterxml.jackson.annotation.JsonFormat.Shape.*;\n" + TYPES);
        List<String> samples = new ArrayList<>();
        for (String entry : (VALUES + CLASS_VALUES).strip().split("; |\n", -1)) {
            String[] typeAndValue = entry.split(" = ", 2);
            for (String format : CLASS_VALUES.contains(entry) ? List.of("") : FORMATS) {
                String declaration = (format.isEmpty() ? "" : "@JsonFormat(" + format + ") ") + typeAndValue[0];
                source.append("@Schematic record C%d(%s v) {}\n".formatted(declarations.size(), declaration));
                samples.add("all.add(new C%d(%s));".formatted(declarations.size(), typeAndValue[1]));
                declarations.add(declaration);
            }
        }
        source.append(
                "class Samples { static final ZonedDateTime NOW = %s; static List<Object> all() { List<Object> all = new ArrayList<>(); %s return all; } }"
                        .formatted(TIME, String.join("\n", samples)));
        List<Options> mappers = Stream.of(2, 3)
                .map(ModelCapture::jackson)
                .flatMap(options -> Stream.of(options, options.with(Option.DATES, "timestamps")))
                .toList();
        ModelCapture capture = new ModelCapture(mappers);
        JavaBuild build = new JavaBuild(folder).source("p/Cases.java", source.toString());
        build.compileWith(List.of(capture)).assertClean();

        List<String> faults = new ArrayList<>();
        int written = 0;
        try (URLClassLoader loader = build.classLoader()) {
            for (Options options : mappers) {
                Model model = capture.get(options, "p").model();
                RealJackson jackson = new RealJackson(options);
                List<?> values = RealJackson.samplesOf("p.Samples", loader);
                for (int i = 0; i < values.size(); i++) {
                    Optional<JsonNode> json = jackson.write(values.get(i));
                    String context = "Jackson " + options.text(Option.JACKSON) + ", " + options.text(Option.DATES)
                            + ", " + declarations.get(i) + ": ";
                    Type.Named type = ModelCapture.typeOf("p.C" + i);
                    json.flatMap(real -> new Conformance(model, true).mismatch(type, real))
                            .ifPresent(fault -> faults.add(context + fault));
                    if (!context.contains("OBJECT")
                            && !context.contains("POJO")
                            && TypeTree.flatten(((Declaration.OfType) model.declaration(type.id())).type())
                                    .contains(Scalar.UNKNOWN)) {
                        faults.add(context + "is widened");
                    }
                    written += json.isPresent() ? 1 : 0;
                }
            }
        }
        assertWithMessage(String.join("\n", faults)).that(faults.size()).isEqualTo(0);
        assertThat(written).isGreaterThan(declarations.size() * mappers.size() * 9 / 10);
    }
}
