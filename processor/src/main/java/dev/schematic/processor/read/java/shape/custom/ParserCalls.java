package dev.schematic.processor.read.java.shape.custom;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a deserializer reads, where its code only asks the parser for one scalar, as one that trims or parses text does. */
final class ParserCalls {
    private static final Set<String> READ_NOTHING =
            Set.of("currentName", "currentToken", "getCurrentName", "getCurrentToken", "hasToken");

    private ParserCalls() {}

    /** Null where it does more, or its code is not at hand. */
    static @Nullable Set<Scalar> scalarsReadBy(JavaClass deserializer) {
        JavaMember method = deserializer.method("deserialize", 2);
        if (method != null && JacksonClasses.owns(method.owner())) {
            return isScalar(method.owner()) ? Set.of(Scalar.STRING) : null;
        }
        MethodBody body = method == null ? null : method.body();
        if (body == null) {
            return null;
        }
        Set<Scalar> read = new LinkedHashSet<>();
        int otherUses = 0;
        for (MethodBody.Step step : body.steps()) {
            for (Expr part : step.action() == MethodBody.Action.THROW
                    ? List.<Expr>of()
                    : step.expression().flattened()) {
                otherUses += body.parameterIndex(part) == 0 ? 1 : 0;
                if (part instanceof Expr.Call call && body.parameterIndex(call.receiver()) == 0) {
                    Scalar scalar = scalarOf(call.name());
                    otherUses -= scalar != null || READ_NOTHING.contains(call.name()) ? 1 : 0;
                    read.addAll(scalar == null ? Set.of() : Set.of(scalar));
                } else if (part instanceof Expr.Call call
                        && call.name().equals("deserialize")
                        && call.target() != null
                        && isScalar(requireNonNull(call.target()).owner())) {
                    otherUses--;
                    read.add(Scalar.STRING);
                }
            }
        }
        return otherUses == 0 && !read.isEmpty() ? read : null;
    }

    /** Jackson's own deserializers of text and of times. */
    private static boolean isScalar(JavaClass deserializer) {
        return JacksonClasses.owns(deserializer)
                && deserializer.simpleName().matches("(String|Instant|Local\\w+)Deserializer");
    }

    private static @Nullable Scalar scalarOf(String getter) {
        return switch (getter) {
            case "getString", "getText", "getValueAsString" -> Scalar.STRING;
            case "getDecimalValue",
                    "getDoubleValue",
                    "getIntValue",
                    "getLongValue",
                    "getNumberValue",
                    "getValueAsDouble",
                    "getValueAsInt",
                    "getValueAsLong" -> Scalar.NUMBER;
            case "getBooleanValue", "getValueAsBoolean" -> Scalar.BOOLEAN;
            default -> null;
        };
    }
}
