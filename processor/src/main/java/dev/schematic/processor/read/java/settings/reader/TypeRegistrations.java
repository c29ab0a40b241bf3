package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.settings.TypeRegistry;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import java.util.Objects;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The calls that register something for a type, which modules, mappers and builders have in common. */
record TypeRegistrations(MapperDraft draft, int version) {
    /** Returns whether the call is one of them. */
    boolean receive(Invocation call) {
        switch (call.method()) {
            case "addSerializer", "serializerByType", "serializers", "serializersByType" ->
                register(Topic.SERIALIZER, call);
            case "addKeySerializer" -> register(Topic.KEY_SERIALIZER, call);
            case "addDeserializer", "deserializerByType", "deserializers", "deserializersByType" ->
                register(Topic.DESERIALIZER, call);
            case "addMixIn",
                    "addMixIns",
                    "addMixInAnnotations",
                    "mixIn",
                    "mixIns",
                    "setMixIn",
                    "setMixIns",
                    "setMixInAnnotation",
                    "setMixInAnnotations" -> register(Topic.MIX_IN, call);
            case "registerSubtypes" -> {
                // A class alone is found anyway, and keeps the name that its annotations give it.
                if (call.spread().stream()
                        .map(item -> item.value().single())
                        .anyMatch(type -> !(type instanceof JavaType)
                                && SetupValues.constructorArgumentsOf(type).size() != 1)) {
                    draft.doubt(call.cause().origin(), "registerSubtypes may give type ids that no annotation states");
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void register(Topic topic, Invocation call) {
        if (call.argument(0) instanceof Instance map && map.isOf("java.util.Map")) {
            for (Item entry : call.execution().itemsOf(call.value(0))) {
                register(
                        topic,
                        Objects.requireNonNullElse(entry.constantKey(), UnknownValue.ANY),
                        entry.value().single(),
                        SetupValues.causeOf(entry, call.cause()));
            }
        } else if (call.arguments().size() == 2 && !call.method().endsWith("erializers")) {
            register(topic, call.argument(0), call.argument(1), call.cause());
        } else {
            for (Item item : call.spread()) {
                Object code = item.value().single();
                register(topic, typeFor(code, topic), code, SetupValues.causeOf(item, call.cause()));
            }
        }
    }

    void register(Topic topic, Object target, Object value, Cause cause) {
        if (!(target instanceof JavaType type) || type.kind() == TypeKind.ERROR) {
            if (topic != Topic.DESERIALIZER) {
                draft.doubt(cause.origin(), "Code decides for which type this is registered");
            }
        } else if (topic != Topic.MIX_IN) {

            draft.set(
                    topic,
                    TypeRegistry.keyOf(type),
                    new RegisteredCode(
                            SetupValues.classOf(value),
                            value instanceof Instance made && made.isExact() ? made.className() : "",
                            argumentsOf(value),
                            cause.origin(),
                            false),
                    cause);
        } else if (type.name().equals("org.springframework.http.ProblemDetail")
                && value instanceof JavaType mixIn
                && mixIn.name().startsWith("org.springframework.")) {
            draft.set(Topic.PROBLEM_MIX_IN, true, cause);
        } else if (value instanceof JavaType mixIn && mixIn.isClass()) {
            draft.set(topic, type.name(), mixIn.javaClass(), cause);
        } else {
            draft.doubt(topic, type.name(), cause.origin(), "Code decides which mix-in " + type.simpleName() + " has");
        }
    }

    /** Jackson's own are given their type as an argument. */
    private Object typeFor(Object code, Topic topic) {
        List<Object> arguments = SetupValues.constructorArgumentsOf(code);
        return arguments.size() == 1 && arguments.get(0) instanceof JavaType given
                ? given
                : code instanceof Instance made
                        ? handledType(made.type(), topic)
                        : handledType(SetupValues.classOf(code), topic);
    }

    /** The type that a serializer or deserializer is declared for; unknown where it says none. */
    Object handledType(@Nullable JavaClass code, Topic topic) {
        return code == null ? UnknownValue.ANY : handledType(code.asRawType(), topic);
    }

    private Object handledType(JavaType code, Topic topic) {
        JavaType base = code.as(baseClassOf(topic));
        return base == null || base.arguments().get(0).name().equals("java.lang.Object")
                ? UnknownValue.ANY
                : base.arguments().get(0);
    }

    String baseClassOf(Topic topic) {
        return JacksonClasses.name(
                version,
                (version == 3 ? "databind.Value" : "databind.Json")
                        + (topic == Topic.DESERIALIZER ? "Deserializer" : "Serializer"));
    }

    private static RegisteredCode.Arguments argumentsOf(Object code) {
        List<Object> arguments = SetupValues.constructorArgumentsOf(code);
        if (arguments.isEmpty()) {
            return RegisteredCode.Arguments.NONE;
        }
        return Boolean.TRUE.equals(SetupValues.truthOf(arguments.get(0)))
                ? RegisteredCode.Arguments.TIMESTAMP
                : RegisteredCode.Arguments.OTHER;
    }
}
