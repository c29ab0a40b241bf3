package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.model.WireDetails;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** The values that Spring converts from the text in a path, query, header or form. Jackson has no part in that. */
final class Conversions {
    private static final String FORMATS = TextFormats.ANNOTATIONS;
    private static final Type TEXT_OR_NUMBER = new Type.Union(List.of(Scalar.STRING, Scalar.NUMBER));

    /** A handler's parameter of one of these types is a query parameter even without an annotation. */
    private static final List<String> SIMPLE = List.of(
            "java.lang.Boolean",
            "java.lang.Character",
            "java.lang.CharSequence",
            "java.lang.Class",
            "java.lang.Enum",
            "java.lang.Number",
            "java.io.File",
            "java.net.InetAddress",
            "java.net.URI",
            "java.net.URL",
            "java.nio.charset.Charset",
            "java.nio.file.Path",
            "java.time.ZoneId",
            "java.time.temporal.Temporal",
            "java.util.Currency",
            "java.util.Date",
            "java.util.Locale",
            "java.util.TimeZone",
            "java.util.UUID",
            "java.util.regex.Pattern");

    private final Shapes shapes;
    private final Settings settings;
    private final ProjectConverters converters;
    private final EntityIds entities;

    Conversions(Shapes shapes, WebApplication application) {
        this.shapes = shapes;
        settings = application.settings();
        converters = new ProjectConverters(application);
        entities = new EntityIds(application);
    }

    static boolean isSimple(JavaType type) {
        JavaType single = type.kind() == TypeKind.ARRAY ? type.arguments().get(0) : type;
        return single.kind().isPrimitive() || Wrappers.isAny(SIMPLE, single);
    }

    /** Whether one piece of text can become a value of the type. */
    boolean converts(JavaType declared) {
        JavaType type = sentFor(declared);
        return isSimple(type)
                || (type.isClass()
                        && (isLibraryValue(type)
                                || isMadeFromText(type.javaClass())
                                || converters.nameFor(type) != null));
    }

    /** A required parameter for one value or file, or a list of them. */
    Parameter parameter(String name, Place place, BindingTarget input, Handler handler) {
        JavaType element = Wrappers.elementOf(input.valueType());
        JavaType single = sentFor(element != null ? element : unboxed(input.valueType()));
        Parameter parameter = Wrappers.isFile(single)
                ? Parameter.of(name, Place.FORM, element != null ? Style.REPEATED : Style.VALUE, Payload.BINARY)
                : Parameter.of(
                        name,
                        place,
                        element != null ? Style.LIST : Style.VALUE,
                        Payload.of(typeOf(single, input, handler)));
        String doc = (input.doc().text() + "\n\n" + formatOf(input)).strip();
        String format = parameter.payload().type() == Scalar.STRING
                ? new TextFormats(settings.documented()).of(single, input)
                : "";
        return parameter.withDoc(new Doc(doc, input.doc().deprecation()).withWire(WireDetails.ofText(format)));
    }

    /** The type of the input's value, or of one item of it. */
    Type typeOf(JavaType declared, BindingTarget input, Handler handler) {
        JavaType type = sentFor(declared);
        if (input.annotations().has(FORMATS + "NumberFormat")) {
            return Scalar.STRING;
        } else if (type.kind() == TypeKind.BOOLEAN || type.name().equals("java.lang.Boolean")) {
            return Scalar.BOOLEAN;
        } else if ((type.kind().isPrimitive() && type.kind() != TypeKind.CHAR)
                || type.isSubtypeOf("java.lang.Number")) {
            return settings.mayWriteAsText(type) ? TEXT_OR_NUMBER : numberOf(type);
        } else if (type.isClass() && type.javaClass().isEnum()) {
            return ofEnum(type, input, handler);
        } else if (converts(type)) {
            return converters.nameFor(type) != null ? Scalar.STRING : textOf(type, input);
        }
        handler.warn(
                Tag.UNKNOWN_BINDING,
                "takes " + input.describe() + " as " + type.simpleName()
                        + ", and nothing in sight converts text to that, so the client takes any string or number. Give it a static valueOf(String), or a Converter.");
        return TEXT_OR_NUMBER;
    }

