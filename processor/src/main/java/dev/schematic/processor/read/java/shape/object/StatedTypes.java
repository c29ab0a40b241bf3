package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.shape.scalar.JdkScalars;
import dev.schematic.processor.read.java.shape.scalar.TimeTypes;
import dev.schematic.processor.read.java.shape.walk.AttributeOverrides;
import dev.schematic.processor.read.java.shape.walk.DeclarationQueue;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type of a property's value, with what our own annotations and Swagger's say of it. */
public record StatedTypes(
        Typer typer,
        PolymorphTypes polymorphs,
        DeclarationQueue declarations,
        ContainerKinds kinds,
        Jackson jackson,
        Mappings mappings,
        Findings findings) {
    /** The type of the property's values, other than null references. */
    Type valueOf(BeanProperty property, JavaType type) {
        Type value = byOwnAnnotations(property, type);
        return value == Scalar.STRING && !typer.reads() ? allowedTexts(property) : value;
    }

    /** The strings that Swagger's {@code allowableValues} says a response holds. The server reads any other all the same. */
    private static Type allowedTexts(BeanProperty property) {
        Annotation schema = property.annotations().findOrBlank("io.swagger.v3.oas.annotations.media.Schema");
        List<String> listed = schema.texts("allowableValues");
        // One text with commas is a list or a range in the words of an older Swagger.
        String first = listed.isEmpty() ? "" : listed.get(0);
        boolean usable = listed.size() > 1 || (!first.isEmpty() && !first.contains(","));
        return usable ? TypeUnions.of(listed.stream().map(TypeUnions::text).toList()) : Scalar.STRING;
    }

    private Type byOwnAnnotations(BeanProperty property, JavaType type) {
        UseSite use = UseSite.of(property);
        Annotations annotations = property.annotations();
        Annotation polymorph = annotations.find(AttributeOverrides.POLYMORPH);
        if (polymorph != null) {
            return polymorphs.of(type, polymorph, use);
        }
        Annotation attribute = annotations.find(AttributeOverrides.ATTRIBUTE);
        Type value = typer.ofValue(type, attribute == null ? use : use.withLeaf(leafOf(attribute, type, use)));
        String subset = annotations.findOrBlank(AttributeOverrides.REFERENCE).text("subset", "");
        return subset.isEmpty() ? value : narrowed(value, kinds.innermost(type), subset);
    }

    private @Nullable Type leafOf(Annotation attribute, JavaType type, UseSite use) {
        String contract = attribute.text("contract", "");
        boolean key = attribute.flag("key", false);
        String fault = null;
        if (key && !contract.isEmpty()) {
            fault = "has both key and contract. Keep one.";
        } else if (!contract.isEmpty() && !Identifiers.isPath(contract)) {
            fault = "has the contract \"" + contract
                    + "\", which is not the name of a JavaScript class. Write one such as \"Date\".";
        } else if (key && !canBeKey(type, use)) {
            fault = "has key = true, but " + type.simpleName() + " is not written as a string or a number. Remove it.";
        }
        if (fault != null) {
            Site site = use.site();
            findings.error(Tag.INVALID_ATTRIBUTE, site, "@Attribute on " + site.describe() + " " + fault);
        }
        if (contract.equals(Type.Instance.DATE)) {
            JavaType held = kinds.innermost(type);
            Type time = TimeTypes.of(held, use, jackson.settings());
            Type wire = time != null ? time : JdkScalars.of(held, use, jackson);
            return new Type.Instance(contract, wire instanceof Scalar scalar ? scalar : Scalar.UNKNOWN);
        } else if (!contract.isEmpty()) {
            return new Type.Instance(contract);
        }
        return key ? Scalar.KEY : null;
    }

    private boolean canBeKey(JavaType declared, UseSite use) {
        JavaType type = kinds.innermost(declared);
        Type scalar = JdkScalars.of(type, use.bare(), jackson);
        JavaClass javaClass = scalar == null && type.isClass() ? type.javaClass() : null;
        if (kinds.mapOf(kinds.held(declared)) != null || scalar == Scalar.BOOLEAN) {
            return false;
        } else if (javaClass == null || javaClass.isPlatform() || javaClass.isEnum() || !javaClass.isOwn()) {
            return true;
        }
        Bean bean = jackson.beanOf(javaClass);
        return bean.value() != null || !bean.annotations().isEmpty() || mappings.find(type) != null;
    }

    private Type narrowed(Type value, JavaType target, String subset) {
        String unit = target.isClass() ? declarations.targetOf(target.javaClass()) : "";
        return TypeTree.rewrite(
                value,
                part -> part instanceof Type.Named named && named.id().unit().equals(unit)
                        ? new Type.Named(new DeclarationId(unit, subset), named.arguments())
                        : part);
    }
}
