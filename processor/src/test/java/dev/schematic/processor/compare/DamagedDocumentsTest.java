package dev.schematic.processor.compare;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.schematic.processor.compare.document.ApiDocument;
import dev.schematic.processor.compare.document.MalformedDocument;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Whatever stands in the place of any one value, a document is compared or is refused as malformed. */
class DamagedDocumentsTest {
    private static final String DOCUMENT = """
            {openapi: '3.1.0', 'x-schematic': {version: 1}, tags: [{name: 'pets'}],
             paths: {
              '/pets/{id}': {
                parameters: [{$ref: '#/components/parameters/Id'}],
                get: {'x-overloads': [
                  {operationId: 'one', tags: ['pets'], responses: {'200': {$ref: '#/components/responses/Pet'}, default: {}}},
                  {parameters: [{name: 'q', in: 'query', required: true, style: 'form', explode: true, schema: @Map}]}]},
                put: {
                  parameters: [{name: 'X', in: 'header', content: {'application/json': {schema: @List}}}],
                  requestBody: {required: true, content: {'multipart/form-data': {schema: @Cat}}},
                  responses: {'2XX': {headers: {ETag: {required: true, schema: {type: 'string', format: 'uuid'}}}}}}}},
             components: {
              parameters: {Id: {name: 'id', in: 'path', schema: {type: 'integer', format: 'int64', multipleOf: 2}}},
              responses: {Pet: {content: {'*/*': {schema: @Pet}}}},
              schemas: {
               Pet: {properties: {kind: {type: 'string', 'x-declared-in': 'Animal'}}, required: ['kind'], oneOf: [@Cat, @Dog],
                     discriminator: {propertyName: 'kind', mapping: {cat: 'Cat'}}},
               Cat: {allOf: [@Pet, {properties: {lives: {type: 'number', minimum: 1, exclusiveMinimum: true, readOnly: true}}}]},
               Dog: {'x-variant-of': 'Pet', properties: {kind: {const: 'dog'}, pal: {anyOf: [@Pet, {type: 'null'}]}, toys: @List}},
               List: {type: ['array'], prefixItems: [{enum: ['a', 1]}], items: {not: {const: 2}, nullable: true}, uniqueItems: true},
               Map: {type: 'object', propertyNames: {pattern: '^a', maxLength: 3}, additionalProperties: {$ref: 'a.json'}}}}}
            """;
    private static final String JUNK =
            "[null, true, false, 0, -1e400, '', '#/', '#/tags/0', '#/%', [], [null], [[]], {}, {a: null}, @Pet, @Cat, @List]";

    @Test
    void noValueAnywhereEndsInAFaultOfOurs() throws IOException {
        Object intact = Compared.parse(DOCUMENT);
        JsonNode root = Compared.JSON.valueToTree(intact);
        List<Consumer<JsonNode>> places = new ArrayList<>();
        List<JsonNode> originals = new ArrayList<>();
        collect(root, places, originals);
        int refused = 0;
        int compared = 0;
        for (int i = 0; i < places.size(); i++) {
            for (JsonNode junk : Compared.JSON.<JsonNode>valueToTree(Compared.parse(JUNK))) {
                places.get(i).accept(junk);
                Object damaged = Compared.JSON.treeToValue(root, Object.class);
                try {
                    new ApiDocument(damaged);
                } catch (MalformedDocument expected) {
                    refused++;
                    continue;
                }
                assertWithMessage(root.toString())
                        .that(Compared.lines(damaged, damaged))
                        .isEmpty();
                assertThat(new ChangeReport(Compared.of(intact, damaged)).text())
                        .contains("breaking change");
                assertThat(new ChangeReport(Compared.of(damaged, intact)).markdown())
                        .contains("breaking change");
                compared++;
            }
            places.get(i).accept(originals.get(i));
        }

        assertThat(refused).isGreaterThan(places.size());
        assertThat(compared).isGreaterThan(places.size());
    }

    private static void collect(JsonNode node, List<Consumer<JsonNode>> places, List<JsonNode> originals) {
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            int index = i;
            places.add(value -> ((ArrayNode) node).set(index, value));
            originals.add(node.get(i));
        }
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            places.add(entry::setValue);
            originals.add(entry.getValue());
        }
        node.forEach(child -> collect(child, places, originals));
    }
}
