package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.WireDetails;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.DocumentedKeys;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** The values that Spring converts from the text in a path, query, header or form. Jackson has no part in that. */
record Conversions(WebApplication application, ProjectConverters converters) {
    private static final String FORMATS = "org.springframework.format.annotation.";
    private static final Set<String> ANY_TEXT = Set.of("String", "CharSequence", "Object", "UUID");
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

    static boolean isSimple(JavaType type) {
        JavaType single = type.isArray() ? type.argument(0) : type;
        return single.isPrimitive() || Wrappers.isAny(SIMPLE, single);
    }

    /** Whether one piece of text can become a value of the type. */
    boolean converts(JavaType declared) {
        JavaType type = converters.sentFor(declared);
        return isSimple(type) || (type.isClass() && (isMadeFromText(type) || converters.nameFor(type) != null));
    }

    /** A required parameter for one value or file, or a list of them. */
    Parameter parameter(String name, Place place, BindingTarget input) {
        JavaType element = Wrappers.elementOf(input.valueType());
        JavaType single = converters.sentFor(element != null ? element : unboxed(input.valueType()));
        Payload payload = Wrappers.isFile(single) ? Payload.BINARY : Payload.of(typeOf(single, input));
        Parameter parameter = Wrappers.isFile(single)
                ? Parameter.of(name, Place.FORM, element != null ? Style.REPEATED : Style.VALUE, payload)
                : Parameter.of(name, place, element != null ? Style.LIST : Style.VALUE, payload);
        String stated = statedFormatOf(input);
        String doc = input.doc().text() + (stated.isEmpty() ? "" : "\n\nFormat: `" + stated + "`");
        WireDetails wire = WireDetails.ofText(payload.type() == Scalar.STRING ? formatOf(single, input) : "");
        return parameter.withDoc(new Doc(doc.strip(), input.doc().deprecation(), "", wire));
    }

    /** The type of the input's value, or of one item of it. */
    Type typeOf(JavaType declared, BindingTarget input) {
        JavaType type = converters.sentFor(declared);
        if (input.annotations().has(FORMATS + "NumberFormat")) {
            return Scalar.STRING;
        } else if (type.kind() == TypeKind.BOOLEAN || type.name().equals("java.lang.Boolean")) {
            return Scalar.BOOLEAN;
        } else if ((type.isPrimitive() && type.kind() != TypeKind.CHAR) || type.isSubtypeOf("java.lang.Number")) {
            return application.settings().mayWriteAsText(type) ? TEXT_OR_NUMBER : numberOf(type);
        } else if (type.isEnum()) {
            return ofEnum(type, input);
        } else if (converts(type)) {
            return converters.nameFor(type) != null ? Scalar.STRING : textOf(type, input);
        }
        Handler handler = input.handler();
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
        String format = statedFormatOf(input);
        boolean isInstant = type.name().matches("java\\.time\\.(Instant|(Offset|Zoned)DateTime)");
        boolean isDate = type.name().equals("java.util.Date");
        if (type.name().equals("java.time.LocalDate") && format.equals("ISO DATE")) {
            return Scalar.LOCAL_DATE;
        } else if (format.equals("ISO DATE_TIME") ? isInstant || isDate : isInstant && format.isEmpty()) {
            return Scalar.MOMENT;
        }
        return type.name().equals("java.util.UUID") ? Scalar.UUID : Scalar.STRING;
    }

    private Type ofEnum(JavaType type, BindingTarget input) {
        Handler handler = input.handler();
        String converter = converters.nameFor(type, handler);
        if (converter != null) {
            handler.warn(
                    Tag.UNKNOWN_BINDING,
                    "has " + input.describe() + " converted by " + converter
                            + ", so the client takes any string. Without that converter, it takes the names of the constants.");
            return Scalar.STRING;
        }
        Shapes shapes = application.bodies().shapes();
        // Jackson 3 writes a Month as its number, and Spring reads it by name all the same.
        if (shapes.isWrittenByName(type.javaClass())
                && shapes.written(type, handler.site()).nonNull() instanceof Type.Named named) {
            return named;
        }
        List<JavaMember> constants = type.javaClass().members(ElementKind.ENUM_CONSTANT);
        List<Type> names = Lists.map(constants, constant -> TypeUnions.text(constant.name()));
        return names.isEmpty() ? Scalar.STRING : new Type.Union(names);
    }

    /** The pattern or the ISO form in the input's annotation; or empty. */
    private static String statedFormatOf(BindingTarget input) {
        Annotation stated =
                Lists.find(input.annotations().all(), one -> one.name().startsWith(FORMATS));
        String iso = stated == null ? "NONE" : stated.text("iso", "NONE");
        return stated == null ? "" : stated.text("pattern", iso.equals("NONE") ? "" : "ISO " + iso);
    }

    /** A pattern, or else the name of the JDK's class that parses it. Empty where any text will do, or code decides. */
    private String formatOf(JavaType type, BindingTarget input) {
        Annotation dates = input.annotations().find(FORMATS + "DateTimeFormat");
        Annotation stated = dates != null ? dates : input.annotations().find(FORMATS + "NumberFormat");
        String name = type.simpleName();
        boolean parsed = type.name().startsWith("java.") && !type.isSubtypeOf("java.lang.Number");
        if (stated != null && !stated.text("pattern", "").isEmpty()) {
            return stated.text("pattern", "");
        } else if (stated != null && stated.text("iso", "NONE").equals("NONE")) {
            return "style " + stated.text("style", "of the locale");
        } else if (stated != null) {
            return type.name().startsWith("java.time.") ? name : "ISO " + stated.text("iso", "");
        } else if (!parsed || ANY_TEXT.contains(name)) {
            return "";
        }
        DocumentedKeys keys = application.settings().documented();
        String configured = switch (name) {
            case "LocalDate", "Date", "Calendar" -> keys.dateFormat();
            case "LocalTime", "OffsetTime" -> keys.timeFormat();
            case "LocalDateTime", "OffsetDateTime", "ZonedDateTime" -> keys.dateTimeFormat();
            default -> "";
        };
        return configured.isEmpty() || configured.toLowerCase(Locale.ROOT).startsWith("iso") ? name : configured;
    }

    /** Whether it is a value of a library's, or has a factory or a constructor that takes text. */
    private static boolean isMadeFromText(JavaType type) {
        boolean container = Wrappers.elementOf(type) != null || Wrappers.valueOf(type) != null;
        if ((type.javaClass().isPlatform() && !container) || type.name().equals("org.springframework.http.MediaType")) {
            return true;
        }
        for (JavaMember member : type.javaClass().members()) {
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
