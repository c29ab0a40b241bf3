package dev.schematic.validation;

import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.custom;
import static dev.schematic.validation.Schemas.date;
import static dev.schematic.validation.Schemas.id;
import static dev.schematic.validation.Schemas.lazy;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.optimal;
import static dev.schematic.validation.Schemas.record;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.tuple;
import static dev.schematic.validation.Schemas.union;
import static dev.schematic.validation.Schemas.uuid;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Builds random schemas and inputs. It steers clear of the differences from Optimal that the manual lists. */
final class RandomSchemas {
    private static final List<String> STRINGS =
            List.of("", "a", "ab", "fooBar", "FooBar", "foo-bar", "foo_bar", "FOO", "a1", "1a", " ", "ab\n", "éa", "ß");
    private static final List<Number> NUMBERS = List.of(0, 1, 2, 3, -1, 10, 0.5, 2.5, -2.5, 4_000_000_000L);
    private static final List<String> KEYS = List.of("a", "b", "foo_bar", "fooBar");
    private static final List<Object> DATES = List.of(
            "2021-09-24T02:32:31.610Z",
            "2020-02-29",
            "2020-02",
            "2020",
            "2020-01-01T10:00+01:00",
            "2020-01-01 10:00:00-0530",
            "2020-13-01",
            "soon",
            "",
            0,
            1_632_450_940_763L,
            -1.5);
    private static final List<String> UUIDS = List.of(
            "e023d5bd-5c1b-3b47-8646-cacb8b8e3634",
            "E023D5BD-5C1B-4B47-A646-CACB8B8E3634",
            "00000000-0000-0000-0000-000000000000",
            "e023d5bd-5c1b-4b47-0646-cacb8b8e3634",
            "e023d5bd");

    private final ObjectMapper json = new ObjectMapper();
    private final Random random;

    RandomSchemas(long seed) {
        random = new Random(seed);
    }

    Sample<?> next(int depth) {
        return withCommonCriteria(plain(depth), true);
    }

    /** Mostly one that suits the schema, and sometimes null or a value of any type. */
    Object input(Sample<?> sample) {
        if (random.nextInt(8) > 0) {
            return sample.inputs().get();
        }
        return pick(Arrays.asList(null, null, "ab", 1, List.of(), List.of("ab"), Map.of(), Map.of("a", 1)));
    }

    private Sample<?> plain(int depth) {
        return switch (random.nextInt(depth == 0 ? 6 : 14)) {
            case 0, 1 -> strings();
            case 2, 3 -> numbers();
            case 4 -> booleans();
            case 5 -> special();
            case 6 -> arrays(depth);
            case 7 -> objects(depth);
            case 8 -> tuples(depth);
            case 9, 10 -> unions(depth);
            case 11 -> lazies(depth);
            default -> shapes(depth);
        };
    }

    private <S extends FluentSchema<?, S>> Sample<S> withCommonCriteria(Sample<S> start, boolean mayBeAbsent) {
        boolean undefinable = mayBeAbsent && !start.source().contains(".only");
        Sample<S> sample = start;
        for (int i = random.nextInt(3); i > 0; i--) {
            S schema = sample.schema();
            sample = switch (random.nextInt(10)) {
                case 0, 1, 2 -> sample.then(schema.nullable(), "nullable()");
                case 3 -> sample.then(schema.notNullable(), "notNullable()");
                case 4, 5 -> undefinable ? sample.then(schema.undefinable(), "undefinable()") : sample;
                case 6 -> sample.then(schema.notUndefinable(), "notUndefinable()");
                case 7, 8 -> sample.then(schema.required(), "required()");
                default -> sample.then(schema.optional(), "optional()");
            };
        }
        if (undefinable && random.nextInt(15) == 0) {
            return sample.then(sample.schema().never(), "never().undefinable()");
        }
        return sample;
    }

