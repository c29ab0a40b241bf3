package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.blueprint;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.custom;
import static dev.schematic.validation.Schemas.date;
import static dev.schematic.validation.Schemas.func;
import static dev.schematic.validation.Schemas.id;
import static dev.schematic.validation.Schemas.instance;
import static dev.schematic.validation.Schemas.lazy;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.record;
import static dev.schematic.validation.Schemas.regex;
import static dev.schematic.validation.Schemas.schema;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.tuple;
import static dev.schematic.validation.Schemas.union;
import static dev.schematic.validation.Schemas.uuid;
import static dev.schematic.validation.Verdicts.assertFails;
import static dev.schematic.validation.Verdicts.assertPasses;
import static dev.schematic.validation.Verdicts.failuresOf;
import static dev.schematic.validation.Verdicts.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The examples of Optimal 5's page on schemas, in its order. */
class SchemaExamplesTest {
    static class Foo {}

    static class Bar {}

    static class Elsewhere {
        static class Foo {}
    }

    private static final ShapeSchema NODE = shape(Map.of(
            "id", number(), "child", lazy(() -> SchemaExamplesTest.NODE, null).nullable()));

    @Test
    void arraysHoldAnythingOrOneType() {
        assertPasses(array(), List.of(), List.of(1, 2, 3), List.of("a", "b", "c"));
        assertThat(array().validate()).isEmpty();

        ArraySchema<String> strings = array(List.of("foo")).of(string()).notEmpty();
        assertFails(strings, List.of(), List.of(1, 2, 3));
        assertPasses(strings, List.of("a", "b", "c"));
        assertThat(strings.validate()).containsExactly("foo");
    }

    @Test
    void blueprintsMapNamesToSchemas() {
        assertPasses(blueprint(), Map.of("name", string(), "type", number()));
        assertFails(blueprint(), Map.of("name", "text"));
    }

    @Test
    void booleansMayBeLimitedToOneValue() {
        assertPasses(bool(), true, false);
        assertFails(bool(), 123);
        assertFails(bool().onlyFalse(), true);
        assertPasses(bool().onlyFalse(), false);
    }

    @Test
    void instancesAreOfAnyClassOrOfOne() {
        assertPasses(instance(), new Foo(), new Bar(), null);
        assertFails(instance(), Map.of(), List.of(), "text", 1, true);
        assertPasses(instance().of(Foo.class), new Foo(), new Foo() {});
        assertFails(instance().of(Foo.class), new Bar(), new Elsewhere.Foo());
    }

    @Test
    void looseInstancesAreComparedByName() {
        assertPasses(instance().of(Foo.class, true), new Foo(), new Elsewhere.Foo(), new Elsewhere.Foo() {});
        assertFails(instance().of(Foo.class, true), new Bar());
        assertFails(instance().of(Foo.class, false), new Elsewhere.Foo());
    }

    @Test
    void customSchemasFailByThrowing() {
        String workingFolder = Path.of("").toAbsolutePath().toString();
        Schema<Object> absolute = custom(SchemaExamplesTest::requireAbsolute, workingFolder);

        assertPasses(absolute, workingFolder + "/absolute/path");
        assertThat(failuresOf(absolute, "../relative/path")).containsExactly("Path must be absolute.");
        assertThat(absolute.validate()).isEqualTo(workingFolder);
    }

    static void requireAbsolute(Object path) {
        if (!Path.of((String) path).isAbsolute()) {
            throw new IllegalArgumentException("Path must be absolute.");
        }
    }

    @Test
    void datesComeAsObjectsTimestampsOrText() {
        Instant moment = Instant.ofEpochMilli(1632450940763L);
        assertThat(date().validate(Date.from(moment))).isEqualTo(moment);
        assertThat(date().validate(1632450940763L)).isEqualTo(moment);
        assertThat(date().validate("2021-09-24T02:32:31.610Z")).isEqualTo(Instant.parse("2021-09-24T02:32:31.610Z"));
        assertThat(date().validate()).isGreaterThan(moment);
    }

    @Test
    void functionsHaveNoDefaultUnlessAFactoryReturnsOne() {
        Runnable noop = () -> {};
        assertPasses(func(), noop);
        assertFails(func(), 123, null, Instant.EPOCH, new Foo());
        assertThat(func().tryValidate().isAbsent()).isTrue();
        assertThat(func(context -> noop).validate()).isSameInstanceAs(noop);
        assertThrows(ValidationException.class, func(context -> "mistaken for the default itself")::validate);
    }

    @Test
    void idsArePositiveIntegers() {
        assertPasses(id(), 123);
        assertFails(id(), 0, -123, null, 1.5);
        assertThrows(ValidationException.class, id()::validate);
    }

