package dev.schematic.processor.read.java.shape.union;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.jackson.TypeTag;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.shape.custom.MappedTypes;
import dev.schematic.processor.read.java.shape.scalar.EnumTypes;
import dev.schematic.processor.read.java.shape.walk.NamedTypes;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declared type as the union of the classes that its values can have. */
public record Polymorphism(
        Typer typer,
        NamedTypes named,
        TypeIdPlacement tagging,
        MappedTypes mapped,
        EnumTypes enums,
        Specializations generics,
        Jackson jackson,
        Mappings mappings,
        Findings findings) {
    /** Types that are chosen to hold any value, so that {@code unknown} is no news. */
    private static final Set<String> ANYTHING =
            Set.of("java.lang.Object", "java.io.Serializable", "java.lang.Comparable", "java.lang.Record");

    /** Jackson writes these without a type id, as JSON tells them apart. */
    private static final Set<String> NATURAL =
            Set.of("java.lang.String", "java.lang.Integer", "java.lang.Double", "java.lang.Boolean");

    /** One class of a union, and what is written for it. */
    public record Case(JavaType javaType, @Nullable TypeTag tag, Type type) {}

    /** The type of one use of a class that has a declaration. */
    public Type of(JavaType type, UseSite use, boolean exact) {
        JavaClass javaClass = type.javaClass();
        TypeIds ids = TypeIds.ofProperty(jackson, javaClass, use.shallow());
        List<JavaClass> possible = exact ? List.of(javaClass) : named.possible(javaClass, ids);
        boolean isAlone = possible.equals(List.of(javaClass));
        if (isAlone && isOpaque(javaClass)) {
            return ANYTHING.contains(javaClass.name()) ? Scalar.UNKNOWN : warnOfOpaque(javaClass, use.site());
        } else if (type.erased() && !ids.isOnProperty() && TypeIds.needDeclaredType(jackson, type)) {
            // The declared type keeps its name, though nothing here is written as it.
            named.refer(type, use.site());
            return unionOf(cases(type, possible, ids.none(), use));
        } else if (use.root() && possible.stream().anyMatch(each -> hasOtherTag(each, ids))) {
            List<Case> cases = new ArrayList<>();
            possible.forEach(each -> cases.addAll(cases(type, List.of(each), TypeIds.ofClass(jackson, each), use)));
            return unionOf(cases);
        }
        boolean asDeclared = !exact && !ids.isOnProperty() && !javaClass.isEnum();
        for (int i = 0; asDeclared && !use.json().isEmpty() && i < possible.size(); i++) {
            Variant variant = Variant.of(jackson, possible.get(i), null, use.json());
            asDeclared = variant.label().isEmpty() && reformatted(Generics.seenAs(type, possible.get(i)), use) == null;
        }
        if (asDeclared
                && (type.arguments().isEmpty()
                        || possible.stream().noneMatch(each -> generics.isNeededFor(Generics.seenAs(type, each))))) {
            return named.refer(type, use.site());
        } else if (asDeclared && !isAlone) {
            named.refer(type, use.site());
        }
        return unionOf(cases(type, possible, ids, use));
    }

    private boolean hasOtherTag(JavaClass javaClass, TypeIds ids) {
        return !Objects.equals(TypeIds.ownTagOf(jackson, javaClass), ids.tagOf(javaClass));
    }

    private Type warnOfOpaque(JavaClass javaClass, Site site) {
        String cause = site.describe() + " uses " + javaClass.simpleName()
                + ", where the class of each value decides what is written";
        return findings.widen(Tag.OPEN_TYPE, site, cause, "Declare a more specific type, or map it.");
    }

    /** A collection or map of the user's can have a type id too. */
    public Type ofUnnamed(JavaType type, Type unnamed, UseSite use) {
        if (type.isBuiltIn() || unnamed == Scalar.UNKNOWN || unnamed instanceof Type.Named) {
            return unnamed;
        }
        TypeIds ids = TypeIds.ofClass(jackson, type.javaClass());
        return ids.isPolymorphic() ? unionOf(cases(type, named.possible(type.javaClass(), ids), ids, use)) : unnamed;
    }

    /** The main declaration of a class. */
    public Type declare(JavaType type) {
        JavaClass javaClass = type.javaClass();
        TypeIds ids = TypeIds.ofClass(jackson, javaClass);
        if (named.isUnion(javaClass)) {
            return unionOf(cases(type, named.possible(javaClass, ids), ids, UseSite.plain(Site.of(javaClass))));
        }
        warnIfCustom(ids, Site.of(javaClass));
        return typer.ofBean(type, Variant.of(jackson, javaClass, ids.tagOf(javaClass), JsonAnnotations.NONE));
    }

    public List<Case> cases(JavaType declared, List<JavaClass> possible, TypeIds ids, UseSite use) {
        if (ids.isOnProperty()) {
            warnIfCustom(ids, use.site());
        }
        List<Case> cases = new ArrayList<>();
        for (JavaClass subtype : possible) {
            if (!mappings.isExcluded(subtype.name())) {
                JavaType type = Generics.seenAs(declared, subtype);
                TypeTag tag = NATURAL.contains(subtype.name()) ? null : ids.tagOf(subtype);
                // The enclosing object writes an external id.
                TypeTag own = tag != null && tag.inclusion() == TypeTag.Inclusion.EXTERNAL_PROPERTY ? null : tag;
                cases.add(new Case(type, tag, typeOf(type, own, use)));
            }
        }
        return cases;
    }

    public Type unionOf(List<Case> cases) {
        List<Type> members = cases.stream().map(Case::type).toList();
        return TypeUnions.of(members, cases.size() > 1 ? tagging.discriminatorOf(cases) : null);
    }

    private Type typeOf(JavaType type, @Nullable TypeTag tag, UseSite use) {
        JavaClass javaClass = type.javaClass();
        Type unnamed = mapped.of(type, use);
        unnamed = unnamed != null ? unnamed : typer.unnamed(type, use);
        unnamed = unnamed != null ? unnamed : reformatted(type, use);
        if (unnamed != null || isOpaque(javaClass)) {
            return unnamed == null ? Scalar.UNKNOWN : tagging.apply(tag, unnamed, type);
        } else if (javaClass.isEnum()) {
            return tagging.apply(tag, enums.ofUse(type, use, tag != null), type);
        }
        Variant variant = Variant.of(jackson, javaClass, tag, use.json());
        Type spelt = generics.of(type, variant, use.site());
        return spelt != null ? spelt : named.refer(type, variant, use.site());
    }

    /** A property's format and filters reach through {@code @JsonValue}. Null where that changes nothing. */
    private @Nullable Type reformatted(JavaType type, UseSite use) {
        BeanProperty value =
                use.json().isEmpty() ? null : jackson.beanOf(type.javaClass()).value();
        if (value == null) {
            return null;
        }
        Type formatted = typer.ofJsonValue(
                type, value, use.json().only("JsonFormat", "JsonIgnoreProperties", "JsonIncludeProperties"));
        return formatted.equals(typer.ofJsonValue(type, value, JsonAnnotations.NONE)) ? null : formatted;
    }

    private void warnIfCustom(TypeIds ids, Site site) {
        if (!ids.isCustom()) {
            return;
        }
        Site stated = site;
        // Every subclass inherits the resolver, and one warning serves them all.
        if (!ids.isOnProperty()) {
            for (JavaClass parent : requireNonNull(site.owner()).supertypes()) {
                stated = jackson.select(parent.annotations()).has("JsonTypeInfo") ? Site.of(parent) : stated;
            }
        }
        String message = "The type ids of " + stated.describe()
                + " are made by a resolver, so they are typed as any string. Name them with @JsonSubTypes or @JsonTypeName instead, to get a union that narrows.";
        findings.warning(Tag.CUSTOM_TYPE_ID, stated, message);
    }

    /** {@code Object}, and the JDK's interfaces such as {@code Serializable}, say nothing about a value. */
    private boolean isOpaque(JavaClass javaClass) {
        return javaClass.isPlatform()
                && !javaClass.isEnum()
                && (javaClass.isAbstract()
                        || jackson.beanOf(javaClass).properties().isEmpty());
    }
}
