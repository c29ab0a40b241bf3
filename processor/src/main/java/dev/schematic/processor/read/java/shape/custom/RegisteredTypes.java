package dev.schematic.processor.read.java.shape.custom;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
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
import dev.schematic.processor.read.java.shape.scalar.JdkScalars;
import dev.schematic.processor.read.java.shape.scalar.TimeTypes;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What the serializers, deserializers and formats that the mapper has for a type put in the place of the ordinary rules. */
public final class RegisteredTypes {
    private static final String PAGE = "org.springframework.data.domain.Page";
    private static final JsonAnnotations AS_TEXT = format(Map.of("shape", "STRING"));
    private static final JsonAnnotations WITH_PATTERN = format(Map.of("pattern", "?"));

    private final Direction direction;
    private final Typer typer;
    private final RegisteredCodeTypes code;
    private final EnumValues enums;
    private final Jackson jackson;
    private final Settings settings;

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
        this.code = new RegisteredCodeTypes(typer, mapped, findings);
        this.enums = enums;
        this.jackson = jackson;
        this.settings = settings;
    }

    /** For a class of the user's or of a library's; null where the mapper has nothing for it. */
    public @Nullable Type ofClass(JavaType type, UseSite use) {
        RegisteredCode serializer = settings.mapper().serializers().find(type);
        if (serializer != null
                && direction == Direction.WRITE
                && jackson.named(jackson.annotationsOf(type.javaClass()).find("JsonSerialize"), "using") != null) {
            return null;
        } else if (direction == Direction.WRITE) {
            return serializer == null ? byImplementation(type, use) : quoted(code.written(serializer, type, use));
        }
        RegisteredCode deserializer = settings.mapper().deserializers().get(type);
        if (deserializer == null) {
            List<Value> names = type.javaClass().isEnum() ? enums.readInstead(type.javaClass()) : null;
            return names == null ? null : TypeUnions.ofValues(names);
        }
        return readBy(deserializer, type, use, serializer == null ? null : code.byCode(serializer, type, use.site()));
    }

    /** What a serializer that an annotation names writes, for null where there is no type; null where that is not known. */
    @Nullable
    Type writtenBy(JavaClass serializer, @Nullable JavaType type, Site site) {
        Type stated = code.stated(RegisteredCode.of(serializer), UseSite.plain(site));
        return stated != null ? stated : quoted(code.byCode(RegisteredCode.of(serializer), type, site));
    }

    private Type readBy(RegisteredCode deserializer, JavaType type, UseSite use, @Nullable Type written) {
        Type stated = code.stated(deserializer, use);
        Type read = stated != null ? stated : ParserCalls.readBy(deserializer, written);
        return read != null
                ? read
                : code.widen(
                        deserializer,
                        Tag.CUSTOM_DESERIALIZER,
                        "In a request, " + type.simpleName() + " is read by ",
                        "reads");
    }

    /** For a primitive, an array or a class of the JDK's, given the ordinary rule. */
    public @Nullable Type ofBuiltIn(
            JavaType type, UseSite use, BiFunction<JavaType, UseSite, @Nullable Type> ordinary) {
        if (!changesBuiltIns()) {
            return ordinary.apply(type, use);
        }
        Annotation format = settings.mapper().formats().get(type);
        UseSite formatted = format == null ? use : withDefault(use, new JsonAnnotations(Map.of("JsonFormat", format)));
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
            UseSite use,
            @Nullable RegisteredCode serializer,
            BiFunction<JavaType, UseSite, @Nullable Type> ordinary) {
        Type custom = serializer == null ? null : code.written(serializer, type, use);
        Type written =
                custom != null ? custom : ordinary.apply(type, serializer == null ? use : configured(serializer, use));
        List<Type> subclasses = serializer == null && written != null ? writtenForSubclasses(type, use) : List.of();
        return quoted(subclasses.isEmpty() ? written : unionOf(requireNonNull(written), subclasses));
    }

    private @Nullable Type quoted(@Nullable Type written) {
        return written != null && settings.isOn(JacksonFeature.WRITE_NUMBERS_AS_STRINGS)
                ? withNumbersAsText(written)
                : written;
    }

    /** Jackson goes by the class at run time, so what it has for a subclass counts too. A page is always a {@code PageImpl}. */
    private @Nullable Type byImplementation(JavaType type, UseSite use) {
        MapperSettings mapper = settings.mapper();
        if (type.name().equals(PAGE)) {
            JavaClass page = jackson.classes().find(PAGE + "Impl");
            boolean changed = page != null
                    && (mapper.mixInFor(page) != null || mapper.serializers().find(page.asType()) != null);
            return changed ? typer.ofClass(Generics.seenAs(type, requireNonNull(page)), use, true) : null;
        }
        // The cases of a union are typed one by one.
        boolean isUnion = type.javaClass().is(Modifier.SEALED)
                || jackson.annotationsOf(type.javaClass()).has("JsonTypeInfo");
        List<Type> subclasses = isUnion ? List.of() : writtenForSubclasses(type, use);
        return subclasses.isEmpty() ? null : quoted(unionOf(typer.ofBean(type, Variant.PLAIN), subclasses));
    }

    private List<Type> writtenForSubclasses(JavaType type, UseSite use) {
        Map<String, RegisteredCode> serializers =
                settings.mapper().serializers().byName();
        if (serializers.isEmpty()
                || !type.isClass()
                || type.javaClass().is(Modifier.FINAL)
                || type.name().equals("java.lang.Object")) {
            return List.of();
        }
        List<Type> written = new ArrayList<>();
        serializers.forEach((name, serializer) -> {
            JavaClass subclass = name.contains(".") ? jackson.classes().find(name) : null;
            Type custom = subclass != null && subclass.isSubtypeOf(type.name())
                    ? code.written(serializer, Generics.seenAs(type, subclass), use)
                    : null;
            if (custom != null) {
                written.add(custom);
            }
        });
        return written;
    }

    private static Type unionOf(Type first, List<Type> others) {
        return TypeUnions.of(Stream.concat(Stream.of(first), others.stream()).toList());
    }

    /** Jackson reads a number from text and a date from either of its forms, so what was fetched can go back, and so can the plain form. */
    private @Nullable Type read(
            JavaType type,
            UseSite use,
            @Nullable RegisteredCode serializer,
            BiFunction<JavaType, UseSite, @Nullable Type> ordinary) {
        RegisteredCode deserializer = settings.mapper().deserializers().get(type);
        Type stated = deserializer == null ? null : code.stated(deserializer, use);
        if (stated != null) {
            return stated;
        }
        boolean isTime = TimeTypes.of(type, use, settings) != null;
        // One for String tidies the text that it is given.
        if (deserializer != null
                && !deserializer.isDoubtful()
                && !RegisteredCodeTypes.isJacksons(deserializer)
                && !type.name().equals("java.lang.String")) {
            return readBy(
                    deserializer,
                    type,
                    use,
                    serializer == null ? ordinary.apply(type, use) : code.byCode(serializer, type, use.site()));
        } else if (deserializer != null && isTime) {
            return deserializer.isDoubtful() ? Scalar.UNKNOWN : ordinary.apply(type, configured(deserializer, use));
        }
        Type plain = ordinary.apply(type, use);
        Setting<Boolean> timestamps = settings.mapper().features().get(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS);
        boolean applicationAsks =
                (timestamps != null && timestamps.value() && timestamps.source() != Setting.Source.OPTION)
                        || settings.isOn(JacksonFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
        if (plain != null && isTime && applicationAsks && !use.json().has("JsonFormat")) {
            return TypeUnions.of(List.of(plain, requireNonNull(ordinary.apply(type, withDefault(use, AS_TEXT)))));
        } else if (plain instanceof Scalar scalar
                && scalar.json() == Scalar.Json.NUMBER
                && settings.mayWriteAsText(type)) {
            boolean staysNumber = writtenBuiltIn(type, use, serializer, ordinary) instanceof Scalar written
                    && written.json() == Scalar.Json.NUMBER;
            // The id that one class has as Long, another may take as long.
            return staysNumber && serializer != null ? plain : TypeUnions.of(List.of(plain, Scalar.STRING));
        } else if (plain == Scalar.STRING
                && settings.mapper().formats().get(type) != null
                && JdkScalars.of(type, UseSite.plain(use.site()), jackson) instanceof Scalar number) {
            return TypeUnions.of(List.of(number, plain));
        }
        return plain;
    }

    /** Jackson's own are given a formatter, or told to write a timestamp. A property's format still wins. */
    private static UseSite configured(RegisteredCode registered, UseSite use) {
        return switch (registered.arguments()) {
            case NONE -> use;
            case TIMESTAMP -> withDefault(use, format(Map.of("shape", "NUMBER")));
            case OTHER -> withDefault(use, WITH_PATTERN);
        };
    }

    /** A property's format that says nothing of the form, but only names a zone, leaves the default in force. */
    private static UseSite withDefault(UseSite use, JsonAnnotations format) {
        boolean statesForm = !use.json().shape().equals("ANY")
                || !use.json().text("JsonFormat", "pattern", "").isEmpty();
        return statesForm ? use : use.withJson(format.then(use.json()));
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
