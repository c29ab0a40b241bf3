package dev.schematic.processor.render.openapi;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.schematic.processor.compare.AcceptedBreaks;
import dev.schematic.processor.compare.ApiComparison;
import dev.schematic.processor.compare.document.ApiDocument;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Manual;
import dev.schematic.processor.testing.boot.Applications;
import dev.schematic.processor.testing.boot.BuiltApplication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the document says beyond its types, which {@link OpenApiConsumersTest} judges. */
@Tag(Applications.TAG)
class OpenApiDocumentTest {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();
    private static final String FILE = "schematics.openapi.json";
    private static final String WEB = "import org.springframework.web.bind.annotation.*; ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            info | {title: 'Kennels', version: '2.1'}
            tags | [{name: 'People', description: 'Those who own pets.'}, {name: 'pet', description: 'The animals.'}]
            paths /owners post operationId | 'register'
            paths /owners post summary | 'Register an owner'
            paths /owners post description | 'Sends a *welcome* mail.'
            paths /owners post parameters | [{name: 'referrer', in: 'query', description: 'Who asked.', schema: {type: 'integer', format: 'int32'}, example: 7}]
            paths /owners post requestBody content application/json schema $ref | '#/components/schemas/OwnerInput'
            paths /owners post responses 201 description | 'Registered'
            paths /owners post responses 402 | {description: 'The plan is full'}
            paths /owners get parameters 1 name | 'place.city'
            paths /owners get parameters 3 style | 'deepObject'
            paths /internal |
            paths /me put operationId | 'ownerReplace2'
            paths /me put parameters |
            paths /me put responses 200 content application/json schema anyOf 1 | {type: 'null'}
            paths /pets get summary | 'Lists the pets.'
            paths /pets get parameters 0 schema | {type: 'integer', format: 'int32', maximum: 100, default: 20}
            paths /pets get parameters 1 explode | true
            paths /pets get responses 409 content application/json schema $ref | '#/components/schemas/Refusal'
            paths /pets/{id} delete responses 204 | {description: 'No Content'}
            paths /pets/{id} delete description | 'Deprecated: Pets are kept.'
            paths /pets/{id} delete parameters 0 name | 'id'
            paths /pets/{id}/photos post requestBody content multipart/form-data encoding | {owner: {contentType: 'application/json'}}
            paths /pets/files/{path} get responses 200 content | {'image/png': {schema: {type: 'string', format: 'binary'}}}
            paths /pets/events get responses 200 content text/event-stream schema $ref | '#/components/schemas/Pet'
            paths /pets/search get parameters 1 | {name: 'mode', in: 'query', required: false, schema: {type: 'string', const: 'chip'}}
            paths /pets/search get x-overloads 1 operationId | 'petByName'
            components schemas Pet discriminator mapping cat | '#/components/schemas/Cat'
            components schemas Mood | {type: 'string', enum: ['HAPPY', 'SULKY'], 'x-enum-descriptions': ['Wags.', '']}
            components schemas Owner properties password |
            components schemas OwnerInput properties password minLength | 8
            components schemas ListingOfInt64 x-variant-of | 'Listing'
            components schemas Grosse required | ['height']
            components schemas Refusal description | 'Why not.'
            components schemas Refusal properties delay | {description: 'Seconds to wait', deprecated: true, type: 'integer', format: 'int32', examples: [30]}
            components schemas Refusal properties staff examples | [['Ann', 'Bo']]
            """)
    void theApplicationOpenapiKindsHas(String path, String expected) throws Exception {
        assertHas("openapi_kinds", path, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            info | {title: 'Vault', version: '3', description: 'Keeps things.', license: {name: 'MIT', identifier: 'MIT'}}
            servers | [{url: '/vault/api'}]
            security | [{token: []}]
            components securitySchemes token | {type: 'http', scheme: 'bearer', bearerFormat: 'JWT'}
            components securitySchemes key | {type: 'apiKey', name: 'X-Key', in: 'header'}
            components securitySchemes login flows | {clientCredentials: {tokenUrl: '/token', scopes: {write: 'Change things'}}}
            components securitySchemes Authorization | {type: 'apiKey', name: 'Authorization', in: 'header'}
            paths /me get parameters |
            paths /me get security |
            paths /health get security | []
            paths /legacy get security | [{Authorization: []}, {}]
            paths /admin get security | [{key: []}]
            paths /admin post security | [{login: ['write']}]
            paths /theme get parameters | [{name: 'size', in: 'cookie', schema: {type: 'integer', format: 'int32', default: 12}}]
            paths /ticks post responses 201 description | 'Created'
            paths /ticks post responses 200 |
            paths /relay get responses | {'200': {description: 'OK', 'x-any-success': true}}
            """)
    void theApplicationOpenapiSecurityHas(String path, String expected) throws Exception {
        assertHas("openapi_security", path, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            info | {title: 'Vault', version: '2', contact: {url: 'https://vault.example'}}
            servers | [{url: 'https://{region}.vault.example', variables: {region: {default: 'eu', enum: ['eu', 'us']}}}]
            security | [{token: []}, {login: ['write'], key: []}]
            components securitySchemes token | {type: 'http', scheme: 'bearer'}
            components securitySchemes key | {type: 'apiKey', name: 'k', in: 'query'}
            components securitySchemes login flows | {clientCredentials: {tokenUrl: '${tokenUrl}', scopes: {write: 'Change things'}}}
            paths /created post responses 201 headers | {ETag: {schema: {type: 'string'}}, Location: {schema: {type: 'string'}}}
            paths /limited get responses 200 headers | {'X-Left': {schema: {type: 'string'}}}
            paths /limited get responses 429 headers | {'Retry-After': {schema: {type: 'string'}}}
            paths /counted get responses 200 headers | {Link: {schema: {type: 'string'}}, 'X-Total-Count': {schema: {type: 'string'}}}
            paths /servlet get responses 200 headers | {'X-Trace': {schema: {type: 'string'}}}
            """)
    void theApplicationOpenapiBeanHas(String path, String expected) throws Exception {
        assertHas("openapi_bean", path, expected);
    }

    private static void assertHas(String application, String path, String expected) throws Exception {
        BuiltApplication built = Applications.built().stream()
                .filter(each -> each.application().name().startsWith(application))
                .findFirst()
                .orElseThrow();
        JsonNode node = JSON.readTree(built.root().resolve("out/" + FILE).toFile());
        for (String step : path.split(" ", -1)) {
            node = node.isArray() ? node.path(Integer.parseInt(step)) : node.path(step);
        }

        assertThat(node).isEqualTo(expected == null ? JSON.missingNode() : JSON.readTree(expected));
    }

    @Test
    void theComparisonUnderstandsAllThatWeWrite() throws Exception {
        List<Path> files = Applications.built().stream()
                .map(built -> built.root().resolve("out/" + FILE))
                .filter(Files::exists)
                .toList();
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            Diagnostics diagnostics = new Diagnostics();
            ApiDocument older = ApiComparison.read(file, diagnostics);
            ApiDocument newer = ApiComparison.read(file, diagnostics);
            assertWithMessage(file.toString()).that(diagnostics.all()).isEmpty();
            ApiComparison withItself =
                    ApiComparison.of(older, newer, AcceptedBreaks.read(null, file, diagnostics), diagnostics);

            assertWithMessage(file.toString()).that(withItself.changes()).isEmpty();
            assertWithMessage(file.toString()).that(withItself.passedOver()).isEmpty();
        }
    }

    @Test
    void theManualsExamplesGiveWhatItShows() throws IOException {
        JavaBuild build = new JavaBuild(folder)
                .source("p/Books.java", WEB + Manual.example("openapi.md", "java"))
                .source(
                        "p/Docs.java",
                        WEB + "import org.springframework.core.io.*;" + Manual.example("from-springdoc.md", "java"))
                .option("formats", "openapi");
        build.compile().assertClean();

        assertThat(JSON.readTree(build.generated(FILE)).get("paths"))
                .isEqualTo(JSON.readTree(Manual.example("openapi.md", "json")));
    }

    @Test
    void theManualsRecipeForSwaggerUiIsTheApplicationThatIsRun() throws IOException {
        Path served = Path.of("src/test/resources/applications/openapi_served");

        assertThat(Files.readString(served.resolve("Shop.java"))).endsWith(Manual.example("from-springdoc.md", "java"));
        assertThat(Files.readString(served.resolve("static/api-docs.html")))
                .isEqualTo(Manual.example("from-springdoc.md", "html"));
    }

    @Test
    void theOrderOfTheSourceChangesNothing() {
        List<String> handlers = new ArrayList<>(List.of(
                "@GetMapping(\"/a/{x}\") List<Box<Long>> find(@PathVariable String x) { return List.of(); }",
                "@PutMapping(\"/a/{y}\") void find(@PathVariable String y, @RequestBody Box<Integer> box) {}",
                "@GetMapping(\"/b\") List<Box<String>> all() { return List.of(); }"));
        Set<String> documents = new HashSet<>();
        for (String name : List.of("first", "second")) {
            String source = WEB + "record Box<T>(T value) {} @Schematic @RestController class C {"
                    + String.join("", handlers) + "}";
            JavaBuild build = new JavaBuild(folder.resolve(name))
                    .source("p/C.java", source)
                    .option("formats", "openapi");
            build.compile().assertClean();
            documents.add(build.generated(FILE));
            Collections.reverse(handlers);
        }

        assertThat(documents).hasSize(1);
    }
}