    @Test
    void lazySchemasRecurse() {
        assertThat(NODE.validate(Map.of("id", 1, "child", Map.of())))
                .isEqualTo(mapOf("id", 1, "child", mapOf("id", 0, "child", null)));
        assertFails(NODE, Map.of("child", Map.of("id", "two")));
    }

    @Test
    void numbersMeetTheirCriteria() {
        assertPasses(number(), 123);
        assertFails(number(), "abc");
        assertPasses(number(100).integer().gte(100), 150);
        assertFails(number(100).integer().gte(100), 50, 200.25);
    }

    @Test
    void objectsHoldAnythingOrOneType() {
        assertPasses(object(), Map.of(), Map.of("foo", 123), Map.of("bar", "abc"));
        assertPasses(object().of(number()), Map.of("foo", 123));
        assertFails(object().of(number()), Map.of("bar", "abc"));
    }

    @Test
    void objectsCheckTheirKeys() {
        assertPasses(object().keysOf(string().snakeCase()), Map.of("foo_bar", 1));
        assertFails(object().keysOf(string().snakeCase()), Map.of("fooBar", 1));
    }

    @Test
    void recordsAreObjects() {
        assertPasses(record(number()), Map.of("foo", 123));
        assertFails(record(), List.of());
        assertThat(record(Map.of("a", 1)).validate()).containsExactly("a", 1);
    }

    @Test
    void regexesAreCompiledPatterns() {
        assertPasses(regex(), Pattern.compile("foo"), Pattern.compile("bar"), null);
        assertFails(regex(), "baz");
    }

    @Test
    void schemasCanBeValues() {
        assertPasses(schema(), number());
        assertFails(schema(), Map.of());
    }

    @Test
    void shapesCheckEachField() {
        ShapeSchema image = shape(Map.of(
                "name", string().notEmpty().required(),
                "path", string().required(),
                "type", string("png"),
                "relative", bool()));

        assertPasses(image, Map.of("name", "Image", "path", "/some/path/image.png", "type", "png", "relative", false));
        assertFails(image, Map.of("name", "Invalid", "size", 123));
    }

    @Test
    void stringsMayBeLimitedToChoices() {
        assertPasses(string(), "", "abc");
        assertPasses(string("js").oneOf("js", "ts", "css", "html"), "js");
        assertFails(string("js").oneOf(List.of("js", "ts", "css", "html")), "png");
    }

    @Test
    void tuplesCheckEachPosition() {
        TupleSchema item = tuple(number().gt(0).required(), string().notEmpty());
        assertPasses(item, List.of(123, "abc"));
        assertFails(item, List.of(), List.of(123, "abc", true));
    }

    /** The page lets [123] pass. Optimal 5.1.1 itself does not, because the default "" is empty. */
    @Test
    void tuplesValidateTheDefaultsOfMissingItems() {
        assertThat(failuresOf(tuple(number().gt(0).required(), string().notEmpty()), List.of(123)))
                .containsExactly("[1]: Must not be empty.");
        assertThat(tuple(number().gt(0), string("abc").notEmpty()).validate(List.of(123)))
                .containsExactly(123, "abc")
                .inOrder();
    }

    @Test
    void unionsAcceptAnyAlternative() {
        UnionSchema entryPoint = union("./src/index.ts").of(string(), array(string()), shape(Map.of("path", string())));
        assertPasses(
                entryPoint, "./some/path", List.of("./some/path", "./another/path"), Map.of("path", "./some/path"));
        assertThat(entryPoint.validate()).isEqualTo("./src/index.ts");
    }

    @Test
    void unionsTakeSeveralAlternativesOfOneType() {
        UnionSchema numbersOrStrings = union(Map.of()).of(List.of(object(number()), object(string())));
        assertPasses(numbersOrStrings, Map.of("a", 1), Map.of("a", "b"));
        assertFails(numbersOrStrings, Map.of("a", 1, "b", "c"));
    }

    @Test
    void unionsTakeTheFirstAlternativeThatPasses() {
        UnionSchema shapeOrObject = union(Map.of()).of(shape(Map.of("path", string())), object(number()));
        assertThat(shapeOrObject.validate(Map.of("a", 1))).isEqualTo(Map.of("path", "", "a", 1));
        assertPasses(shapeOrObject, Map.of("path", 1));
    }

    @Test
    void uuidsAreOfAnyVersionOrOfOne() {
        String version3 = "e023d5bd-5c1b-3b47-8646-cacb8b8e3634";
        assertPasses(uuid(), version3, "e023d5bd-5c1b-7b47-8646-cacb8b8e3634");
        assertFails(uuid(), "", null, version3 + "\n");
        assertThrows(ValidationException.class, uuid()::validate);
        assertPasses(uuid(4), "e023d5bd-5c1b-4b47-8646-cacb8b8e3634");
        assertFails(uuid(4), version3);
    }
}
