package dev.schematic.processor.read.java.spring.request;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.kotlin.KotlinMember;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The parameters that Spring's data binder puts into an object: through its constructor, and then through its setters. */
final class QueryObjects {
    /** Ends a generic class whose arguments grow at each level. */
    private static final int DEEPEST_ARGUMENTS = 4;

    private final Binding shared;
    private final Conversions conversions;
    private final Handler handler;

    /** How the binder gets at a property. */
    private enum Access {
        CONSTRUCTOR,
        SETTER,
        /** A getter alone is enough to reach into an object, a list or a map that is already there. */
        GETTER
    }

    QueryObjects(Binding shared, Handler handler) {
        this.shared = shared;
        this.conversions = shared.conversions();
        this.handler = handler;
    }

    /** Whether the binder can find properties in it. */
    static boolean isBean(JavaType type) {
        return type.isClass() && !type.javaClass().isPlatform() && !Conversions.isSimple(type);
    }

    /** Whether the binder can choose a constructor for it. */
    static boolean canMake(JavaType type) {
        return isBean(type)
                && !type.javaClass().isAbstract()
                && (constructorOf(type.javaClass()) != null || plainConstructorOf(type.javaClass()) != null);
    }

    /**
     * The parameters for its properties.
     *
     * @param constructs false where the object is there before the binder gets to it
     * @param groups those in which it is validated
     */
    List<Parameter> fieldsOf(JavaType type, boolean constructs, Set<String> groups) {
        try {
            return ownFieldsOf(type, constructs, groups);
        } finally {
            shared.nested().complete();
        }
    }

    private List<Parameter> ownFieldsOf(JavaType type, boolean constructs, Set<String> groups) {
        Map<String, Parameter> fields = new LinkedHashMap<>();
        JavaMember constructor = constructs ? constructorOf(type.javaClass()) : null;
        if (constructor != null) {
            List<String> names =
                    type.javaClass().isRecord() ? type.javaClass().recordComponents() : constructor.parameterNames();
            for (int i = 0; i < constructor.parameterCount(); i++) {
                BindingTarget input =
                        inputOf(type, constructor.parameters().get(i), names == null ? null : names.get(i));
                String stated = BindingTarget.statedName(input.annotations().find(SpringAnnotation.WEB + "BindParam"));
                add(stated.isEmpty() ? input.name() : stated, input, Access.CONSTRUCTOR, groups, fields);
            }
        }
        for (JavaMember method : Handler.methodsOf(type.javaClass())) {
            addProperty(type, method, groups, fields);
        }

        return List.copyOf(fields.values());
    }

    private void addProperty(JavaType type, JavaMember method, Set<String> groups, Map<String, Parameter> fields) {
        boolean setter = method.name().startsWith("set") && method.parameterCount() == 1;
        boolean getter = method.name().startsWith("get") && method.parameterCount() == 0;
        if (!(setter || getter) || method.name().length() == 3 || !method.is(Modifier.PUBLIC)) {
            return;
        }
        String name = propertyName(method.name().substring(3));
        BindingTarget input = inputOf(type, setter ? method.parameters().get(0) : method, name);
        JavaMember field = method.owner().field(name);
        if (setter
                || (field != null
                        && (isObject(input.type())
                                || (isIndexed(input.type())
                                        && accessorOf(type, "set", name, 1) == null
                                        && isFilledInPlace(method, field))))) {
            add(
                    name,
                    input,
                    setter || accessorOf(type, "set", name, 1) != null ? Access.SETTER : Access.GETTER,
                    groups,
                    fields);
        }
    }

    private static boolean isIndexed(JavaType type) {
        return type.isSubtypeOf("java.util.List") || type.isSubtypeOf("java.util.Map");
    }

    /** The container has to be there, and the getter must not wrap or copy it. */
    private static boolean isFilledInPlace(JavaMember getter, JavaMember field) {
        List<Invocation> calls = new ArrayList<>();
        ClassEnvironment.forEachCall(getter, calls::add);
        return calls.isEmpty()
                ? mayBeInitialized(field)
                : calls.stream().allMatch(call -> call.isConstructor() && call.count() == 0);
    }

    private void add(
            String name, BindingTarget input, Access access, Set<String> groups, Map<String, Parameter> fields) {
        Parameter field = fields.containsKey(name) ? null : fieldOf(name, input, access, groups);
        if (field != null) {
            JavaClass owner = input.owner().javaClass();
            // A Kotlin property that is not given keeps its default or its initial value.
            boolean preset = input.hasKotlinDefault()
                    || (access != Access.CONSTRUCTOR
                            && input.members().stream().anyMatch(member -> member.kotlin() != null));
            boolean required =
                    (access == Access.CONSTRUCTOR && input.type().kind().isPrimitive() && !preset)
                            || (ConstraintAnnotations.demandValue(input.annotations(), owner.classes())
                                    ? ConstraintAnnotations.demandValueIn(groups, input.members(), owner)
                                    : input.type().nullness() == Nullness.NON_NULL && !preset);
            fields.put(name, shared.details().add(field.withOptional(!required), input, null, groups, handler));
        }
    }

