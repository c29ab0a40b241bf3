package dev.schematic.processor.read.java.shape.custom;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a deserializer reads, where its code only asks the parser for one scalar, as one that trims or parses text does. */
final class ParserCalls implements StandIn {
    private static final Set<String> READ_NOTHING =
            Set.of("currentName", "currentToken", "getCurrentName", "getCurrentToken", "hasToken");

    private final Set<Scalar> read = new LinkedHashSet<>();
    private boolean understood = true;

    private ParserCalls() {}

    /**
     * Null where it does more, or its code is not at hand.
     *
     * @param written the value's form in a response; null where that is of no help
     */
    static @Nullable Type readBy(RegisteredCode deserializer, @Nullable Type written) {
        JavaClass implementation = deserializer.implementation();
        Set<Scalar> scalars = implementation == null ? Set.of() : scalarsReadBy(deserializer, implementation);
        List<Type> forms = new ArrayList<>(scalars);
        // The parser gives the text of a number or a boolean too, so what is written can be sent back.
        if (scalars.contains(Scalar.STRING) && written != null && (written.isNumber() || written == Scalar.BOOLEAN)) {
            forms.add(written.isNumber() ? Scalar.NUMBER : written);
        }
        return forms.isEmpty() ? null : TypeUnions.of(forms);
    }

    /** Empty where they are not known. */
    private static Set<Scalar> scalarsReadBy(RegisteredCode deserializer, JavaClass implementation) {
        MethodCode code = RegisteredCodeTypes.codeOf(deserializer, implementation, "deserialize", 2);
        if (code == null) {
            JavaMember method = implementation.method("deserialize", 2);
            return method != null && isScalar(method.owner()) ? Set.of(Scalar.STRING) : Set.of();
        }
        Execution execution = new ClassEnvironment(implementation).start();
        ParserCalls parser = new ParserCalls();
        List<ValueSet> arguments = ClassEnvironment.anyArguments(execution, code);
        arguments.set(1, ValueSet.of(parser));
        return execution.call(code, arguments) != null && parser.understood ? parser.read : Set.of();
    }

    @Override
    public @Nullable Object receive(Invocation call) {
        Scalar scalar = scalarOf(call.method());
        if (scalar != null) {
            read.add(scalar);
        }
        understood &= scalar != null || READ_NOTHING.contains(call.method());
        return null;
    }

    @Override
    public void escape(Invocation call) {
        JavaMember target = call.member();
        if (call.method().equals("deserialize") && target != null && isScalar(target.owner())) {
            read.add(Scalar.STRING);
        } else {
            // An exception takes the parser only for its position.
            understood &= call.owner().isSubtypeOf("java.lang.Throwable")
                    || call.erasedResultType().isSubtypeOf("java.lang.Throwable");
        }
    }

    /** Jackson's own deserializers of text and of times. */
    private static boolean isScalar(JavaClass deserializer) {
        return JacksonClasses.owns(deserializer)
                && deserializer.simpleName().matches("(String|FromString|Instant|Local\\w+)Deserializer");
    }

    private static @Nullable Scalar scalarOf(String getter) {
        return switch (getter) {
            case "getString", "getText", "getValueAsString" -> Scalar.STRING;
            case "getDecimalValue", "getDoubleValue", "getIntValue", "getLongValue", "getNumberValue" -> Scalar.NUMBER;
            case "getValueAsDouble", "getValueAsInt", "getValueAsLong" -> Scalar.NUMBER;
            case "getBooleanValue", "getValueAsBoolean" -> Scalar.BOOLEAN;
            default -> null;
        };
    }
}
