package dev.schematic.processor.read.java.shape.scalar;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.shape.walk.NamedTypes;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;

/** The declaration of an enum, and its type where a property has it written in another form. */
public record EnumTypes(Typer typer, NamedTypes named, EnumValues enums, Jackson jackson, Findings findings) {
    public Declaration declare(JavaClass enumClass, DeclarationId id, Doc doc) {
        List<Value> values = enums.valuesOf(enumClass);
        Origin origin = Site.of(enumClass).origin();
        if (values == null) {
            Type type =
                    enums.isObject(enumClass) ? typer.ofBean(enumClass.asType(), Variant.PLAIN) : widened(enumClass);
            return new Declaration.OfType(id, List.of(), type, doc, origin);
        }
        List<Declaration.Member> members = new ArrayList<>();
        for (JavaMember constant : EnumValues.constantsOf(enumClass)) {
            String description = jackson.annotationsOf(constant).text("JsonPropertyDescription", "value", "");
            members.add(new Declaration.Member(
                    constant.name(), values.get(members.size()), Docs.of(List.of(constant), description)));
        }
        return new Declaration.OfEnum(id, members, doc, origin);
    }

    /** The enum as a property's {@code @JsonFormat} has it written. An object that takes a type id is spelt out. */
    public Type ofUse(JavaType type, UseSite use, boolean tagged) {
        JavaClass enumClass = type.javaClass();
        EnumForm own = enums.ownForm(enumClass);
        EnumForm form = formAt(use.json().shape(), own);
        boolean hasValue = jackson.beanOf(enumClass).value() != null;
        if (tagged && enums.isObject(enumClass)) {
            return typer.ofBean(type, Variant.PLAIN);
        } else if (form == own || hasValue || EnumValues.constantsOf(enumClass).isEmpty()) {
            return named.refer(type, use.site());
        }
        return switch (form) {
            case INDEX -> TypeUnions.ofValues(EnumValues.ordinals(enumClass));
            case NAME -> {
                List<Value> names = enums.namesOf(enumClass);
                yield names == null ? Scalar.STRING : TypeUnions.ofValues(names);
            }
            case OBJECT, ARRAY -> named.refer(type, Variant.shaped(form == EnumForm.ARRAY), use.site());
        };
    }

    /** In Jackson 3 the property's shape replaces the enum's. Jackson 2 lets it adjust the enum's only in some ways. */
    private EnumForm formAt(String shape, EnumForm own) {
        if (jackson.isVersion3()) {
            return shape.equals("ANY") ? own : EnumForm.of(shape);
        }
        return switch (shape) {
            case "STRING", "NUMBER", "NUMBER_INT" -> EnumForm.of(shape);
            case "NATURAL", "NUMBER_FLOAT" -> own == EnumForm.OBJECT ? own : EnumForm.of(shape);
            case "ARRAY" -> own == EnumForm.OBJECT ? EnumForm.ARRAY : EnumForm.INDEX;
            default -> own;
        };
    }

    private Type widened(JavaClass enumClass) {
        BeanProperty accessor = jackson.beanOf(enumClass).value();
        String message = "The values of " + enumClass.simpleName() + " cannot be known, because "
                + enums.obstacleOf(enumClass)
                + ", so any value of their type is allowed. Pass each to the constructor as a constant, or state it with @Attribute(name = ...).";
        findings.warning(Tag.COMPUTED_ENUM, Site.of(enumClass), message);
        return accessor == null ? Scalar.STRING : typer.ofJsonValue(enumClass.asType(), accessor, JsonAnnotations.NONE);
    }
}
