package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.shape.union.Polymorphism;
import dev.schematic.processor.read.java.shape.walk.AttributeOverrides;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A property with {@code @Polymorph}: the union of its targets, and the key and type beside it. */
public record PolymorphTypes(
        Polymorphism polymorphism, ContainerKinds kinds, Jackson jackson, Subtypes subtypes, Findings findings) {
    /** The entry, followed by those that its {@code @Polymorph} adds. */
    List<Property> withCompanions(Property entry, Bean bean, BeanProperty property) {
        Annotation polymorph = property.annotations().find(AttributeOverrides.POLYMORPH);
        if (polymorph == null) {
            return List.of(entry);
        }
        List<Property> entries = new ArrayList<>(List.of(entry));
        addCompanion(entries, bean, entry.name() + polymorph.text("keySuffix", "_id"), Scalar.KEY);
        addCompanion(entries, bean, entry.name() + polymorph.text("typeSuffix", "_type"), Scalar.STRING);
        if (entries.size() > 1 && jackson.settings().usesJackson()) {
            String added = entries.stream().skip(1).map(Property::name).collect(Collectors.joining(" and "));
            String message = "@Polymorph on " + property.place().describe() + " adds " + added
                    + " to the type, but Jackson will not write what "
                    + bean.javaClass().simpleName()
                    + " does not have. Declare them, or set keySuffix and typeSuffix to match the properties that it has.";
            findings.warning(Tag.POLYMORPH_NOT_WRITTEN, property.site(), message);
        }
        return entries;
    }

    private static void addCompanion(List<Property> entries, Bean bean, String name, Type type) {
        if (bean.written().stream().map(AttributeOverrides::nameOf).noneMatch(name::equals)) {
            Property entry = entries.get(0);
            entries.add(entry.withName(name)
                    .withType(type.withNull(entry.type() instanceof Type.OrNull))
                    .withConstraints(List.of())
                    .withDoc(Doc.NONE));
        }
    }

    Type of(JavaType declared, Annotation polymorph, UseSite use) {
        JavaType type = kinds.held(declared);
        List<JavaClass> targets = subtypes.listedBy(polymorph, type);
        String fault = faultOf(polymorph, type, targets);
        if (fault != null) {
            Site site = use.site();
            findings.error(Tag.INVALID_POLYMORPH, site, "@Polymorph on " + site.describe() + " " + fault);
            return Scalar.UNKNOWN;
        }
        JavaType base = type.isClass() ? type : jackson.classes().objectType();
        TypeIds ids = TypeIds.ofProperty(jackson, base.javaClass(), use.json());
        Type any = polymorphism.unionOf(polymorphism.cases(base, targets, ids, use));
        Type marked =
                any instanceof Type.Union union ? new Type.Union(union.members(), union.discriminator(), true) : any;
        return kinds.isReference(declared) ? marked.orNull() : marked;
    }

    private @Nullable String faultOf(Annotation polymorph, JavaType type, List<JavaClass> targets) {
        List<String> names = polymorph.texts("names");
        if (kinds.elementOf(type) != null || kinds.mapOf(type) != null) {
            return "needs a single value, since it has one key and one type beside it. Put it on a property of the elements.";
        } else if (targets.isEmpty()) {
            return "has no types to choose from. List them, as in @Polymorph({Book.class, Film.class}), or seal "
                    + type.simpleName() + ".";
        } else if (!names.isEmpty()
                && (names.size() != targets.size() || new HashSet<>(names).size() != names.size())) {
            return "has " + targets.size() + " types and the names " + names
                    + ". Give each type one name of its own, in the same order.";
        } else if (polymorph.text("keySuffix", "_id").equals(polymorph.text("typeSuffix", "_type"))
                || polymorph.text("keySuffix", "-").isEmpty()
                || polymorph.text("typeSuffix", "-").isEmpty()) {
            return "would give two properties one name. Make keySuffix and typeSuffix differ, and neither empty.";
        }
        for (JavaClass target : targets) {
            if (type.isClass() && !type.isObject() && !target.isSubtypeOf(type.name())) {
                return "lists " + target.simpleName() + ", which is no " + type.simpleName()
                        + ". Remove it, or widen the property's type.";
            }
        }
        return null;
    }
}
