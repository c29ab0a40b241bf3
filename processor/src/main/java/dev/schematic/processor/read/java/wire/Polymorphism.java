package dev.schematic.processor.read.java.wire;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.jackson.TypeTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declared type as the union of the classes that its values can have. */
final class Polymorphism {
    /** Types that are chosen to hold any value, so that {@code unknown} is no news. */
    private static final Set<String> ANYTHING =
            Set.of("java.lang.Object", "java.io.Serializable", "java.lang.Comparable", "java.lang.Record");

    private final Wire wire;

    /** One class of a union, and what is written for it. */
    record Case(JavaType javaType, @Nullable TypeTag tag, Type type) {}

    Polymorphism(Wire wire) {
        this.wire = wire;
    }

    /** The type of one use of a class that has a declaration. */
    Type of(JavaType type, Use use, boolean exact) {
        JavaClass javaClass = type.javaClass();
        TypeIds ids = TypeIds.ofProperty(wire.jackson, javaClass, use.shallow());
        List<JavaClass> possible = exact ? List.of(javaClass) : wire.subtypes.of(javaClass, ids);
        if (possible.equals(List.of(javaClass)) && isOpaque(javaClass)) {
            return ANYTHING.contains(javaClass.name())
                    ? Scalar.UNKNOWN
                    : wire.findings.widen(
                            Tag.OPEN_TYPE,
                            use.site(),
                            use.site().describe() + " uses " + javaClass.simpleName()
                                    + ", where the class of each value decides what is written",
                            "Declare a more specific type, or map it.");
        }
        boolean asDeclared = !exact && !ids.isOnProperty() && !javaClass.isEnum();
        for (int i = 0; asDeclared && !use.json().isEmpty() && i < possible.size(); i++) {
            Bean bean = wire.jackson.beanOf(possible.get(i));
            asDeclared = Variant.of(bean, null, use.json()).label().isEmpty()
                    && reformatted(Generics.seenAs(type, possible.get(i)), use) == null;
        }
        if (!asDeclared) {
            return unionOf(cases(type, possible, ids, use));
        }
        Type specialized = wire.specializations.of(type);
        return specialized != null ? specialized : wire.declarations.refer(type, use.site());
    }

    /** A collection or map of the user's can have a type id too. */
    Type ofUnnamed(JavaType type, Type unnamed, Use use) {
        if (!type.isClass()
                || type.javaClass().isPlatform()
                || unnamed == Scalar.UNKNOWN
                || unnamed instanceof Type.Named) {
            return unnamed;
        }
        TypeIds ids = TypeIds.ofClass(wire.jackson, type.javaClass());
        return ids.isPolymorphic() ? unionOf(cases(type, wire.subtypes.of(type.javaClass(), ids), ids, use)) : unnamed;
    }

    /** The main declaration of a class. */
    Type declare(JavaType type) {
        JavaClass javaClass = type.javaClass();
        TypeIds ids = TypeIds.ofClass(wire.jackson, javaClass);
        if (isUnion(javaClass)) {
            return unionOf(cases(type, wire.subtypes.of(javaClass, ids), ids, Use.plain(Site.of(javaClass))));
        }
        warnIfCustom(ids, Site.of(javaClass));
        return wire.beans.of(
                type, Variant.of(wire.jackson.beanOf(javaClass), ids.tagOf(javaClass), JsonAnnotations.NONE));
    }

    boolean isUnion(JavaClass javaClass) {
        return !wire.subtypes
                .of(javaClass, TypeIds.ofClass(wire.jackson, javaClass))
                .equals(List.of(javaClass));
    }

    List<Case> cases(JavaType declared, List<JavaClass> possible, TypeIds ids, Use use) {
        if (ids.isOnProperty()) {
            warnIfCustom(ids, use.site());
        }
        List<Case> cases = new ArrayList<>();
        for (JavaClass subtype : possible) {
            if (!wire.mappings.isExcluded(subtype.name())) {
                JavaType type = Generics.seenAs(declared, subtype);
                TypeTag tag = isNatural(subtype) ? null : ids.tagOf(subtype);
                // The enclosing object writes an external id.
                TypeTag own = tag != null && tag.inclusion() == TypeTag.Inclusion.EXTERNAL_PROPERTY ? null : tag;
                cases.add(new Case(type, tag, typeOf(type, own, use)));
            }
        }
        return cases;
    }

    Type unionOf(List<Case> cases) {
        List<Type> members = new ArrayList<>();
        for (Case each : cases) {
            members.add(each.type());
        }
        return Unions.of(members, cases.size() > 1 ? wire.tagging.discriminatorOf(cases) : null);
    }

    private Type typeOf(JavaType type, @Nullable TypeTag tag, Use use) {
        JavaClass javaClass = type.javaClass();
        Type unnamed = wire.mapped.of(type, use);
        unnamed = unnamed != null ? unnamed : wire.types.unnamed(type, use);
        unnamed = unnamed != null ? unnamed : reformatted(type, use);
        if (unnamed != null || isOpaque(javaClass)) {
            return unnamed == null ? Scalar.UNKNOWN : wire.tagging.apply(tag, unnamed, type);
        } else if (javaClass.isEnum()) {
            boolean taggedObject = tag != null && wire.enums.isObject(javaClass);
            return wire.tagging.apply(
                    tag, taggedObject ? wire.beans.of(type, Variant.PLAIN) : wire.enums.ofUse(type, use), type);
        }
        return wire.declarations.refer(type, Variant.of(wire.jackson.beanOf(javaClass), tag, use.json()), use.site());
    }

    /** A property's format and filters reach through {@code @JsonValue}. Null where that changes nothing. */
    private @Nullable Type reformatted(JavaType type, Use use) {
        BeanProperty value = use.json().isEmpty()
                ? null
                : wire.jackson.beanOf(type.javaClass()).value();
        if (value == null) {
            return null;
        }
        Type formatted = wire.beans.ofValue(
                type, value, use.json().only("JsonFormat", "JsonIgnoreProperties", "JsonIncludeProperties"));
        return formatted.equals(wire.beans.ofValue(type, value, JsonAnnotations.NONE)) ? null : formatted;
    }

    private void warnIfCustom(TypeIds ids, Site site) {
        if (!ids.isPolymorphic() || !ids.isCustom()) {
            return;
        }
        Site stated = site;
        // Every subclass inherits the resolver, and one warning serves them all.
        for (JavaType ancestor : ids.isOnProperty()
                ? List.<JavaType>of()
                : requireNonNull(site.owner()).ancestors().values()) {
            stated = wire.jackson.select(ancestor.javaClass().annotations()).has("JsonTypeInfo")
                    ? Site.of(ancestor.javaClass())
                    : stated;
        }
        wire.findings.warning(
                Tag.CUSTOM_TYPE_ID,
                stated,
                "The type ids of " + stated.describe()
                        + " are made by a resolver, so they are typed as any string. Name them with @JsonSubTypes or @JsonTypeName instead, to get a union that narrows.");
    }

    /** {@code Object}, and the JDK's interfaces such as {@code Serializable}, say nothing about a value. */
    private boolean isOpaque(JavaClass javaClass) {
        return javaClass.isPlatform()
                && !javaClass.isEnum()
                && (javaClass.isAbstract()
                        || wire.jackson.beanOf(javaClass).properties().isEmpty());
    }

    /** Jackson writes these without a type id, as JSON tells them apart. */
    private static boolean isNatural(JavaClass javaClass) {
        return switch (javaClass.name()) {
            case "java.lang.String", "java.lang.Integer", "java.lang.Double", "java.lang.Boolean" -> true;
            default -> false;
        };
    }
}
