package dev.schematic.processor.read.java.spring.request;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.read.java.component.SpringAnnotation;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Input;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The parameters that Spring's data binder puts into an object: through its constructor, and then through its setters. */
final class QueryObjects {
    /** An entity can lead to every other. */
    private static final int DEEPEST_NESTING = 3;

    private final Conversions conversions;
    private final Handler handler;
    private final List<String> enclosing = new ArrayList<>();

    QueryObjects(Conversions conversions, Handler handler) {
        this.conversions = conversions;
        this.handler = handler;
    }

    List<Parameter> fieldsOf(JavaType type) {
        enclosing.add(type.name());
        Map<String, Parameter> fields = new LinkedHashMap<>();
        addConstructorParameters(type, fields);
        for (JavaMember method : Handler.methodsOf(type.javaClass())) {
            addProperty(type, method, fields);
        }
        enclosing.remove(enclosing.size() - 1);
        return List.copyOf(fields.values());
    }

    private void addConstructorParameters(JavaType type, Map<String, Parameter> fields) {
        JavaMember constructor = constructorOf(type.javaClass());
        if (constructor == null) {
            return;
        }
        List<String> names =
                type.javaClass().isRecord() ? type.javaClass().recordComponents() : constructor.parameterNames();
        for (int i = 0; i < constructor.parameterCount(); i++) {
            JavaMember parameter = constructor.parameters().get(i);
            Input input = inputOf(type, parameter, names == null ? null : names.get(i));
            String stated = Input.statedName(input.annotations().find(SpringAnnotation.WEB + "BindParam"));
            add(
                    stated.isEmpty() ? input.name() : stated,
                    input,
                    input.type().kind().isPrimitive(),
                    fields);
        }
    }

    /** A setter takes any value. A getter alone is enough to reach into an object that is already there. */
    private void addProperty(JavaType type, JavaMember method, Map<String, Parameter> fields) {
        boolean setter = method.name().startsWith("set") && method.parameterCount() == 1;
        boolean getter = method.name().startsWith("get") && method.parameterCount() == 0;
        if (!(setter || getter) || method.name().length() == 3 || !method.is(Modifier.PUBLIC)) {
            return;
        }
        String name = propertyName(method.name().substring(3));
        Input input = inputOf(type, setter ? method.parameters().get(0) : method, name);
        if (setter || (method.owner().field(name) != null && isObject(input.type()))) {
            add(name, input, false, fields);
        }
    }

    private void add(String name, Input input, boolean required, Map<String, Parameter> fields) {
        Parameter field = fields.containsKey(name) ? null : fieldOf(name, input);
        if (field != null) {
            fields.put(name, field.withOptional(!required && input.type().nullness() != Nullness.NON_NULL));
        }
    }

    private @Nullable Parameter fieldOf(String name, Input input) {
        JavaType element = Wrappers.elementOf(input.valueType());
        JavaType single = element != null ? element : input.valueType();
        JavaType mapValue = Wrappers.valueOf(input.valueType());
        if (mapValue != null && conversions.converts(mapValue)) {
            Payload value = Payload.of(conversions.typeOf(mapValue, input, handler));
            return Parameter.of(name, Place.QUERY, Style.MAP, value).withDoc(input.doc());
        } else if (mapValue == null && !isObject(single)) {
            return conversions.parameter(name, Place.QUERY, input, handler);
        } else if (mapValue != null || enclosing.contains(single.name()) || enclosing.size() > DEEPEST_NESTING) {
            handler.warn(
                    Tag.UNKNOWN_BINDING,
                    "takes a query object whose \"" + name
                            + "\" is nested too deeply for a query, so the client does not send it. Take the object as a @RequestBody.");
            return null;
        }
        return Parameter.of(name, Place.QUERY, element != null ? Style.OBJECTS : Style.OBJECT, Payload.TEXT)
                .withFields(fieldsOf(single))
                .withDoc(input.doc());
    }

    private boolean isObject(JavaType type) {
        return type.isClass()
                && !type.javaClass().isAbstract()
                && !type.javaClass().isPlatform()
                && !Wrappers.isFile(type)
                && (!conversions.converts(type) || hasSetters(type.javaClass()));
    }

    private static boolean hasSetters(JavaClass type) {
        return !type.isEnum()
                && Handler.methodsOf(type).stream()
                        .anyMatch(method -> method.name().startsWith("set"));
    }

    /** Formats and constraints mostly stand on the field. */
    private static Input inputOf(JavaType owner, JavaMember member, @Nullable String name) {
        JavaMember field = name == null ? null : member.owner().field(name);
        JavaType type = owner.typeOf(member);
        return field == null
                ? new Input(name, type, member.annotations(), Doc.NONE)
                : new Input(
                        name,
                        type.mergedWith(owner.typeOf(field)),
                        member.annotations().then(field.annotations()),
                        Docs.of(field));
    }

    /** A record's canonical constructor, or else the only one; null where the one without parameters is used. */
    private static @Nullable JavaMember constructorOf(JavaClass type) {
        List<JavaMember> all = type.members(ElementKind.CONSTRUCTOR);
        List<JavaMember> candidates = all.stream()
                .filter(constructor -> type.isRecord() ? isCanonical(constructor) : constructor.is(Modifier.PUBLIC))
                .toList();
        candidates = candidates.isEmpty() ? all : candidates;
        return candidates.size() == 1 ? candidates.get(0) : null;
    }

    private static boolean isCanonical(JavaMember constructor) {
        JavaClass type = constructor.owner();
        List<String> components = type.recordComponents();
        return constructor.parameterCount() == components.size()
                && IntStream.range(0, components.size())
                        .allMatch(i -> requireNonNull(type.field(components.get(i)))
                                .type()
                                .isSameTypeAs(constructor.parameters().get(i).type()));
    }

    /** As JavaBeans has it: {@code setName} sets {@code name}, and {@code setURL} sets {@code URL}. */
    private static String propertyName(String capitalized) {
        boolean acronym = capitalized.length() > 1 && Character.isUpperCase(capitalized.charAt(1));
        return acronym ? capitalized : Character.toLowerCase(capitalized.charAt(0)) + capitalized.substring(1);
    }
}
