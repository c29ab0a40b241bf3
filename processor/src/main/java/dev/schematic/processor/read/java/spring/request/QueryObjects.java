package dev.schematic.processor.read.java.spring.request;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.Annotations;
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
import org.jspecify.annotations.Nullable;

/** The parameters that Spring's data binder puts into an object: through its constructor, and then through its setters. */
record QueryObjects(Conversions conversions, ParameterDetails details, NestedObjects nested) {
    /** Ends a generic class whose arguments grow at each level. */
    private static final int DEEPEST_ARGUMENTS = 4;

    /** How the binder gets at a property. */
    private enum Access {
        CONSTRUCTOR,
        SETTER,
        /** A getter alone is enough to reach into an object, a list or a map that is already there. */
        GETTER
    }

    /** Whether the binder can find properties in it. */
    static boolean isBean(JavaType type) {
        return !type.isBuiltIn() && !Conversions.isSimple(type);
    }

    /** Whether the binder can choose a constructor for it. */
    static boolean canMake(JavaType type) {
        return isBean(type)
                && !type.javaClass().isAbstract()
                && (constructorOf(type.javaClass()) != null || plainConstructorOf(type.javaClass()) != null);
    }

    /** The parameters for its properties. It is not constructed where it is there before the binder gets to it. */
    List<Parameter> fieldsOf(BindingTarget input, boolean constructs) {
        Set<String> groups = Validations.ofObject(input);
        try {
            return fieldsOf(input.content(), constructs, groups, input.handler());
        } finally {
            nested.complete();
        }
    }

    /** @param groups those in which it is validated */
    private List<Parameter> fieldsOf(JavaType type, boolean constructs, Set<String> groups, Handler handler) {
        Map<String, Parameter> fields = new LinkedHashMap<>();
        JavaClass bean = type.javaClass();
        JavaMember constructor = constructs ? constructorOf(bean) : null;
        if (constructor != null) {
            List<String> names = bean.isRecord() ? bean.recordComponents() : constructor.parameterNames();
            for (int i = 0; i < constructor.parameterCount(); i++) {
                JavaMember parameter = constructor.parameters().get(i);
                BindingTarget input = inputOf(type, parameter, names == null ? null : names.get(i), handler);
                String stated = BindingTarget.statedName(input.binding("BindParam"));
                String key = stated.isEmpty() ? input.name() : stated;
                fields.computeIfAbsent(key, name -> detailed(name, input, Access.CONSTRUCTOR, groups));
            }
        }
        for (JavaMember method : Handler.methodsOf(bean)) {
            boolean setter = method.name().startsWith("set") && method.parameterCount() == 1;
            if ((setter || isGetter(method)) && method.name().length() > 3 && method.is(Modifier.PUBLIC)) {
                String name = propertyName(method.name().substring(3));
                BindingTarget input = inputOf(type, setter ? method.parameters().get(0) : method, name, handler);
                Access access = setter || hasAccessor(type, "set", name, 1) ? Access.SETTER : Access.GETTER;
                if (setter || reachesInto(method, input, access)) {
                    fields.computeIfAbsent(name, absent -> detailed(name, input, access, groups));
                }
            }
        }
        return List.copyOf(fields.values());
    }

    private static boolean isGetter(JavaMember method) {
        return method.name().startsWith("get") && method.parameterCount() == 0;
    }

    private boolean reachesInto(JavaMember getter, BindingTarget input, Access access) {
        JavaMember field = getter.owner().field(input.name());
        boolean container = isIndexed(input.type()) && access == Access.GETTER;
        return field != null && (isObject(input.type()) || (container && isFilledInPlace(getter, field)));
    }

