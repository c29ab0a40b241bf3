package dev.schematic.processor.render;

import dev.schematic.processor.testing.Case;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bodies that applications make up themselves. The application {@code field_errors} has those of a real server. */
class FieldErrorsTest {
    private static final String SOURCE = """
            import jakarta.validation.Valid; import org.springframework.web.bind.annotation.*;
            record Nest<T>(@JsonProperty("the_value") T value, @Valid Nest<List<T>> deeper) {}
            record Address(@JsonProperty("zip_code") String zipCode) {}
            record Person(@JsonProperty("home") @Valid Address homeAddress, @Valid Nest<String> nest) {}
            @Schematic @RestController class A { @PostMapping void add(@Valid @RequestBody Person person) {} }
            """;

    /** One to a line: the members of a {@code ProblemDetail}, and what they say. */
    private static final String PROBLEMS = """
            errors: [{ field: 'homeAddress.zipCode', message: 'a' }, { field: 'homeAddress.zipCode', defaultMessage: 'b' }] => 'home.zip_code': ['a', 'b']
            errors: { 'homeAddress.zipCode': 'a', homeAddress: ['b', 'c'] } => 'home.zip_code': ['a'], home: ['b', 'c']
            fieldErrors: [{ objectName: 'person', field: 'homeAddress', message: 'a' }] => home: ['a']
            field_errors: [{ object_name: 'person', default_message: 'a' }] => '': ['a']
            properties: { Errors: [{ Field: 'homeAddress', 'default-message': 'a' }] } => home: ['a']
            violations: [{ propertyPath: 'homeAddress', message: 'a' }] => home: ['a']
            'invalid-params': [{ name: 'homeAddress', reason: 'a' }] => home: ['a']
            errors: [{ pointer: '#/homeAddress/0/a~1b%20c', detail: 'a' }, { pointer: '', detail: 'b' }] => 'homeAddress[0].a/b c': ['a'], '': ['b']
            errors: [{ field: 'home.zip_code', message: 'a' }, { field: 'homeAddresses', message: 'b' }] => 'home.zip_code': ['a'], homeAddresses: ['b']
            errors: [{ field: 'nest.deeper.deeper.value', message: 'a' }] => 'nest.deeper.deeper.the_value': ['a']
            errors: [{ field: '__proto__', message: 'a' }, { field: 'constructor', message: 'b' }] => ['__proto__']: ['a'], constructor: ['b']
            errors: ['homeAddress: must not be null', null, 3, { field: 'a' }, { message: 'a' }, { field: 1, message: 'a' }] =>
            errors: [{ pointer: '#/%', detail: 'a' }, { pointer: 'home', detail: 'a' }] =>
            errors: { code: 'E1', retries: 3 } =>
            errors: 'homeAddress' =>
            errors: null =>
            detail: 'homeAddress must not be null' =>
            """;

    @Test
    void readsTheCommonListsAndGuessesAtNothing(@TempDir Path folder) {
        JavaBuild build = new JavaBuild(folder).option("formats", "client").source("a/A.java", SOURCE);
        build.compile().assertClean();
        Judge node = Judge.nodeOnTypeScript();
        Case client = node.add("client", build.generatedFiles()).importing("./schematics.client.js");
        for (String line : PROBLEMS.lines().toList()) {
            String[] sides = line.split("=>", -1);
            client.passes(says("application/problem+json", "{ " + sides[0] + " }", sides[1]));
        }
        String errors = "errors: [{ field: 'homeAddress', message: 'a' }]";
        client.passes(says("application/json", "{ status: 400, title: 'Bad', " + errors + " }", "home: ['a']"))
                .passes(says("application/json", "{ code: 7, " + errors + " }", ""))
                .passes(says("application/json", "{ homeAddress: 'a' }", ""))
                .passes(says("application/json", "[{ field: 'homeAddress', message: 'a' }]", ""))
                .passes(says("text/html", "'<h1>Bad</h1>'", ""))
                .passes("for (const other of [null, undefined, new TypeError('a'), { body: { " + errors
                        + " } }]) assert.deepEqual({ ...out.fieldErrors(other) }, {});")
                .passes("assert.equal(out.fieldErrors(null).constructor, undefined);");
        node.verify();
    }

    private static String says(String mediaType, String body, String messages) {
        return """
                const fetch = async () => new Response(JSON.stringify(%s), { status: 400, headers: { 'Content-Type': '%s' } });
                const found = await out.createAClient({ baseUrl: '', fetch }).add({ body: {} }).catch(out.fieldErrors);
                assert.deepEqual({ ...found }, { %s });
                """.formatted(body, mediaType, messages);
    }
}
