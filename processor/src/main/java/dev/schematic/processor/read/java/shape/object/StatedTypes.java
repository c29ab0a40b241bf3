package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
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
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import org.jspecify.annotations.Nullable;

/** The type of a property's value, with what our own annotations say of it. */
public final class StatedTypes {
    private final Typer typer;
    private final PolymorphTypes polymorphs;
    private final DeclarationQueue declarations;
    private final ContainerKinds kinds;
    private final Jackson jackson;
    private final Mappings mappings;
    private final Findings findings;

    public StatedTypes(
            Typer typer,
            PolymorphTypes polymorphs,
            DeclarationQueue declarations,
            ContainerKinds kinds,
            Jackson jackson,
            Mappings mappings,
            Findings findings) {
        this.typer = typer;
        this.polymorphs = polymorphs;
        this.declarations = declarations;
        this.kinds = kinds;
        this.jackson = jackson;
        this.mappings = mappings;
        this.findings = findings;
    }

    /** The type of the property's values, other than null references. */
    Type valueOf(BeanProperty property, JavaType type) {
        UseSite use = UseSite.of(property);
        Annotations annotations = property.annotations();
        Annotation polymorph = annotations.find(AttributeOverrides.POLYMORPH);
        if (polymorph != null) {
            return polymorphs.of(type, polymorph, use);
        }
        Annotation attribute = annotations.find(AttributeOverrides.ATTRIBUTE);
        Type value = typer.ofValue(type, attribute == null ? use : use.withLeaf(leafOf(attribute, type, use)));
        Annotation reference = annotations.find(AttributeOverrides.REFERENCE);
        String subset = reference == null ? "" : reference.text("subset", "");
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
        } else if (key && !canBeKey(type)) {
            fault = "has key = true, but " + type.simpleName() + " is not written as a string or a number. Remove it.";
        }
        if (fault != null) {
            findings.error(
                    Tag.INVALID_ATTRIBUTE,
                    use.site(),
                    "@Attribute on " + use.site().describe() + " " + fault);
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

    private boolean canBeKey(JavaType declared) {
        JavaType type = kinds.innermost(declared);
        Type scalar = JdkScalars.of(
                type, UseSite.plain(Site.of(jackson.classes().objectType().javaClass())), jackson);
        if (kinds.mapOf(kinds.held(declared)) != null || scalar == Scalar.BOOLEAN) {
            return false;
        } else if (scalar != null
                || !type.isClass()
                || type.javaClass().isPlatform()
                || type.javaClass().isEnum()
                || !type.javaClass().isOwn()) {
            return true;
        }
        Bean bean = jackson.beanOf(type.javaClass());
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
