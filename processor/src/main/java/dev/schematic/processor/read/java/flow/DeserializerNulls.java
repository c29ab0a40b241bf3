package dev.schematic.processor.read.java.flow;

import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.Interpreters;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The null that a deserializer makes of a value which a request has, as one does that drops blank text. */
final class DeserializerNulls {
    private final Jackson jackson;
    private final Map<RegisteredCode, Optional<NullValue>> known = new HashMap<>();

    DeserializerNulls(Jackson jackson) {
        this.jackson = jackson;
    }

    /** Null where the property has no deserializer whose code shows one. */
    @Nullable
    NullValue of(BeanProperty property, JavaType type) {
        JavaClass named = jackson.named(property.json().find("JsonDeserialize"), "using");
        if (named == null && type.isClass() && !type.javaClass().isPlatform()) {
            named = jackson.named(jackson.annotationsOf(type.javaClass()).find("JsonDeserialize"), "using");
        }
        RegisteredCode code = named != null
                ? RegisteredCode.of(named)
                : jackson.settings().mapper().deserializers().get(type);
        return code == null
                ? null
                : known.computeIfAbsent(code, DeserializerNulls::follow).orElse(null);
    }

    private static Optional<NullValue> follow(RegisteredCode deserializer) {
        JavaClass owner = deserializer.implementation();
        if (owner == null) {
            return Optional.empty();
        }
        Execution execution = new ClassEnvironment(owner) {
            /** Jackson calls no deserializer for null, so the parser has text. */
            @Override
            public @Nullable Object intercept(Invocation call) {
                boolean asksForText = call.className().endsWith("/JsonParser")
                        && call.method().matches("get(String|Text|ValueAsString)");
                return asksForText ? UnknownValue.TEXT : null;
            }
        }.start();
        String className = deserializer.className().isEmpty() ? owner.internalName() : deserializer.className();
        MethodCode code = execution.program().resolve(className, "deserialize", 2);
        if (code == null || Interpreters.isFramework(code.className(), owner.classes())) {
            return Optional.empty();
        }
        List<ValueSet> arguments = ClassEnvironment.anyArguments(execution, code);
        Instance self = execution.create(className);
        execution.heap().put(self, ObjectState.from(Provenance.UNKNOWN));
        arguments.set(0, ValueSet.of(self));
        return Optional.ofNullable(execution.call(code, arguments))
                .map(result -> execution.current(result).nullValue())
                .filter(NullValue::isShown);
    }
}