    private @Nullable Parameter fieldOf(String name, BindingTarget input, Access access, Set<String> groups) {
        JavaType element = Wrappers.elementOf(input.valueType());
        JavaType single = element != null ? element : input.valueType();
        JavaType mapValue = Wrappers.valueOf(input.valueType());
        if (mapValue == null && !isObject(single)) {
            if (access != Access.GETTER) {
                return conversions.parameter(name, Place.QUERY, input, handler);
            }
            return conversions.converts(single)
                    ? Parameter.of(
                                    name,
                                    Place.QUERY,
                                    Style.INDEXED,
                                    Payload.of(conversions.typeOf(single, input, handler)))
                            .withDoc(input.doc())
                    : null;
        } else if (access != Access.CONSTRUCTOR && accessorOf(input.owner(), "get", name, 0) == null) {
            return unbound(name, "has no getter to reach into it");
        } else if (mapValue != null && conversions.converts(mapValue)) {
            Payload value = Payload.of(conversions.typeOf(mapValue, input, handler));
            return Parameter.of(name, Place.QUERY, Style.MAP, value).withDoc(input.doc());
        } else if (mapValue != null || depthOf(single) > DEEPEST_ARGUMENTS) {
            return access == Access.GETTER && mapValue != null
                    ? null
                    : unbound(name, "is nested too deeply for a query");
        } else if (element != null
                && input.valueType().kind() != TypeKind.ARRAY
                && !input.valueType().isSubtypeOf("java.util.List")) {
            return unbound(
                    name,
                    "is a " + input.valueType().simpleName()
                            + " of objects, where the binder fills only lists and arrays");
        }
        boolean constructs = access == Access.CONSTRUCTOR;
        boolean present = element == null
                && input.members().stream().anyMatch(member -> member.isField() && mayBeInitialized(member));
        if (access == Access.GETTER && element != null && !canGrow(single)) {
            return null;
        } else if (constructs
                ? !canMake(single)
                : !present && ((access == Access.GETTER && element == null) || !canGrow(single))) {
            return unbound(name, "is a " + single.simpleName() + ", which the binder cannot make there");
        }
        if (!constructs && !hasWritable(single)) {
            return access == Access.SETTER
                    ? unbound(name, "is a " + single.simpleName() + ", in which the binder can set nothing")
                    : null;
        }
        Set<String> checked = Validations.cascades(input) ? groups : Set.of();
        List<JavaMember> editors =
                shared.application().methodsAround(handler.controller(), SpringAnnotation.WEB + "InitBinder").stream()
                        .map(Handler::declaration)
                        .toList();
        QueryObject object = shared.nested()
                .of(
                        List.of(spell(single), constructs, checked, editors),
                        single.simpleName(),
                        () -> ownFieldsOf(single, constructs, checked));
        return Parameter.of(name, Place.QUERY, element != null ? Style.OBJECTS : Style.OBJECT, Payload.TEXT)
                .withObject(object)
                .withDoc(input.doc());
    }

    /** Whether it has a setter, or a getter that leads on to an object or a container. */
    private boolean hasWritable(JavaType type) {
        return hasSetters(type.javaClass())
                || Handler.methodsOf(type.javaClass()).stream()
                        .filter(method -> method.name().startsWith("get") && method.parameterCount() == 0)
                        .map(type::typeOf)
                        .anyMatch(held -> isObject(held) || (!type.javaClass().isRecord() && isIndexed(held)));
    }

    private static int depthOf(JavaType type) {
        return 1
                + type.arguments().stream()
                        .mapToInt(QueryObjects::depthOf)
                        .max()
                        .orElse(0);
    }

    private static String spell(JavaType type) {
        return type.name() + type.arguments().stream().map(QueryObjects::spell).toList();
    }

    private @Nullable Parameter unbound(String name, String cause) {
        handler.warn(
                Tag.UNKNOWN_BINDING,
                "takes a query object whose \"" + name + "\" " + cause
                        + ", so the client does not send it. Take the object as a @RequestBody.");
        return null;
    }

    private static boolean mayBeInitialized(JavaMember field) {
        return field.is(Modifier.FINAL) || InitialValue.of(field).isPresent();
    }

    /** Behind a setter, the binder makes an object only with a constructor that takes nothing. */
    private static boolean canGrow(JavaType type) {
        JavaMember constructor = plainConstructorOf(type.javaClass());
        return constructor != null && !constructor.is(Modifier.PRIVATE);
    }

    private static @Nullable JavaMember plainConstructorOf(JavaClass type) {
        return type.members(ElementKind.CONSTRUCTOR).stream()
                .filter(constructor -> constructor.parameterCount() == 0)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable JavaMember accessorOf(JavaType owner, String prefix, String name, int parameterCount) {
        return Handler.methodsOf(owner.javaClass()).stream()
                .filter(method -> method.is(Modifier.PUBLIC)
                        && method.parameterCount() == parameterCount
                        && (method.name().equalsIgnoreCase(prefix + name)
                                || (parameterCount == 0 && method.name().equals(name))))
                .findFirst()
                .orElse(null);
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
    private static BindingTarget inputOf(JavaType owner, JavaMember member, @Nullable String name) {
        JavaMember field = name == null ? null : member.owner().field(name);
        JavaType type = owner.typeOf(member);
        return field == null
                ? new BindingTarget(name, type, member.annotations(), Doc.NONE, owner, List.of(member))
                : new BindingTarget(
                        name,
                        type.mergedWith(owner.typeOf(field)),
                        member.annotations().then(field.annotations()),
                        Docs.of(field),
                        owner,
                        List.of(member, field));
    }

    /** A record's canonical constructor, or else the only one; null where the one without parameters is used. */
    private static @Nullable JavaMember constructorOf(JavaClass type) {
        List<JavaMember> all = type.members(ElementKind.CONSTRUCTOR);
        for (JavaMember constructor : all) {
            if (constructor.isKotlin(KotlinMember.Kind.PRIMARY_CONSTRUCTOR)) {
                return constructor;
            }
        }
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
    static String propertyName(String capitalized) {
        boolean acronym = capitalized.length() > 1 && Character.isUpperCase(capitalized.charAt(1));
        return acronym ? capitalized : Character.toLowerCase(capitalized.charAt(0)) + capitalized.substring(1);
    }
}