    static boolean isIndexed(JavaType type) {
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

    private @Nullable Parameter detailed(String name, BindingTarget input, Access access, Set<String> groups) {
        Parameter field = fieldOf(name, input, access, groups);
        if (field == null) {
            return null;
        }
        JavaClass owner = input.owner().javaClass();
        boolean constructs = access == Access.CONSTRUCTOR;
        // A Kotlin property that is not given keeps its default or its initial value.
        boolean preset = input.hasKotlinDefault()
                || (!constructs && input.members().stream().anyMatch(member -> member.kotlin() != null));
        boolean required = (constructs && input.type().isPrimitive() && !preset)
                || (ConstraintAnnotations.demandValue(input.annotations(), owner.classes())
                        ? ConstraintAnnotations.demandValueIn(groups, input.members(), owner)
                        : input.type().nullness() == Nullness.NON_NULL && !preset);
        return details.add(field.withOptional(!required), input, null, groups);
    }

    private @Nullable Parameter fieldOf(String name, BindingTarget input, Access access, Set<String> groups) {
        JavaType single = Wrappers.elementOrSelf(input.valueType());
        JavaType mapValue = Wrappers.valueOf(input.valueType());
        if (mapValue == null && !isObject(single)) {
            if (access != Access.GETTER) {
                return conversions.parameter(name, Place.QUERY, input);
            }
            return conversions.converts(single) ? container(name, Style.INDEXED, single, input) : null;
        } else if (access != Access.CONSTRUCTOR && !hasAccessor(input.owner(), "get", name, 0)) {
            return unbound(name, input, "has no getter to reach into it");
        } else if (mapValue != null && conversions.converts(mapValue)) {
            return container(name, Style.MAP, mapValue, input);
        } else if (mapValue != null || depthOf(single) > DEEPEST_ARGUMENTS) {
            boolean readOnly = access == Access.GETTER && mapValue != null;
            return readOnly ? null : unbound(name, input, "is nested too deeply for a query");
        }
        return objectOf(name, input, access, Validations.cascades(input) ? groups : Set.of());
    }

    private Parameter container(String name, Style style, JavaType item, BindingTarget input) {
        return input.asParameter(name, Place.QUERY, style, Payload.of(conversions.typeOf(item, input)));
    }

    /** For a nested object, or a list of them. */
    private @Nullable Parameter objectOf(String name, BindingTarget input, Access access, Set<String> groups) {
        JavaType type = input.valueType();
        JavaType single = Wrappers.elementOrSelf(type);
        boolean several = Wrappers.elementOf(type) != null;
        if (several && !type.isArray() && !type.isSubtypeOf("java.util.List")) {
            String cause = "is a " + type.simpleName() + " of objects, where the binder fills only lists and arrays";
            return unbound(name, input, cause);
        }
        boolean constructs = access == Access.CONSTRUCTOR;
        boolean present =
                !several && input.members().stream().anyMatch(member -> member.isField() && mayBeInitialized(member));
        boolean grows = (several || access == Access.SETTER) && canGrow(single);
        if (access == Access.GETTER && several && !grows) {
            return null;
        } else if (constructs ? !canMake(single) : !present && !grows) {
            return unbound(name, input, "is a " + single.simpleName() + ", which the binder cannot make there");
        } else if (!constructs && !hasWritable(single)) {
            String cause = "is a " + single.simpleName() + ", in which the binder can set nothing";
            return access == Access.SETTER ? unbound(name, input, cause) : null;
        }
        Handler handler = input.handler();
        List<Handler> editors = handler.application().methodsAround(handler.controller(), "InitBinder");
        Object key = List.of(spell(single), constructs, groups, Lists.map(editors, Handler::declaration));
        QueryObject object = nested.of(key, single.simpleName(), () -> fieldsOf(single, constructs, groups, handler));
        Style style = several ? Style.OBJECTS : Style.OBJECT;
        return input.asParameter(name, Place.QUERY, style, Payload.TEXT).withObject(object);
    }

    /** Whether it has a setter, or a getter that leads on to an object or a container. */
    private boolean hasWritable(JavaType type) {
        return hasSetters(type.javaClass())
                || Handler.methodsOf(type.javaClass()).stream()
                        .filter(QueryObjects::isGetter)
                        .map(type::typeOf)
                        .anyMatch(held -> isObject(held) || (!type.javaClass().isRecord() && isIndexed(held)));
    }

    private static int depthOf(JavaType type) {
        return 1 + type.arguments().stream().map(QueryObjects::depthOf).reduce(0, Math::max);
    }

    private static String spell(JavaType type) {
        return type.name() + type.arguments().stream().map(QueryObjects::spell).toList();
    }

    private static @Nullable Parameter unbound(String name, BindingTarget input, String cause) {
        String predicate = "takes a query object whose \"" + name + "\" " + cause
                + ", so the client does not send it. Take the object as a @RequestBody.";
        input.handler().warn(Tag.UNKNOWN_BINDING, predicate);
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
        return Lists.find(type.members(ElementKind.CONSTRUCTOR), constructor -> constructor.parameterCount() == 0);
    }

    private static boolean hasAccessor(JavaType owner, String prefix, String name, int parameterCount) {
        return Handler.methodsOf(owner.javaClass()).stream()
                .filter(method -> method.is(Modifier.PUBLIC) && method.parameterCount() == parameterCount)
                .map(JavaMember::name)
                .anyMatch(own -> own.equalsIgnoreCase(prefix + name) || (parameterCount == 0 && own.equals(name)));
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
                && Lists.any(Handler.methodsOf(type), method -> method.name().startsWith("set"));
    }

    /** Formats and constraints mostly stand on the field. */
    private static BindingTarget inputOf(JavaType owner, JavaMember member, @Nullable String name, Handler handler) {
        JavaMember field = name == null ? null : member.owner().field(name);
        JavaType type = owner.typeOf(member);
        if (field == null) {
            return new BindingTarget(handler, name, type, member.annotations(), Doc.NONE, owner, List.of(member));
        }
        JavaType merged = type.mergedWith(owner.typeOf(field));
        Annotations annotations = member.annotations().then(field.annotations());
        return new BindingTarget(handler, name, merged, annotations, Docs.of(field), owner, List.of(member, field));
    }

    /** A record's canonical constructor, or else the only one; null where the one without parameters is used. */
    private static @Nullable JavaMember constructorOf(JavaClass type) {
        List<JavaMember> all = type.members(ElementKind.CONSTRUCTOR);
        JavaMember primary = Lists.find(all, one -> one.isKotlin(KotlinMember.Kind.PRIMARY_CONSTRUCTOR));
        if (primary != null) {
            return primary;
        }
        List<JavaMember> candidates =
                Lists.filter(all, one -> type.isRecord() ? isCanonical(one) : one.is(Modifier.PUBLIC));
        candidates = candidates.isEmpty() ? all : candidates;
        return candidates.size() == 1 ? candidates.get(0) : null;
    }

    private static boolean isCanonical(JavaMember constructor) {
        JavaClass type = constructor.owner();
        List<JavaMember> fields = Lists.map(type.recordComponents(), name -> requireNonNull(type.field(name)));
        List<JavaType> taken = Lists.map(constructor.parameters(), JavaMember::type);
        return taken.size() == fields.size()
                && IntStream.range(0, taken.size())
                        .allMatch(i -> fields.get(i).type().isSameTypeAs(taken.get(i)));
    }

    /** As JavaBeans has it: {@code setName} sets {@code name}, and {@code setURL} sets {@code URL}. */
    static String propertyName(String capitalized) {
        boolean acronym = capitalized.length() > 1 && Character.isUpperCase(capitalized.charAt(1));
        return acronym ? capitalized : Character.toLowerCase(capitalized.charAt(0)) + capitalized.substring(1);
    }
}
