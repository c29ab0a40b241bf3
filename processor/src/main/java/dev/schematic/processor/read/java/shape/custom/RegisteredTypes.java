package dev.schematic.processor.read.java.shape.custom;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.library.PageFormat;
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
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What the serializers, deserializers and formats that the mapper has for a type put in the place of the ordinary rules. */
public record RegisteredTypes(Typer typer, RegisteredCodeTypes code, EnumValues enums, Jackson jackson) {

    /** For a class of the user's or of a library's; null where the mapper has nothing for it. */
    public @Nullable Type ofClass(JavaType type, UseSite use) {
        RegisteredCode serializer = jackson.mapper().serializers().find(type);
        if (!typer.reads() && serializer != null) {
            return jackson.namesOwnSerializer(type.javaClass()) ? null : quoted(code.written(serializer, type, use));
        } else if (!typer.reads()) {
            return byImplementation(type, use);
        }
        RegisteredCode deserializer = jackson.mapper().deserializers().get(type);
        if (deserializer == null) {
            List<Value> names = type.isEnum() ? enums.readInstead(type.javaClass()) : null;
            return names == null ? null : TypeUnions.ofValues(names);
        }
        Type written = serializer == null ? null : code.byCode(serializer, type, use.site());
        return code.read(deserializer, type, use, written);
    }

    /** What a serializer that an annotation names writes, for null where there is no type; null where that is not known. */
    @Nullable
    Type writtenBy(JavaClass serializer, @Nullable JavaType type, Site site) {
        Type stated = code.stated(RegisteredCode.of(serializer), UseSite.plain(site));
        return stated != null ? stated : quoted(code.byCode(RegisteredCode.of(serializer), type, site));
    }

    /** For a primitive, an array or a class of the JDK's, given the ordinary rule for the type at each place. */
    public @Nullable Type ofBuiltIn(JavaType type, UseSite use, Function<UseSite, @Nullable Type> ordinary) {
        MapperSettings mapper = jackson.mapper();
        if (mapper.serializers().byName().isEmpty()
                && mapper.deserializers().byName().isEmpty()
                && mapper.formats().byName().isEmpty()
                && mapper.features().isEmpty()) {
            return ordinary.apply(use);
        }
        UseSite formatted = withDefault(use, jackson.formatFor(type));
        return typer.reads() ? read(type, formatted, ordinary) : written(type, formatted, ordinary);
    }

    private @Nullable Type written(JavaType type, UseSite use, Function<UseSite, @Nullable Type> ordinary) {
        RegisteredCode serializer = jackson.mapper().serializers().find(type);
        if (serializer != null) {
            Type custom = code.written(serializer, type, use);
            return quoted(custom != null ? custom : ordinary.apply(configured(serializer, use)));
        }
        Type plain = ordinary.apply(use);
        return plain == null ? null : quoted(unionOf(plain, writtenForSubclasses(type, use)));
    }

    private @Nullable Type quoted(@Nullable Type written) {
        boolean quotes = jackson.isOn(JacksonFeature.WRITE_NUMBERS_AS_STRINGS);
        return written != null && quotes
                ? TypeTree.rewrite(written, part -> part.isNumber() ? Scalar.STRING : part)
                : written;
    }

    /** Jackson goes by the class at run time, so what it has for a subclass counts too. A page is always a {@code PageImpl}. */
    private @Nullable Type byImplementation(JavaType type, UseSite use) {
        MapperSettings mapper = jackson.mapper();
        if (type.name().equals(PageFormat.PAGE)) {
            JavaClass page = jackson.classes().find(PageFormat.PAGE + "Impl");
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
        Map<String, RegisteredCode> serializers = jackson.mapper().serializers().byName();
        boolean isOpen =
                !serializers.isEmpty() && type.isClass() && !type.javaClass().is(Modifier.FINAL);
        if (!isOpen || type.isObject()) {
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
        List<Type> all = new ArrayList<>(others);
        all.add(0, first);
        return TypeUnions.of(all);
    }

    /** Jackson reads a number from text and a date from either of its forms, so what was fetched can go back, and so can the plain form. */
    private @Nullable Type read(JavaType type, UseSite use, Function<UseSite, @Nullable Type> ordinary) {
        Settings settings = jackson.settings();
        RegisteredCode serializer = settings.mapper().serializers().find(type);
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
            Type written = serializer == null ? ordinary.apply(use) : code.byCode(serializer, type, use.site());
            return code.read(deserializer, type, use, written);
        } else if (deserializer != null && isTime) {
            return deserializer.isDoubtful() ? Scalar.UNKNOWN : ordinary.apply(configured(deserializer, use));
        }
        Type plain = ordinary.apply(use);
        boolean applicationAsks = (settings.isOn(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS)
                        && !settings.mapper().timestampsByOption())
                || settings.isOn(JacksonFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
        if (plain != null && isTime && applicationAsks && !use.json().has("JsonFormat")) {
            Type text = ordinary.apply(withDefault(use, JsonAnnotations.format("shape", "STRING")));
            return TypeUnions.either(plain, requireNonNull(text));
        } else if (plain != null && plain.isNumber() && settings.mayWriteAsText(type)) {
            // The id that one class has as Long, another may take as long.
            Type written = written(type, use, ordinary);
            boolean staysNumber = written != null && written.isNumber() && serializer != null;
            return staysNumber ? plain : TypeUnions.either(plain, Scalar.STRING);
        } else if (plain == Scalar.STRING
                && settings.mapper().formats().get(type) != null
                && JdkScalars.of(type, use.bare(), jackson) instanceof Scalar number) {
            return TypeUnions.either(number, plain);
        }
        return plain;
    }

    /** Jackson's own are given a formatter, or told to write a timestamp. A property's format still wins. */
    private static UseSite configured(RegisteredCode registered, UseSite use) {
        return switch (registered.arguments()) {
            case NONE -> use;
            case TIMESTAMP -> withDefault(use, JsonAnnotations.format("shape", "NUMBER"));
            case OTHER -> withDefault(use, JsonAnnotations.format("pattern", "?"));
        };
    }

    /** A property's format that says nothing of the form, but only names a zone, leaves the default in force. */
    private static UseSite withDefault(UseSite use, JsonAnnotations format) {
        boolean statesForm = !use.json().shape().equals("ANY") || use.json().hasPattern();
        return statesForm ? use : use.withJson(format.then(use.json()));
    }
}
