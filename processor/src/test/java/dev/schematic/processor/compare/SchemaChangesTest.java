package dev.schematic.processor.compare;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.schematic.processor.compare.Compared.answering;
import static dev.schematic.processor.compare.Compared.content;
import static dev.schematic.processor.compare.Compared.document;
import static dev.schematic.processor.compare.Compared.taking;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdict on each kind of change to a schema. The expected lines are a stored format: users have them in files. */
class SchemaChangesTest {
    private static final String PETS = """
            Cat: {properties: {kind: {const: 'cat'}, lives: {type: 'integer'}}, required: ['kind', 'lives']},
            Dog: {properties: {kind: {const: 'dog'}}, required: ['kind']},
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            # old; new; in a response; in a request
            {type: 'string'}; {type: 'string', description: 'Words.', deprecated: true}; ;
            {type: 'string'}; {type: ['string', 'null']}; T: nullable;
            {anyOf: [{type: 'string'}, {type: 'null'}]}; {type: 'string'}; ; T: not-null
            {type: 'string', nullable: true}; {type: ['string', 'null']}; ;
            {type: 'string'}; {type: 'integer'}; T: type integer; T: type integer
            {type: 'string'}; {type: ['string', 'boolean']}; T: member-added boolean;
            {type: ['string', 'boolean']}; {type: 'string'}; ; T: member-removed boolean
            {type: 'string'}; {}; T: type any;
            {}; {type: 'string'}; ; T: type string
            {}; {not: {type: 'null'}}; ; T: not-null
            {type: 'integer'}; {type: 'number'}; T: type number;
            {type: 'integer', format: 'int32'}; {type: 'integer', format: 'int64'}; T: type int64;
            {type: 'integer', format: 'int64'}; {type: 'integer', format: 'int32'}; ; T: type int32
            {type: 'integer', format: 'int32', maximum: 9}; {type: 'integer', format: 'int64', minimum: 0, maximum: 9}; ; T: limits 0..9
            {type: 'integer', minimum: 1}; {type: 'integer', exclusiveMinimum: 0}; ;
            {type: 'number', minimum: 0}; {type: 'number', minimum: 0, exclusiveMinimum: true}; ; T: limits 0<..
            {type: 'number', multipleOf: 2}; {type: 'number', multipleOf: 4}; ; T: multipleOf 4
            {type: 'string', maxLength: 80}; {type: 'string', maxLength: 40}; ; T: limits ..40
            {type: 'string', maxLength: 80}; {type: 'string'}; T: limits ..;
            {type: 'string', minLength: 0, maxLength: 2147483647}; {type: 'string'}; ;
            {type: 'string'}; {type: 'string', minLength: 1, pattern: 'a'}; ; T: limits 1.., pattern a
            {type: 'string', format: 'date'}; {type: 'string', format: 'date-time'}; T: type date-time; T: type date-time
            {type: 'string', format: 'uuid'}; {type: 'string', maxLength: 40}; T: type string;
            {enum: ['a', 'b']}; {enum: ['b', 'a', 'c']}; T: value-added "c";
            {enum: ['a', 'b']}; {const: 'a'}; ; T: value-removed "b"
            {enum: ['a', 'bb'], maxLength: 1, not: {const: 'c'}}; {enum: ['a', 'bb'], maxLength: 1, not: {const: 'c'}}; ;
            {enum: [1, 2]}; {enum: [1.0, 2.0]}; ;
            {enum: ['a', 'b']}; {type: 'string', pattern: '^[a-z]$'}; T: type string;
            {enum: ['a', 'B']}; {type: 'string', pattern: '^[a-z]$'}; T: type string; T: value-removed "B"
            {type: 'boolean'}; {type: 'boolean', const: true}; ; T: value-removed false
            {type: 'boolean'}; {type: 'boolean', not: {const: false}}; ; T: value-removed false
            {type: 'boolean'}; {anyOf: [{const: true}, {const: false}]}; ;
            {type: 'array', items: {type: 'string'}}; {type: 'array', items: {type: ['string', 'null']}}; T[]: nullable;
            {type: 'array', items: {type: 'string'}}; {type: 'array', items: {type: 'string'}, uniqueItems: true}; ; T: uniqueItems true
            {type: 'array', prefixItems: [{type: 'string'}], items: false}; {type: 'array', items: {type: 'string'}}; T: limits ..;
            {properties: {a: {}}}; {properties: {}}; T.a: removed;
            {properties: {a: {}}, required: ['a']}; {properties: {a: {}}}; T.a: optional;
            {properties: {a: {}}}; {properties: {a: {}}, required: ['a']}; ; T.a: required
            {properties: {}}; {properties: {a: {type: 'string'}}}; ;
            {properties: {}}; {properties: {a: {}}, required: ['a']}; ; T.a: required
            {properties: {}}; {properties: {a: {readOnly: true}}, required: ['a']}; ;
            {properties: {a: {}}}; {properties: {a: {writeOnly: true}}}; T.a: removed;
            {properties: {a: {}}}; {properties: {}, additionalProperties: false}; T.a: removed; T.a: not-allowed
            {properties: {}, additionalProperties: false}; {properties: {a: {}}, additionalProperties: false}; T.a: not-allowed;
            {properties: {a: {}, b: {}}}; {allOf: [{properties: {a: {}}}, {properties: {b: {}}}]}; ;
            {type: 'object', additionalProperties: {type: 'integer'}}; {type: 'object', additionalProperties: {type: 'number'}}; T.*: type number;
            {type: 'object', additionalProperties: {type: 'string'}}; {properties: {a: {type: 'string'}}}; ;
            {propertyNames: {enum: ['a', 'b']}, properties: {a: {}, b: {}}}; {propertyNames: {enum: ['a']}, properties: {a: {}}}; ; T (keys): value-removed "b"
            {type: 'string', not: {const: 'a'}}; {type: 'string', not: {const: 'a'}}; ;
            {type: 'string'}; {type: 'string', not: {const: 'a'}}; ; T: not {"const":"a"}
            @Cat; {oneOf: [@Cat, @Dog]}; T: member-added Dog;
            {oneOf: [@Cat, @Dog]}; {oneOf: [@Dog]}; ; T: member-removed Cat
            {anyOf: [{properties: {a: {}}, required: ['a']}, {properties: {b: {}}, required: ['b']}]}; {anyOf: [{properties: {b: {}}, required: ['b']}, {properties: {a: {}}, required: ['a']}]}; ;
            """)
    void eachDirectionHasItsOwnVerdict(String older, String newer, String inResponse, String inRequest) {
        for (boolean response : List.of(true, false)) {
            String paths = response ? answering("@T") : taking("@T");
            String expected = response ? inResponse : inRequest;

            assertWithMessage(response ? "response" : "request")
                    .that(Compared.lines(document(paths, PETS + "T: " + older), document(paths, PETS + "T: " + newer)))
                    .isEqualTo(expected == null ? List.of() : List.of(expected));
        }
    }

    @Test
    void aRenamedTypeIsFollowedThroughItsCycle() {
        String tree = "%1$s: {properties: {label: {type: %2$s}, children: {type: 'array', items: @%1$s}}}";
        Object older = document(answering("@Node"), tree.formatted("Node", "'string'"));

        assertThat(Compared.lines(older, document(answering("@Tree"), tree.formatted("Tree", "'string'"))))
                .isEmpty();
        assertThat(Compared.lines(older, document(answering("@Tree"), tree.formatted("Tree", "'number'"))))
                .containsExactly("Node.label: type number");
    }

    @Test
    void aRenamedMemberIsKnownByItsId() {
        String older = PETS + "Pet: {oneOf: [@Cat, @Dog]}";
        String newer = older.replace("Cat", "Feline").replace("'integer'", "'string'");

        assertThat(Compared.lines(document(answering("@Pet"), older), document(answering("@Pet"), newer)))
                .containsExactly("Cat.lives: type string");
    }

    @Test
    void aMemberDoesNotPassAsItsParentWhenItLosesAProperty() {
        String types = "Base: {properties: {a: {}}}, Sub: {properties: {a: {}%s}}";
        String paths = answering("{anyOf: [@Base, @Sub]}");

        assertThat(Compared.lines(document(paths, types.formatted(", b: {}")), document(paths, types.formatted(""))))
                .containsExactly("Sub.b: removed");
    }

    @Test
    void aChangeIsToldOnceWithEveryEndpointThatItReaches() {
        String paths = answering("@User")
                + """
                , '/b': {get: {responses: {'200': {%s}}}, put: {requestBody: {%s}}}, '/c': {get: {responses: {'200': {%s}}}}
                """.formatted(content("@PageOfUser"), content("@UserInput"), content("{type: 'string'}"));
        String schemas = """
                User: {properties: {age: {type: '%1$s'}}},
                UserInput: {properties: {age: {type: '%1$s'}}, 'x-variant-of': 'User'},
                PageOfUser: {properties: {content: {type: 'array', items: @User}}, 'x-variant-of': 'Page'}
                """;

        ApiComparison comparison =
                Compared.of(document(paths, schemas.formatted("string")), document(paths, schemas.formatted("number")));

        assertThat(new ChangeReport(comparison).text()).startsWith("""
                1 breaking change.

                `User.age` was a string and is now a number.
                  In requests to `PUT /b`.
                  In responses of `GET /a` and `GET /b`.
                """);
    }

    @Test
    void anotherTypeInThePlaceOfOneIsToldWhereItIsUsed() {
        String schemas = "User: {properties: {id: {}, email: {}}}, Book: {properties: {id: {}}}";

        List<BreakingChange> changes = Compared.of(
                        document(answering("@User"), schemas), document(answering("@Book"), schemas))
                .changes();

        assertThat(changes.stream().map(BreakingChange::sentence).toList())
                .containsExactly("`GET /a response.200` was `User` and is now `Book`, so `User.email` is gone.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@Pet", "{anyOf: [@Lion, @Cat]}"})
    void subtypesThatExtendAParentWhichListsThemAreUnderstood(String answer) {
        String family = """
                Pet: {properties: {kind: {type: 'string'}, name: {type: %s}}, required: ['kind'],
                      oneOf: [@Cat, @Lion], discriminator: {propertyName: 'kind', mapping: {%s: '#/components/schemas/Cat'}}},
                Cat: {allOf: [@Pet, {properties: {lives: {type: 'integer'}}}]},
                Wild: {allOf: [@Pet]},
                Lion: {allOf: [@Wild, {properties: {mane: {type: 'boolean'}}}]}
                """;
        Object older = document(answering(answer), family.formatted("'string'", "cat"));

        assertThat(Compared.lines(older, document(answering(answer), family.formatted("['string', 'null']", "cat"))))
                .containsExactly("Pet.name: nullable");
        assertThat(Compared.lines(older, document(answering(answer), family.formatted("'string'", "feline"))))
                .isEqualTo(answer.equals("@Pet") ? List.of("Cat.kind: value-added \"feline\"") : List.of());
    }

    @Test
    void aLongChainOfTypesTakesNoStack() {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(i -> "T%d: {properties: {next: @T%d}}, ".formatted(i, i + 1))
                .collect(Collectors.joining());

        assertThat(Compared.lines(
                        document(answering("@T0"), chain + "T20000: {type: 'string'}"),
                        document(answering("@T0"), chain + "T20000: {type: 'number'}")))
                .containsExactly("T20000: type number");
    }

    @Test
    void aPatternThatNeverEndsIsNotWaitedFor() {
        Object listed = document(taking("@T"), "T: {const: '" + "a".repeat(50) + "!'}");

        assertThat(Compared.lines(listed, document(taking("@T"), "T: {type: 'string', pattern: '^(.*a){30}$'}")))
                .hasSize(1);
    }
}
