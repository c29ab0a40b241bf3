package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.settings.TypeRegistry;
import dev.schematic.processor.read.java.settings.code.Cause;
import dev.schematic.processor.read.java.settings.code.Entries;
import dev.schematic.processor.read.java.settings.code.Instance;
import dev.schematic.processor.read.java.settings.code.Invocation;
import dev.schematic.processor.read.java.settings.code.Perhaps;
import dev.schematic.processor.read.java.settings.code.Symbol;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.Map;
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
                        .anyMatch(type -> !(type instanceof JavaType)
                                && !(type instanceof Instance named
                                        && named.arguments().size() == 1))) {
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
        if (call.argument(0) instanceof Entries entries) {
            entries.values().forEach((type, value) -> register(topic, type, value, call.cause()));
        } else if (call.arguments().size() == 2 && !call.method().endsWith("erializers")) {
            register(topic, call.argument(0), call.argument(1), call.cause());
        } else {
            for (Object item : call.spread()) {
                Object code = Perhaps.valueOf(item);
                register(topic, typeFor(code, topic), code, call.cause().onlyIf(!(item instanceof Perhaps)));
            }
        }
    }

    void register(Topic topic, Object target, Object value, Cause cause) {
        if (!(target instanceof JavaType type) || type.kind() == TypeKind.ERROR) {
            if (topic != Topic.DESERIALIZER) {
                draft.doubt(cause.origin(), "Code decides for which type this is registered");
            }
        } else if (topic != Topic.MIX_IN) {
            Instance made = value instanceof Instance instance ? instance : null;
            draft.set(
                    topic,
                    TypeRegistry.keyOf(type),
                    new RegisteredCode(
                            classOf(value),
                            made == null ? Map.of() : made.anonymous(),
                            argumentsOf(made),
                            cause.origin()),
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

    /** Jackson's own, and anonymous ones, are given their type as an argument. */
    private Object typeFor(Object code, Topic topic) {
        return code instanceof Instance made
                        && made.arguments().size() == 1
                        && made.arguments().get(0) instanceof JavaType given
                ? given
                : handledType(classOf(code), topic);
    }

    /** The type that a serializer or deserializer is declared for; unknown where it says none. */
    Object handledType(@Nullable JavaClass code, Topic topic) {
        JavaType base = code == null ? null : code.asRawType().as(baseClassOf(topic));
        return base == null || base.arguments().get(0).name().equals("java.lang.Object")
                ? Symbol.UNKNOWN
                : base.arguments().get(0);
    }

    String baseClassOf(Topic topic) {
        return JacksonClasses.name(
                version,
                (version == 3 ? "databind.Value" : "databind.Json")
                        + (topic == Topic.DESERIALIZER ? "Deserializer" : "Serializer"));
    }

    /** The class of an object, or of a library's constant such as {@code ToStringSerializer.instance}. */
    static @Nullable JavaClass classOf(Object value) {
        if (value instanceof JavaMember constant) {
            return constant.type().isClass() ? constant.type().javaClass() : null;
        }
        return value instanceof Instance instance ? instance.javaClass() : null;
    }

    private static RegisteredCode.Arguments argumentsOf(@Nullable Instance made) {
        if (made == null || made.arguments().isEmpty()) {
            return RegisteredCode.Arguments.NONE;
        }
        return Boolean.TRUE.equals(Symbol.truthOf(made.arguments().get(0)))
                ? RegisteredCode.Arguments.TIMESTAMP
                : RegisteredCode.Arguments.OTHER;
    }
}
