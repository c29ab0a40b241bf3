package dev.schematic.processor.read.java.shape.custom;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.settings.Setting;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.scalar.TimeTypes;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.Use;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the serializers, deserializers and formats that the mapper has for a type put in the place of the ordinary rules. */
public final class RegisteredTypes {
    private static final JsonAnnotations AS_TEXT = format(Map.of("shape", "STRING"));
    private static final JsonAnnotations WITH_PATTERN = format(Map.of("pattern", "?"));

    private final Direction direction;
    private final Typer typer;
    private final MappedTypes mapped;
    private final EnumValues enums;
    private final Jackson jackson;
    private final Settings settings;
    private final Findings findings;
    private final Set<RegisteredCode> inProgress = Collections.newSetFromMap(new IdentityHashMap<>());

    public RegisteredTypes(
            Direction direction,
            Typer typer,
            MappedTypes mapped,
            EnumValues enums,
            Jackson jackson,
            Settings settings,
            Findings findings) {
        this.direction = direction;
        this.typer = typer;
        this.mapped = mapped;
        this.enums = enums;
        this.jackson = jackson;
        this.settings = settings;
        this.findings = findings;
    }

    /** For a class of the user's or of a library's; null where the mapper has nothing for it. */
    public @Nullable Type ofClass(JavaType type, Use use) {
        RegisteredCode serializer = settings.mapper().serializers().find(type);
        if (serializer != null
                && jackson.named(jackson.annotationsOf(type.javaClass()).find("JsonSerialize"), "using") != null) {
            return null;
        } else if (direction == Direction.WRITE) {
            return serializer == null ? null : written(serializer, type, use);
        }
        RegisteredCode deserializer = settings.mapper().deserializers().get(type);
        if (deserializer == null) {
            List<Value> names = type.javaClass().isEnum() ? enums.readInstead(type.javaClass()) : null;
            return names == null ? null : TypeUnions.ofValues(names);
        }
        // Beside a serializer it is taken to read what that writes.
        Type stated = stated(deserializer, use);
        return stated != null
                ? stated
                : serializer != null
                        ? written(serializer, type, use)
                        : widen(
                                deserializer,
                                Tag.CUSTOM_DESERIALIZER,
                                "In a request, " + type.simpleName() + " is read by ",
                                "reads");
    }

    /** For a primitive, an array or a class of the JDK's, given the ordinary rule. */
    public @Nullable Type ofBuiltIn(JavaType type, Use use, BiFunction<JavaType, Use, @Nullable Type> ordinary) {
        if (!changesBuiltIns()) {
            return ordinary.apply(type, use);
        }
        Annotation format = settings.mapper().formats().get(type);
        Use formatted = format == null ? use : withDefault(use, new JsonAnnotations(Map.of("JsonFormat", format)));
        RegisteredCode serializer = settings.mapper().serializers().find(type);
        if (direction == Direction.READ) {
            return read(type, formatted, serializer, ordinary);
        }
        return writtenBuiltIn(type, formatted, serializer, ordinary);
    }

    private boolean changesBuiltIns() {
        MapperSettings mapper = settings.mapper();
        return !mapper.serializers().byName().isEmpty()
                || !mapper.deserializers().byName().isEmpty()
                || !mapper.formats().byName().isEmpty()
                || !mapper.features().isEmpty();
    }

    private @Nullable Type writtenBuiltIn(
            JavaType type,
            Use use,
            @Nullable RegisteredCode serializer,
            BiFunction<JavaType, Use, @Nullable Type> ordinary) {
        Type custom = serializer == null ? null : written(serializer, type, use);
        Type written =
                custom != null ? custom : ordinary.apply(type, serializer == null ? use : configured(serializer, use));
        return written != null && settings.isOn(JacksonFeature.WRITE_NUMBERS_AS_STRINGS)
                ? withNumbersAsText(written)
                : written;
    }

    /** Jackson reads a number from text and a date from either of its forms, so what was fetched can go back, and so can the plain form. */
    private @Nullable Type read(
            JavaType type,
            Use use,
            @Nullable RegisteredCode serializer,
            BiFunction<JavaType, Use, @Nullable Type> ordinary) {
        RegisteredCode deserializer = settings.mapper().deserializers().get(type);
        Type stated = deserializer == null ? null : stated(deserializer, use);
        if (stated != null) {
            return stated;
        }
        boolean isTime = TimeTypes.of(type, use, settings) != null;
        if (deserializer != null && isTime) {
            Type paired = serializer == null ? null : written(serializer, type, use);
            return paired != null
                    ? paired
                    : ordinary.apply(
                            type,
                            isJacksons(deserializer) ? configured(deserializer, use) : withDefault(use, WITH_PATTERN));
        }
        Type plain = ordinary.apply(type, use);
        Setting<Boolean> timestamps = settings.mapper().features().get(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS);
        if (plain != null
                && isTime
                && timestamps != null
                && timestamps.source() != Setting.Source.OPTION
                && !use.json().has("JsonFormat")) {
            return TypeUnions.of(List.of(plain, requireNonNull(ordinary.apply(type, withDefault(use, AS_TEXT)))));
        } else if (plain instanceof Scalar scalar
                && scalar.json() == Scalar.Json.NUMBER
                && settings.mayWriteAsText(type)) {
            return TypeUnions.of(List.of(plain, Scalar.STRING));
        }
        return plain;
    }

