package dev.schematic.processor.read.file;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphqlSchematicTest {
    @TempDir
    Path root;

    @Test
    void takesTheLastTypeAsTheSchematicAndTheOthersAsShapes() {
        Folder folder = new Folder(root);
        String graphql = """
                interface Node { id: ID! }
                type Place { lat: Float! owner: User }
                "A person."
                type User implements Node @key(fields: "id") {
                  teamId: ID
                  id: ID!
                  home(unit: String = "m"): Place @deprecated
                  team: Team!
                }
                input Filter { name: String }
                extend type User { active: Boolean! }
                """;

        assertThat(folder.data("user.graphql", graphql).toString()).isEqualTo(folder.json("""
                {'name': 'User', 'meta': {'primaryKey': 'id'}, 'references': {'Team': './Team.graphql'},
                 'shapes': {'Place': {
                   'lat': {'type': 'number', 'nullable': false},
                   'owner': {'type': 'reference', 'self': true, 'nullable': true}}},
                 'attributes': {
                   'teamId': {'type': 'key', 'nullable': true},
                   'id': {'type': 'key', 'nullable': false},
                   'home': {'type': 'shape', 'reference': 'Place', 'nullable': true},
                   'team': {'type': 'reference', 'reference': 'Team', 'nullable': false},
                   'active': {'type': 'boolean', 'nullable': false}}}
                """));
        assertThat(folder.messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [Int]!    ; {'type': 'array', 'valueType': {'type': 'number', 'nullable': true}, 'nullable': false}
            [Number!] ; {'type': 'array', 'valueType': {'type': 'number', 'nullable': false}, 'nullable': true}
            Date      ; {'type': 'unknown', 'nullable': true}
            Size!     ; {'type': 'enum', 'valueType': 'string', 'values': ['S', 'L'], 'nullable': false}
            Outer     ; {'type': 'union', 'valueTypes': [{'type': 'string', 'nullable': false}, {'type': 'union', 'valueTypes': [{'type': 'key', 'nullable': false}], 'nullable': false}], 'nullable': true}
            """)
    void spellsOutEachKindOfType(String type, String expected) {
        Folder folder = new Folder(root);
        String others =
                " scalar Date enum Size { S } extend enum Size { L } union Inner = ID union Outer = String | Inner";

        Map<?, ?> tree = (Map<?, ?>) folder.data("a.gql", "type A { a: " + type + " }" + others);

        assertThat(tree.get("attributes").toString()).isEqualTo(folder.json("{'a': " + expected + "}"));
    }

    @Test
    void widensAFieldOfAnInterfaceThatNoFileDescribes() {
        Folder folder = new Folder(root);

        Object tree = folder.data("a.gql", "interface Node { id: ID }\ntype A { a: Node }");

        assertThat(tree.toString()).contains("a={type=unknown");
        assertThat(folder.messages())
                .startsWith("a.gql:2:13: warning: [schematic:graphql-interface] Node is an interface");
    }
}
