package dev.schematic.springtest.json;

import dev.harrel.jsonschema.Evaluator;
import dev.harrel.jsonschema.JsonNode;
import dev.harrel.jsonschema.JsonNodeFactory;
import dev.harrel.jsonschema.SchemaParsingContext;
import dev.harrel.jsonschema.Validator;
import dev.harrel.jsonschema.ValidatorFactory;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Gives every verdict on the schemas of one document. The library behind it has no dependencies, Jackson least of all. */
public final class SchemaValidator {
    private static final String BASE = "schematic:/contract";

    private final Validator validator = new ValidatorFactory()
            .withJsonNodeFactory(new OwnValues())
            .withEvaluatorFactory(SchemaValidator::rememberingUnion)
            .withDisabledSchemaValidation(true)
            .createValidator();

    /** Takes a document made by {@link JsonValue#addressed}. */
    public SchemaValidator(JsonValue document) {
        validator.registerSchema(URI.create(BASE), document);
    }

    /** The schema may be any part of the document. */
    public boolean fits(JsonValue schema, JsonValue value) {
        return validator
                .validate(URI.create(BASE + "#" + schema.getJsonPointer()), value)
                .isValid();
    }

    /** Left to itself, the library tries each member in full, which doubles the time at each level of a recursive union. */
    private static Optional<Evaluator> rememberingUnion(SchemaParsingContext context, String keyword, JsonNode union) {
        if (!keyword.equals("anyOf") || !union.isArray()) {
            return Optional.empty();
        }
        List<String> members =
                union.asArray().stream().map(context::getAbsoluteUri).toList();
        return Optional.of((evaluation, node) -> {
            BooleanSupplier fitsOne =
                    () -> members.stream().anyMatch(member -> evaluation.resolveInternalRefAndValidate(member, node));
            boolean fits = (node instanceof JsonValue value && (value.isObject() || value.isArray()))
                    ? value.verdict(union, fitsOne)
                    : fitsOne.getAsBoolean();
            return fits ? Evaluator.Result.success() : Evaluator.Result.failure();
        });
    }

    private static final class OwnValues implements JsonNodeFactory {
        @Override
        public JsonNode wrap(Object node) {
            return (JsonNode) node;
        }

        @Override
        public JsonNode create(String text) {
            throw new UnsupportedOperationException("A contract refers to no other document.");
        }
    }
}
