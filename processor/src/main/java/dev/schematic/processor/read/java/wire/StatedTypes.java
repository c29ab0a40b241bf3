package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.TypeIds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What our own annotations say about a property. It wins over all that we would work out. */
public final class StatedTypes {
    public static final String ATTRIBUTE = "dev.schematic.Attribute";
    public static final String REFERENCE = "dev.schematic.Reference";
    public static final String POLYMORPH = "dev.schematic.Polymorph";

    private final Wire wire;

    StatedTypes(Wire wire) {
        this.wire = wire;
    }

    public static boolean isIgnored(BeanProperty property) {
        Annotation attribute = property.annotations().find(ATTRIBUTE);
        return attribute != null && attribute.flag("ignore", false);
    }

    /** The name that the generated types have for it. */
    public static String nameOf(BeanProperty property) {
        Annotation attribute = property.annotations().find(ATTRIBUTE);
        String stated = attribute == null ? "" : attribute.text("name", "");
        return stated.isEmpty() ? property.name() : stated;
    }

    static JavaType withStatedNullness(BeanProperty property, JavaType type) {
        Annotation attribute = property.annotations().find(ATTRIBUTE);
        Boolean nullable = attribute == null ? null : attribute.flag("nullable");
        return nullable == null ? type : type.withNullness(nullable ? Nullness.NULLABLE : Nullness.NON_NULL);
    }

    static Property override(Property entry, BeanProperty property) {
        Annotation attribute = property.annotations().find(ATTRIBUTE);
        if (attribute == null) {
            return entry;
        }
        Boolean nullable = attribute.flag("nullable");
        Boolean optional = attribute.flag("optional");
        Property stated = nullable == null ? entry : entry.withStatedNull(nullable);
        return (optional == null ? stated : stated.withOptional(optional)).withName(nameOf(property));
    }

    /** The type of the property's values, other than null references. */
    Type valueOf(BeanProperty property, JavaType type) {
        Use use = Properties.useOf(property);
        Annotations annotations = property.annotations();
        Annotation polymorph = annotations.find(POLYMORPH);
        if (polymorph != null) {
            return polymorph(type, polymorph, use);
        }
        Annotation attribute = annotations.find(ATTRIBUTE);
        Type value = wire.types.ofValue(
                type, attribute == null ? use : new Use(use.site(), use.json(), 0, leafOf(attribute, type, use)));
        Annotation reference = annotations.find(REFERENCE);
        String subset = reference == null ? "" : reference.text("subset", "");
        return subset.isEmpty() ? value : narrowed(value, innermost(type), subset);
    }

    /** What the type holds, through any collections, maps and {@code Optional}. */
    public JavaType innermost(JavaType type) {
        JavaType current = type;
        Set<String> seen = new HashSet<>();
        while (!current.isClass() || current.javaClass().isPlatform() || seen.add(current.name())) {
            JavaType map = wire.containers.mapOf(current);
            JavaType inner = map != null ? map.arguments().get(1) : wire.containers.elementOf(current);
            if (inner == null) {
                break;
            }
            current = inner;
        }
        return current;
    }

    /** The classes that a {@code @Polymorph} lists, or that its sealed type permits. */
    public List<JavaClass> targetsOf(Annotation polymorph, JavaType declared) {
        List<JavaClass> listed = wire.classes.listedIn(polymorph, "value");
        JavaType type = held(declared);
        if (!listed.isEmpty() || !type.isClass()) {
            return listed;
        }
        List<JavaClass> permitted =
                new ArrayList<>(wire.subtypes.of(type.javaClass(), TypeIds.ofClass(wire.jackson, type.javaClass())));
        return permitted.equals(List.of(type.javaClass())) ? List.of() : permitted;
    }

    /** The entry, followed by those that its {@code @Polymorph} adds. */
    List<Property> withCompanions(Property entry, Bean bean, BeanProperty property) {
        Annotation polymorph = property.annotations().find(POLYMORPH);
        if (polymorph == null) {
            return List.of(entry);
        }
        List<Property> entries = new ArrayList<>(List.of(entry));
        addCompanion(entries, bean, entry.name() + polymorph.text("keySuffix", "_id"), Scalar.KEY);
        addCompanion(entries, bean, entry.name() + polymorph.text("typeSuffix", "_type"), Scalar.STRING);
        if (entries.size() > 1 && wire.jackson.isInUse()) {
            String added = entries.stream().skip(1).map(Property::name).collect(Collectors.joining(" and "));
            wire.findings.warning(
                    Tag.POLYMORPH_NOT_WRITTEN,
                    Site.of(property.place()),
                    "@Polymorph on " + property.place().describe() + " adds " + added
                            + " to the type, but Jackson will not write what "
                            + bean.javaClass().simpleName()
                            + " does not have. Declare them, or set keySuffix and typeSuffix to match the properties that it has.");
        }
        return entries;
    }

