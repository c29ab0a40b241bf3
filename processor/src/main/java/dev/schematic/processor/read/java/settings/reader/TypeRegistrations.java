package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.settings.RegisteredCode.Arguments;
import dev.schematic.processor.read.java.settings.TypeRegistry;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** The calls that register something for a type, which modules, mappers and builders have in common. */
record TypeRegistrations(MapperDraft draft, int version) {
    /** Passes over any other call. */
    void receive(Invocation call) {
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
                    draft.doubt(call, "registerSubtypes may give type ids that no annotation states");
                }
            }
            default -> {}
        }
    }

    private void register(Topic topic, Invocation call) {
        if (call.argument(0) instanceof Instance map && map.isOf("java.util.Map")) {
            for (Item entry : call.execution().itemsOf(call.value(0))) {
                Object target = requireNonNullElse(entry.constantKey(), UnknownValue.ANY);
                register(topic, target, entry.value().single(), SetupValues.causeOf(entry, call.cause()));
            }
        } else if (call.count() == 2 && !call.method().endsWith("erializers")) {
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

            draft.set(topic, TypeRegistry.keyOf(type), codeOf(value, cause.origin()), cause);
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
        if (arguments.size() == 1 && arguments.get(0) instanceof JavaType given) {
            return given;
        } else if (code instanceof Instance made) {
            return handledType(made.type(), topic);
        }
        JavaClass codeClass = SetupValues.classOf(code);
        return codeClass == null ? UnknownValue.ANY : handledType(codeClass.asRawType(), topic);
    }

    /** The type that a serializer or deserializer is declared for; unknown where it says none. */
    Object handledType(JavaType code, Topic topic) {
        JavaType base = code.as(baseClassOf(topic));
        return base == null || base.argument(0).isObject() ? UnknownValue.ANY : base.argument(0);
    }

    String baseClassOf(Topic topic) {
        String role = topic == Topic.DESERIALIZER ? "Deserializer" : "Serializer";
        return JacksonClasses.name(version, (version == 3 ? "databind.Value" : "databind.Json") + role);
    }

    private static RegisteredCode codeOf(Object code, Origin origin) {
        List<Object> given = SetupValues.constructorArgumentsOf(code);
        Arguments arguments = Arguments.NONE;
        if (!given.isEmpty()) {
            arguments = Boolean.TRUE.equals(SetupValues.truthOf(given.get(0))) ? Arguments.TIMESTAMP : Arguments.OTHER;
        }
        String className = code instanceof Instance made && made.isExact() ? made.className() : "";
        return new RegisteredCode(SetupValues.classOf(code), className, arguments, origin, false);
    }
}