    private Sample<StringSchema> strings() {
        String fallback = pick(STRINGS);
        Supplier<Object> inputs = () -> pick(STRINGS);
        Sample<StringSchema> sample = switch (random.nextInt(7)) {
            case 0, 1 -> new Sample<>(string(), "string()", inputs);
            case 2 -> new Sample<>(string(context -> fallback), "string(() => " + js(fallback) + ")", inputs);
            case 3 -> new Sample<>(string(fallback).only(), "string(" + js(fallback) + ").only()", inputs);
            default -> new Sample<>(string(fallback), "string(" + js(fallback) + ")", inputs);
        };
        for (int i = random.nextInt(3); i > 0; i--) {
            StringSchema schema = sample.schema();
            List<String> choices = List.of(pick(STRINGS), pick(STRINGS), fallback);
            sample = switch (random.nextInt(13)) {
                case 0 -> sample.then(schema.camelCase(), "camelCase()");
                case 1 -> sample.then(schema.pascalCase(), "pascalCase()");
                case 2 -> sample.then(schema.kebabCase(), "kebabCase()");
                case 3 -> sample.then(schema.snakeCase(), "snakeCase()");
                case 4 -> sample.then(schema.lowerCase(), "lowerCase()");
                case 5 -> sample.then(schema.upperCase(), "upperCase()");
                case 6 -> sample.then(schema.notEmpty(), "notEmpty()");
                case 7 -> sample.then(schema.lengthOf(2), "lengthOf(2)");
                case 8 -> sample.then(schema.contains("a"), "contains('a')");
                case 9 -> sample.then(schema.contains("a", 1), "contains('a', { index: 1 })");
                case 10 -> sample.then(schema.match("^f|b"), "match(/^f|b/)");
                case 11 -> sample.then(schema.transform(text -> text + "x"), "transform((text) => text + 'x')");
                default -> sample.then(schema.oneOf(choices), "oneOf(" + js(choices) + ")");
            };
        }
        return sample;
    }

    private Sample<NumberSchema> numbers() {
        Number fallback = pick(NUMBERS);
        Supplier<Object> inputs = () -> pick(NUMBERS);
        Sample<NumberSchema> sample = switch (random.nextInt(6)) {
            case 0 -> new Sample<>(number(), "number()", inputs);
            case 1 -> new Sample<>(id(), "id()", inputs);
            default -> new Sample<>(number(fallback), "number(" + fallback + ")", inputs);
        };
        for (int i = random.nextInt(3); i > 0; i--) {
            NumberSchema schema = sample.schema();
            Number bound = pick(NUMBERS);
            boolean inclusive = random.nextBoolean();
            sample = switch (random.nextInt(10)) {
                case 0 -> sample.then(schema.integer(), "int()");
                case 1 -> sample.then(schema.floating(), "float()");
                case 2 -> sample.then(schema.positive(), "positive()");
                case 3 -> sample.then(schema.negative(), "negative()");
                case 4 -> sample.then(schema.gt(bound), "gt(" + bound + ")");
                case 5 -> sample.then(schema.gte(bound), "gte(" + bound + ")");
                case 6 -> sample.then(schema.lt(bound), "lt(" + bound + ")");
                case 7 -> sample.then(schema.lte(bound), "lte(" + bound + ")");
                case 8 -> sample.then(schema.oneOf(bound, 1.0), "oneOf([" + bound + ", 1])");
                default ->
                    sample.then(
                            schema.between(bound, 10, inclusive),
                            "between(" + bound + ", 10, { inclusive: " + inclusive + " })");
            };
        }
        return sample;
    }

    private Sample<BooleanSchema> booleans() {
        boolean fallback = random.nextBoolean();
        Sample<BooleanSchema> sample = new Sample<>(bool(fallback), "bool(" + fallback + ")", random::nextBoolean);
        return switch (random.nextInt(5)) {
            case 0 -> sample.then(sample.schema().onlyTrue(), "onlyTrue()");
            case 1 -> sample.then(sample.schema().onlyFalse(), "onlyFalse()");
            case 2 -> sample.then(sample.schema().only(), "only()");
            default -> sample;
        };
    }

    private Sample<?> special() {
        return switch (random.nextInt(4)) {
            case 0 -> new Sample<>(uuid(), "uuid()", () -> pick(UUIDS));
            case 1 -> new Sample<>(uuid(4), "uuid(4)", () -> pick(UUIDS));
            case 2 ->
                new Sample<>(
                        custom(RandomSchemas::refuseOne, 2),
                        "custom((value) => { if (value === 1) throw new Error('One.'); }, 2)",
                        () -> pick(NUMBERS));
            default -> new Sample<>(date(Instant.EPOCH), "date(new Date(0))", () -> pick(DATES));
        };
    }

    private static void refuseOne(Object value) {
        if (value.equals(1)) {
            throw new IllegalArgumentException("One.");
        }
    }

    private Sample<?> arrays(int depth) {
        Sample<?> item = next(depth - 1);
        Supplier<Object> inputs = () ->
                Stream.generate(() -> input(item)).limit(random.nextInt(3)).toList();
        return switch (random.nextInt(5)) {
            case 0 -> new Sample<>(array(List.of(1)).sizeOf(1), "array([1]).sizeOf(1)", inputs);
            case 1 ->
                new Sample<>(array(item.schema()).notEmpty(), "array().of(" + item.source() + ").notEmpty()", inputs);
            default -> new Sample<>(array(item.schema()), "array().of(" + item.source() + ")", inputs);
        };
    }