    private static void addCompanion(List<Property> entries, Bean bean, String name, Type type) {
        if (bean.properties().stream()
                .noneMatch(other -> other.written() && nameOf(other).equals(name))) {
            Property entry = entries.get(0);
            entries.add(entry.withName(name)
                    .withType(type.withNull(entry.type() instanceof Type.OrNull))
                    .withConstraints(List.of())
                    .withDoc(Doc.NONE));
        }
    }

    private Type polymorph(JavaType declared, Annotation polymorph, Use use) {
        JavaType type = held(declared);
        List<JavaClass> targets = targetsOf(polymorph, declared);
        String fault = faultOf(polymorph, type, targets);
        if (fault != null) {
            wire.findings.error(
                    Tag.INVALID_POLYMORPH,
                    use.site(),
                    "@Polymorph on " + use.site().describe() + " " + fault);
            return Scalar.UNKNOWN;
        }
        JavaType base = type.isClass() ? type : wire.classes.objectType();
        Type union = wire.polymorphism.unionOf(wire.polymorphism.cases(
                base, targets, TypeIds.ofProperty(wire.jackson, base.javaClass(), use.json()), use));
        Type marked = union instanceof Type.Union known
                ? new Type.Union(known.members(), known.discriminator(), true)
                : union;
        return wire.containers.isReference(declared) ? marked.orNull() : marked;
    }

    private @Nullable String faultOf(Annotation polymorph, JavaType type, List<JavaClass> targets) {
        List<String> names = polymorph.texts("names");
        if (wire.containers.elementOf(type) != null || wire.containers.mapOf(type) != null) {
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
            if (type.isClass() && !type.name().equals("java.lang.Object") && !target.isSubtypeOf(type.name())) {
                return "lists " + target.simpleName() + ", which is no " + type.simpleName()
                        + ". Remove it, or widen the property's type.";
            }
        }
        return null;
    }

    private JavaType held(JavaType type) {
        JavaType content = wire.containers.isReference(type) ? wire.containers.elementOf(type) : null;
        return content != null ? content : type;
    }

    private @Nullable Type leafOf(Annotation attribute, JavaType type, Use use) {
        String contract = attribute.text("contract", "");
        boolean key = attribute.flag("key", false);
        String fault = null;
        if (key && !contract.isEmpty()) {
            fault = "has both key and contract. Keep one.";
        } else if (!contract.isEmpty() && !Identifiers.isPath(contract)) {
            fault = "has the contract \"" + contract
                    + "\", which is not the name of a JavaScript class. Write one such as \"Date\".";
        } else if (key && !canBeKey(type)) {
            fault = "has key = true, but " + type.simpleName() + " is not written as a string or a number. Remove it.";
        }
        if (fault != null) {
            wire.findings.error(
                    Tag.INVALID_ATTRIBUTE,
                    use.site(),
                    "@Attribute on " + use.site().describe() + " " + fault);
        }
        if (!contract.isEmpty()) {
            return new Type.Instance(contract);
        }
        return key ? Scalar.KEY : null;
    }

    private boolean canBeKey(JavaType declared) {
        JavaType type = innermost(declared);
        Type scalar =
                JdkScalars.of(type, Use.plain(Site.of(wire.classes.objectType().javaClass())), wire.jackson);
        if (wire.containers.mapOf(held(declared)) != null || scalar == Scalar.BOOLEAN) {
            return false;
        } else if (scalar != null
                || !type.isClass()
                || type.javaClass().isPlatform()
                || type.javaClass().isEnum()
                || !type.javaClass().isOwn()) {
            return true;
        }
        Bean bean = wire.jackson.beanOf(type.javaClass());
        return bean.value() != null || !bean.annotations().isEmpty() || wire.mappings.find(type) != null;
    }

    private Type narrowed(Type value, JavaType target, String subset) {
        String unit = target.isClass() ? wire.declarations.targetOf(target.javaClass()) : "";
        return TypeTree.rewrite(
                value,
                part -> part instanceof Type.Named named && named.id().unit().equals(unit)
                        ? new Type.Named(new DeclarationId(unit, subset), named.arguments())
                        : part);
    }
}
