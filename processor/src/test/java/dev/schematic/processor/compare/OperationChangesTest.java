package dev.schematic.processor.compare;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.processor.compare.Compared.document;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict on each kind of change to an operation. */
class OperationChangesTest {
    private static final Map<String, String> SHORTHAND = Map.of(
            "TEXT", "schema: {type: 'string'}",
            "WHOLE", "schema: {type: 'integer'}",
            "LIST", "schema: {type: 'array', items: {type: 'string'}}",
            "JSON", "'application/json'",
            "QUERY", "name: 'q', in: 'query'");

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            summary: 'Old.', operationId: 'a', tags: ['a']; summary: 'New.', operationId: 'b', deprecated: true;
            parameters: []; parameters: [{QUERY, TEXT}];
            parameters: []; parameters: [{QUERY, TEXT, required: true}]; POST /a query.q: required
            parameters: [{QUERY, TEXT}]; parameters: [{QUERY, TEXT, required: true}]; POST /a query.q: required
            parameters: [{QUERY, TEXT, required: true}]; parameters: [];
            parameters: [{QUERY, TEXT}]; parameters: [{QUERY, WHOLE}]; POST /a query.q: type integer
            parameters: [{QUERY, WHOLE}]; parameters: [{QUERY, TEXT}];
            parameters: [{QUERY, WHOLE}]; parameters: [{QUERY, schema: {type: 'string', maxLength: 2}}]; POST /a query.q: type string
            parameters: [{QUERY, TEXT}]; parameters: [{QUERY, LIST}];
            parameters: [{QUERY, LIST}]; parameters: [{QUERY, TEXT}]; POST /a query.q: type string
            parameters: [{QUERY, LIST}]; parameters: [{QUERY, LIST, explode: false}]; POST /a query.q: style form
            parameters: [{QUERY, TEXT, required: true}]; parameters: [{name: 'q', in: 'header', TEXT, required: true}]; POST /a header.q: required
            parameters: [{name: 'X-A', in: 'header', TEXT, required: true}]; parameters: [{name: 'x-a', in: 'header', TEXT, required: true}];
            parameters: [{QUERY, TEXT, required: true}]; parameters: [{name: 'all', in: 'query', required: true, schema: {properties: {q: {type: 'string'}}, required: ['q']}}];
            parameters: []; requestBody: {content: {JSON: {TEXT}}};
            parameters: []; requestBody: {required: true, content: {JSON: {TEXT}}}; POST /a: body-required
            requestBody: {required: true, content: {JSON: {TEXT}}}; parameters: []; POST /a: request-body-removed
            requestBody: {content: {JSON: {TEXT}}}; requestBody: {content: {'text/plain': {TEXT}}}; POST /a: request-type-removed application/json
            requestBody: {content: {JSON: {TEXT}}}; requestBody: {content: {'*/*': {TEXT}}};
            requestBody: {content: {JSON: {WHOLE}}}; requestBody: {content: {JSON: {TEXT}}}; POST /a body: type string
            requestBody: {content: {'multipart/form-data': {schema: {properties: {a: {type: 'integer'}}}}}}; requestBody: {content: {'multipart/form-data': {schema: {properties: {a: {type: 'string'}}}}}};
            requestBody: {content: {'multipart/form-data': {schema: {properties: {a: {type: 'string'}}}}}}; requestBody: {content: {'multipart/form-data': {schema: {properties: {a: {type: 'string', format: 'binary'}}}}}}; POST /a body.a: type binary
            responses: {'200': {}}; responses: {'200': {content: {JSON: {TEXT}}}, '404': {}};
            responses: {'200': {content: {JSON: {TEXT}}}}; responses: {'200': {}}; POST /a: body-removed 200
            responses: {'200': {content: {JSON: {schema: {}}}}}; responses: {'200': {}}; POST /a: body-removed 200
            responses: {'2XX': {content: {JSON: {schema: {}}}}}; responses: {'200': {content: {JSON: {TEXT}}}, '204': {}};
            responses: {'200': {}}; responses: {'201': {}}; POST /a: status-added 201
            responses: {'200': {}, '204': {}}; responses: {'200': {}};
            responses: {'2XX': {content: {JSON: {TEXT}}}}; responses: {'201': {content: {JSON: {WHOLE}}}}; POST /a response.2XX: type integer
            responses: {'200': {content: {'*/*': {TEXT}}}}; responses: {'200': {content: {JSON: {TEXT}}}};
            responses: {'200': {content: {JSON: {TEXT}}}}; responses: {'200': {content: {'text/event-stream': {TEXT}}}}; POST /a: response-type-removed 200 application/json
            responses: {'409': {content: {JSON: {TEXT}}}}; responses: {'409': {content: {JSON: {WHOLE}}}}; POST /a response.409: type integer
            responses: {'409': {content: {JSON: {TEXT}}}}; responses: {default: {content: {JSON: {WHOLE}}}}; POST /a response.409: type integer
            responses: {'409': {content: {JSON: {TEXT}}}}; responses: {};
            responses: {'200': {headers: {ETag: {TEXT}}}}; responses: {'200': {}}; POST /a response.200 header.etag: removed
            requestBody: {content: {JSON: {TEXT}}}; parameters: [];
            parameters: [{QUERY, schema: {default: 20}}]; parameters: [{QUERY, schema: {default: 5}}]; POST /a query.q: default 5
            parameters: [{QUERY, schema: {default: 20}}]; parameters: [{QUERY, schema: {default: 20.0}}];
            parameters: [{QUERY, schema: {default: '20'}}]; parameters: [{QUERY, schema: {default: 20}}];
            parameters: [{QUERY, schema: {default: ''}}]; parameters: [{QUERY, schema: {}}];
            parameters: [{QUERY, schema: {default: 20}}]; parameters: [{QUERY, schema: {}}]; POST /a query.q: default-removed
            parameters: [{QUERY, schema: {}}]; parameters: [{QUERY, schema: {default: 'a'}}]; POST /a query.q: default "a"
            parameters: [{QUERY, schema: {}, required: true}]; parameters: [{QUERY, schema: {default: 'a'}}];
            parameters: [{QUERY, TEXT, allowEmptyValue: true}]; parameters: [{QUERY, TEXT}]; POST /a query.q: not-empty
            parameters: [{QUERY, TEXT}]; parameters: [{QUERY, TEXT, allowEmptyValue: true}];
            parameters: [{QUERY, TEXT}]; parameters: [{name: 'search', in: 'query', TEXT}]; POST /a query.q: renamed
            parameters: [{QUERY, TEXT}]; parameters: [{name: 'Q', in: 'header', TEXT}]; POST /a query.q: moved header
            parameters: []; parameters: [{name: 'cart', in: 'cookie', TEXT, required: true}]; POST /a cookie.cart: required
            parameters: [{QUERY, schema: {type: 'number', format: 'double'}}]; parameters: [{QUERY, schema: {type: 'number', format: 'float'}}]; POST /a query.q: type float
            parameters: [{QUERY, schema: {type: 'number', format: 'float'}}]; parameters: [{QUERY, schema: {type: 'number', format: 'double'}}];
            parameters: [{QUERY, schema: {type: 'string', contentEncoding: 'base64'}}]; parameters: [{QUERY, schema: {type: 'string', contentEncoding: 'base16'}}]; POST /a query.q: contentEncoding base16
            requestBody: {content: {JSON: {schema: {properties: {a: {type: 'string'}}}}}}; requestBody: {content: {JSON: {schema: {properties: {b: {type: 'string'}}}}}}; POST /a body.a: renamed
            requestBody: {content: {JSON: {schema: {properties: {a: {type: 'string'}}}}}}; requestBody: {content: {JSON: {schema: {properties: {b: {type: 'boolean'}}}}}};
            requestBody: {content: {JSON: {schema: {properties: {a: {default: 1}}}}}}; requestBody: {content: {JSON: {schema: {properties: {a: {default: 2}}}}}}; POST /a body.a: default 2
            requestBody: {content: {'multipart/form-data': {encoding: {p: {contentType: 'text/plain'}}}}}; requestBody: {content: {'multipart/form-data': {encoding: {p: {contentType: JSON}}}}}; POST /a body.p: part-type application/json
            responses: {'200': {content: {JSON: {TEXT}}}}; responses: {'410': {}}; POST /a: success-removed
            responses: {'204': {}}; responses: {'302': {}}; POST /a: success-removed
            responses: {'200': {content: {JSON: {TEXT}}}, '202': {}}; responses: {'202': {}}; POST /a: body-removed 200
            responses: {'200': {content: {JSON: {TEXT}}}, '201': {content: {JSON: {TEXT}}}}; responses: {'200': {content: {JSON: {TEXT}}}};
            """)
    void anOperationIsJudgedByWhatIsSent(String older, String newer, String expected) {
        assertThat(Compared.lines(with("'/a': {post: {" + older + "}}"), with("'/a': {post: {" + newer + "}}")))
                .isEqualTo(expected == null ? List.of() : List.of(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            []; [{token: []}]; GET /a header.authorization: required
            []; [{token: []}, {}];
            [{token: []}]; [];
            [{token: []}]; [{login: ['read']}];
            [{token: []}]; [{password: []}]; GET /a header.authorization: scheme basic
            [{token: []}]; [{token: []}, {key: []}];
            [{token: []}, {key: []}]; [{key: []}]; GET /a cookie.sid: required
            [{token: []}]; [{token: [], key: []}]; GET /a cookie.sid: required
            """)
    void securityIsJudgedByTheCredentialsThatAreSent(String older, String newer, String expected) {
        String document = """
                {openapi: '3.1.0', security: %s, paths: {'/a': {get: {}}}, components: {securitySchemes: {
                  token: {type: 'http', scheme: 'Bearer'}, password: {type: 'http', scheme: 'basic'},
                  login: {type: 'oauth2'}, key: {type: 'apiKey', in: 'cookie', name: 'sid'}}}}""";

        assertThat(Compared.lines(Compared.parse(document.formatted(older)), Compared.parse(document.formatted(newer))))
                .isEqualTo(expected == null ? List.of() : List.of(expected));
    }

    @Test
    void pathVariablesAreMatchedByPosition() {
        String path = "'/a/{%1$s}': {parameters: [{name: '%1$s', in: 'path', required: true, %2$s}], get: {}}";

        assertThat(Compared.lines(with(path.formatted("id", "TEXT")), with(path.formatted("key", "TEXT"))))
                .isEmpty();
        assertThat(Compared.lines(with(path.formatted("id", "TEXT")), with(path.formatted("key", "WHOLE"))))
                .containsExactly("GET /a/{id} path.id: type integer");
    }

    @Test
    void anEndpointThatGoesIsToldFromOneThatMoves() {
        ApiComparison comparison = Compared.of(
                with("'/a': {get: {operationId: 'find'}, delete: {}}"), with("'/b': {post: {operationId: 'find'}}"));

        assertThat(comparison.changes().stream().map(BreakingChange::sentence).toList())
                .containsExactly("`DELETE /a` is gone.", "`GET /a` has moved to `POST /b`.");
    }

    @Test
    void anOverloadIsComparedWithTheOneThatItsRequestsReach() {
        String byName = "{parameters: [{QUERY, TEXT, required: true}], responses: {'200': {content: {JSON: {TEXT}}}}}";
        String all = "{responses: {'200': {content: {JSON: {WHOLE}}}}}";
        Object both = with("'/a': {get: {'x-overloads': [" + all + ", " + byName + "]}}");

        assertThat(Compared.lines(both, both)).isEmpty();
        assertThat(Compared.lines(with("'/a': {get: " + all + "}"), both)).isEmpty();
        assertThat(Compared.lines(both, with("'/a': {get: " + all + "}")))
                .containsExactly("GET /a response.200: type integer");
    }

    private static Object with(String paths) {
        String text = paths;
        for (Map.Entry<String, String> word : SHORTHAND.entrySet()) {
            text = text.replace(word.getKey(), word.getValue());
        }
        return document(text, "");
    }
}