    private Sample<?> objects(int depth) {
        Sample<?> value = next(depth - 1);
        Sample<StringSchema> key = strings();
        Supplier<Object> inputs = () -> someFields(Map.of(pick(KEYS), value, "other", value));
        return switch (random.nextInt(6)) {
            case 0 -> new Sample<>(object(Map.of("a", 1)).sizeOf(1), "object({ a: 1 }).sizeOf(1)", inputs);
            case 1 -> new Sample<>(record().notEmpty(), "record().notEmpty()", inputs);
            case 2 -> new Sample<>(object().keysOf(key.schema()), "object().keysOf(" + key.source() + ")", inputs);
            default -> new Sample<>(object(value.schema()), "object().of(" + value.source() + ")", inputs);
        };
    }

    private Sample<?> tuples(int depth) {
        Sample<?> first = withCommonCriteria(plain(depth - 1), false);
        Sample<?> second = withCommonCriteria(plain(depth - 1), false);
        return new Sample<>(
                tuple(first.schema(), second.schema()),
                "tuple([" + first.source() + ", " + second.source() + "])",
                () -> Arrays.asList(input(first), input(second), 1).subList(0, pick(List.of(0, 1, 2, 2, 2, 3))));
    }

    private Sample<?> unions(int depth) {
        List<Sample<?>> options = List.of(alternative(depth - 1), alternative(depth - 1), alternative(depth - 1));
        Object fallback = input(pick(options));
        return new Sample<>(
                union(fallback)
                        .of(options.stream().<Schema<?>>map(Sample::schema).toList()),
                "union(" + js(fallback) + ").of("
                        + options.stream().map(Sample::source).toList() + ")",
                () -> pick(options).inputs().get());
    }

    private Sample<?> alternative(int depth) {
        Sample<?> sample = next(depth);
        String source = sample.source();
        boolean unsupported = source.startsWith("union(") || source.startsWith("lazy(") || source.contains("date(");
        return unsupported ? alternative(depth) : sample;
    }

    private Sample<?> lazies(int depth) {
        Sample<?> inner = next(depth - 1);
        Schema<?> schema = inner.schema();
        Object fallback = input(inner);
        GeneralSchema<Object> deferred = lazy(() -> schema, fallback);
        return new Sample<>(deferred, "lazy(() => " + inner.source() + ", " + js(fallback) + ")", inner.inputs());
    }

    private Sample<?> shapes(int depth) {
        Map<String, Sample<?>> fields = new LinkedHashMap<>();
        Map<String, Schema<?>> schemas = new LinkedHashMap<>();
        StringJoiner source = new StringJoiner(", ", "shape({ ", " })");
        for (String key : KEYS.subList(0, 1 + random.nextInt(3))) {
            Sample<?> field = withRelation(next(depth - 1), KEYS.get((KEYS.indexOf(key) + 1) % 2));
            fields.put(key, field);
            schemas.put(key, field.schema());
            source.add(key + ": " + field.source());
        }
        if (random.nextBoolean()) {
            fields.put("other", booleans());
        }
        Sample<ShapeSchema> sample = new Sample<>(shape(schemas), source.toString(), () -> someFields(fields));
        return random.nextBoolean() ? sample : sample.then(optimal(schemas), "exact()");
    }

    private <S extends FluentSchema<?, S>> Sample<S> withRelation(Sample<S> field, String other) {
        return switch (random.nextInt(12)) {
            case 0 -> field.then(field.schema().and(other), "and(['" + other + "'])");
            case 1 -> field.then(field.schema().or(other), "or(['" + other + "'])");
            case 2 -> field.then(field.schema().xor(other), "xor(['" + other + "'])");
            default -> field;
        };
    }

    private Map<String, Object> someFields(Map<String, Sample<?>> fields) {
        Map<String, Object> input = new LinkedHashMap<>();
        for (String key : new TreeSet<>(fields.keySet())) {
            if (random.nextInt(3) > 0) {
                input.put(key, input(fields.get(key)));
            }
        }
        return input;
    }

    private <E> E pick(List<E> options) {
        return options.get(random.nextInt(options.size()));
    }

    private String js(Object value) {
        return String.valueOf((Object) json.valueToTree(value));
    }
}