    /** Spring converts a parameter's text to what a Kotlin value class wraps. */
    private static JavaType unboxed(JavaType type) {
        JavaMember wrapped = type.isClass() ? JavaMember.wrappedBy(type.javaClass()) : null;
        return wrapped == null ? type : type.typeOf(wrapped);
    }

    /** A converter of the application's comes before Spring Data's. */
    private JavaType sentFor(JavaType type) {
        return converters.nameFor(type) != null ? type : entities.sentFor(type);
    }

    private static Scalar numberOf(JavaType type) {
        return switch (type.name()) {
            case "byte", "java.lang.Byte" -> Scalar.INT8;
            case "short", "java.lang.Short" -> Scalar.INT16;
            case "int", "java.lang.Integer" -> Scalar.INT32;
            case "long", "java.lang.Long" -> Scalar.INT64;
            case "java.math.BigInteger" -> Scalar.INTEGER;
            case "java.math.BigDecimal" -> Scalar.DECIMAL;
            default -> Scalar.NUMBER;
        };
    }

    /** The form of a date is up to the application's configuration, unless an annotation states it. */
    private static Scalar textOf(JavaType type, BindingTarget input) {
        if (type.name().equals("java.time.LocalDate") && formatOf(input).equals("Format: `ISO DATE`")) {
            return Scalar.LOCAL_DATE;
        }
        boolean isInstant = type.name().matches("java\\.time\\.(Instant|(Offset|Zoned)DateTime)");
        if (formatOf(input).equals("Format: `ISO DATE_TIME`")
                ? isInstant || type.name().equals("java.util.Date")
                : isInstant && formatOf(input).isEmpty()) {
            return Scalar.MOMENT;
        }
        return type.name().equals("java.util.UUID") ? Scalar.UUID : Scalar.STRING;
    }

    private Type ofEnum(JavaType type, BindingTarget input, Handler handler) {
        String converter = converters.nameFor(type, handler);
        if (converter != null) {
            handler.warn(
                    Tag.UNKNOWN_BINDING,
                    "has " + input.describe() + " converted by " + converter
                            + ", so the client takes any string. Without that converter, it takes the names of the constants.");
            return Scalar.STRING;
        }
        List<JavaMember> constants = type.javaClass().members(ElementKind.ENUM_CONSTANT);
        // Jackson 3 writes a Month as its number, and Spring reads it by name all the same.
        if (shapes.isWrittenByName(type.javaClass())
                && shapes.written(type, handler.site()).nonNull() instanceof Type.Named named) {
            return named;
        }
        List<Type> names = new ArrayList<>();
        constants.forEach(constant -> names.add(new Type.Literal(new Value.Text(constant.name()))));
        return names.isEmpty() ? Scalar.STRING : new Type.Union(names);
    }

    private static String formatOf(BindingTarget input) {
        for (Annotation annotation : input.annotations().all()) {
            if (annotation.name().startsWith(FORMATS)) {
                String iso = annotation.text("iso", "NONE");
                String format = annotation.text("pattern", iso.equals("NONE") ? "" : "ISO " + iso);
                return format.isEmpty() ? "" : "Format: `" + format + "`";
            }
        }
        return "";
    }

    private static boolean isLibraryValue(JavaType type) {
        return (type.javaClass().isPlatform() && Wrappers.elementOf(type) == null && Wrappers.valueOf(type) == null)
                || type.name().equals("org.springframework.http.MediaType");
    }

    private static boolean isMadeFromText(JavaClass type) {
        for (JavaMember member : type.members()) {
            boolean factory = member.is(Modifier.STATIC)
                    && List.of("valueOf", "of", "from").contains(member.name());
            if ((factory || member.kind() == ElementKind.CONSTRUCTOR)
                    && member.is(Modifier.PUBLIC)
                    && member.parameterCount() == 1
                    && Wrappers.isText(member.parameters().get(0).type())) {
                return true;
            }
        }
        return false;
    }
}