    /** Null where it is Jackson's own for the type. */
    private @Nullable Type written(RegisteredCode serializer, JavaType type, Use use) {
        Type stated = stated(serializer, use);
        JavaClass implementation = serializer.implementation();
        if (stated != null) {
            return stated;
        } else if (implementation != null && inProgress.add(serializer)) {
            Type inherited = inheritedBy(implementation);
            boolean isStandard = isJacksons(serializer) && inherited == null;
            Type written = isStandard ? null : byCode(serializer, implementation, inherited, use.site());
            inProgress.remove(serializer);
            if (written != null || isStandard) {
                return written;
            }
        }
        return widen(serializer, Tag.CUSTOM_SERIALIZER, type.simpleName() + " is written by ", "writes");
    }

    private @Nullable Type byCode(
            RegisteredCode serializer, JavaClass implementation, @Nullable Type inherited, Site site) {
        if (bodyOf(serializer, implementation, "createContextual", 2) != null) {
            return null;
        }
        MethodBody members = bodyOf(serializer, implementation, "serializeObject", 3);
        MethodBody body = members != null ? members : bodyOf(serializer, implementation, "serialize", 3);
        if (body != null) {
            return new GeneratorCalls(typer, body, inherited, site).read(members != null);
        }
        JavaMember declared = implementation.method("serialize", 3);
        return declared != null && JacksonClasses.owns(declared.owner()) ? inherited : null;
    }

    private static @Nullable MethodBody bodyOf(
            RegisteredCode code, JavaClass implementation, String name, int parameterCount) {
        JavaMember method = implementation.method(name, parameterCount);
        return code.anonymous().getOrDefault(name, method == null ? null : method.body());
    }

    /** What the serializer of Jackson's that it is or extends writes, whatever the type. */
    private static @Nullable Type inheritedBy(JavaClass serializer) {
        for (JavaClass ancestor : serializer.lineage()) {
            switch (JacksonClasses.owns(ancestor) ? ancestor.simpleName() : "") {
                case "ToStringSerializer", "ToStringSerializerBase" -> {
                    return Scalar.STRING;
                }
                case "NumberSerializer" -> {
                    return Scalar.NUMBER;
                }
                case "NullSerializer" -> {
                    return Scalar.NULL;
                }
                default -> {}
            }
        }
        return null;
    }

    private static boolean isJacksons(RegisteredCode code) {
        return code.implementation() != null
                && JacksonClasses.owns(code.implementation())
                && code.anonymous().isEmpty()
                && !code.implementation().isAbstract();
    }

    /** Jackson's own are given a formatter, or told to write a timestamp. A property's format still wins. */
    private static Use configured(RegisteredCode code, Use use) {
        return switch (code.arguments()) {
            case NONE -> use;
            case TIMESTAMP -> withDefault(use, format(Map.of("shape", "NUMBER")));
            case OTHER -> withDefault(use, WITH_PATTERN);
        };
    }

    /** A property's format that says nothing of the form, but only names a zone, leaves the default in force. */
    private static Use withDefault(Use use, JsonAnnotations format) {
        boolean statesForm = !use.json().shape().equals("ANY")
                || !use.json().text("JsonFormat", "pattern", "").isEmpty();
        return statesForm ? use : use.withJson(format.then(use.json()));
    }

    private @Nullable Type stated(RegisteredCode code, Use use) {
        return code.implementation() == null
                ? null
                : mapped.of(code.implementation().asRawType(), Use.plain(use.site()));
    }

    private Type widen(RegisteredCode code, Tag tag, String cause, String verb) {
        String name = code.implementation() == null || !code.anonymous().isEmpty()
                ? "code that cannot be followed"
                : code.implementation().simpleName();
        findings.warning(
                tag,
                code.origin(),
                cause + name + ", so its type is unknown. Say what that " + verb
                        + ": @SchematicSource(mappings = @Mapping(...)).");
        return Scalar.UNKNOWN;
    }

    private static Type withNumbersAsText(Type type) {
        if (type instanceof Scalar scalar) {
            return scalar.json() == Scalar.Json.NUMBER ? Scalar.STRING : scalar;
        }
        return TypeTree.withChildren(
                type,
                TypeTree.children(type).stream()
                        .map(RegisteredTypes::withNumbersAsText)
                        .toList());
    }

    private static JsonAnnotations format(Map<String, Object> members) {
        return new JsonAnnotations(
                Map.of("JsonFormat", new Annotation(JacksonClasses.annotationName("JsonFormat"), members)));
    }
}
