package dev.schematic.processor.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds JSON against the model, more strictly than a type checker: an object may have no property that is not declared.
 *
 * @param complete whether optional properties have to be there too, as they are in a sample that has all its values
 */
public record Conformance(Model model, boolean complete) {
    /** Where and how the JSON first differs from the type. */
    public Optional<String> mismatch(Type type, JsonNode json) {
        if (type instanceof Type.Named named) {
            return mismatch(named, json);
        } else if (type instanceof Type.OrNull nullable) {
            return json.isNull() ? Optional.empty() : mismatch(nullable.type(), json);
        } else if (type instanceof Type.Union union) {
            List<String> reasons = union.members().stream()
                    .flatMap(member -> mismatch(member, json).stream())
                    .toList();
            return reasons.size() < union.members().size() ? Optional.empty() : Optional.of(" fits none of " + reasons);
        } else if (type instanceof Type.Shape shape && json.isObject()) {
            return mismatch(shape, json);
        } else if (type instanceof Type.MapOf map && json.isObject()) {
            return first(json.properties().stream()
                    .map(entry -> mismatch(
                                    map.key(), com.fasterxml.jackson.databind.node.TextNode.valueOf(entry.getKey()))
                            .or(() -> at(entry.getKey(), map.value(), entry.getValue()))));
        } else if (type instanceof Type.ArrayOf array && json.isArray()) {
            return first(IntStream.range(0, json.size()).mapToObj(i -> at(i, array.element(), json.get(i))));
        } else if (type instanceof Type.Tuple tuple
                && json.isArray()
                && json.size() == tuple.elements().size()) {
            return first(IntStream.range(0, json.size())
                    .mapToObj(i -> at(i, tuple.elements().get(i), json.get(i))));
        }
        boolean fits = type instanceof Scalar scalar
                ? fits(scalar, json)
                : type instanceof Type.Literal literal && is(literal.value(), json);
        return fits
                ? Optional.empty()
                : Optional.of(" is " + json + ", not "
                        + (type instanceof Scalar || type instanceof Type.Literal
                                ? type
                                : type.getClass().getSimpleName()));
    }

    private Optional<String> mismatch(Type.Named named, JsonNode json) {
        if (model.declaration(named.id()) instanceof Declaration.OfType declared) {
            Map<String, Type> arguments = new HashMap<>();
            for (String parameter : declared.parameters()) {
                arguments.put(
                        parameter,
                        named.arguments().isEmpty()
                                ? Scalar.UNKNOWN
                                : named.arguments().get(arguments.size()));
            }
            return mismatch(TypeTree.substitute(declared.type(), arguments), json);
        }
        boolean member = ((Declaration.OfEnum) model.declaration(named.id()))
                .members().stream().anyMatch(each -> is(each.value(), json));
        return member ? Optional.empty() : Optional.of(" is " + json + ", not a member of " + model.nameOf(named.id()));
    }

    private Optional<String> mismatch(Type.Shape shape, JsonNode json) {
        Stream<Optional<String>> missing = shape.properties().stream()
                .filter(property -> !json.has(property.name()) && (complete || !property.optional()))
                .map(property -> Optional.of("/" + property.name() + " is missing"));
        Stream<Optional<String>> wrong = json.properties().stream().map(entry -> {
            Property property = shape.property(entry.getKey());
            Type expected = property != null ? property.type() : shape.rest();
            return expected == null
                    ? Optional.of("/" + entry.getKey() + " is not declared")
                    : at(entry.getKey(), expected, entry.getValue());
        });
        return first(Stream.concat(wrong, missing));
    }

    private Optional<String> at(Object step, Type type, JsonNode json) {
        return mismatch(type, json).map(reason -> "/" + step + reason);
    }

    private static Optional<String> first(Stream<Optional<String>> reasons) {
        return reasons.flatMap(Optional::stream).findFirst();
    }

    private static boolean fits(Scalar scalar, JsonNode json) {
        return switch (scalar.json()) {
            case STRING -> json.isTextual();
            case NUMBER -> scalar.plain() == Scalar.NUMBER ? json.isNumber() : json.isIntegralNumber();
            case BOOLEAN -> json.isBoolean();
            case STRING_OR_NUMBER -> json.isTextual() || json.isNumber();
            case NULL -> json.isNull();
            case ANY -> true;
        };
    }

    private static boolean is(Value value, JsonNode json) {
        if (json.isNumber()) {
            return value.equals(new Value.Numeric(json.doubleValue()));
        } else if (json.isBoolean()) {
            return value.equals(new Value.Bool(json.booleanValue()));
        }
        return json.isNull()
                ? value == Value.Null.INSTANCE
                : json.isTextual() && value.equals(new Value.Text(json.textValue()));
    }
}
