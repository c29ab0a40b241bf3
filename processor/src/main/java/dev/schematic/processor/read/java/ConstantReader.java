package dev.schematic.processor.read.java;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Constant;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.constant.UnknownValueException;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.kotlin.KotlinClass;
import dev.schematic.processor.read.java.shape.scalar.WrittenValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Reads the fields that {@code @Constant} exports. */
record ConstantReader(WrittenValues values, Findings findings) {
    /** @param typeName the class's name in the output, after which the tables of an enum's fields are named */
    List<Constant> read(JavaClass javaClass, String typeName) {
        Annotation onType = javaClass.annotations().find(Selection.CONSTANT);
        if (onType != null && !onType.text("name", "").isEmpty()) {
            String cause = "@Constant on the type " + javaClass.simpleName() + " cannot have a name.";
            findings.error(Tag.INVALID_CONSTANT, Site.of(javaClass), cause + " Put the name on a field.");
        }
        List<Constant> constants = new ArrayList<>();
        for (JavaMember field : candidatesOf(javaClass)) {
            Annotation own = field.isField() ? field.annotations().find(Selection.CONSTANT) : null;
            boolean fixed = field.isField() && field.is(Modifier.STATIC) && field.is(Modifier.FINAL);
            boolean table = javaClass.isEnum() && !field.is(Modifier.STATIC);
            if (own != null && !fixed && !table) {
                findings.error(
                        Tag.INVALID_CONSTANT,
                        Site.of(field),
                        "@Constant needs a static final field or an enum's instance field, and " + field.describe()
                                + " is neither. Make it static final, or remove the annotation.");
            } else if (own != null || (onType != null && fixed && field.isPublicAsWritten())) {
                String stated = own == null ? "" : own.text("name", "");
                String usual = table ? inCapitals(typeName) + "_" + inCapitals(field.name()) : field.name();
                add(field, stated.isEmpty() ? usual : stated, constants);
            }
        }
        return constants;
    }

    /** Kotlin keeps the fields of a companion in the class around it. */
    private static List<JavaMember> candidatesOf(JavaClass javaClass) {
        KotlinClass kotlin = javaClass.kotlin();
        if (kotlin != null
                && kotlin.isCompanion()
                && javaClass.element().getEnclosingElement() instanceof TypeElement element) {
            JavaClass outer = javaClass.classes().of(element);
            return outer.members(ElementKind.FIELD).stream()
                    .filter(field -> kotlin.member(field.name()) != null
                            && field.is(Modifier.STATIC)
                            && !field.annotations().has(Selection.CONSTANT)
                            && !outer.has(Selection.CONSTANT))
                    .toList();
        }
        return javaClass.members();
    }

    static String notAName(String name) {
        return "\"" + name
                + "\" cannot be a name in JavaScript. Use letters, digits and _, with no digit first, and no reserved word.";
    }

    /** {@code HTTPStatus} gives {@code HTTP_STATUS}. */
    private static String inCapitals(String name) {
        return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
                .toUpperCase(Locale.ROOT);
    }

    private void add(JavaMember field, String name, List<Constant> constants) {
        Site site = Site.of(field);
        if (!Identifiers.isBinding(name)) {
            findings.error(Tag.INVALID_NAME, site, notAName(name) + " Set it with @Constant(name = ...).");
        }
        try {
            Value value = field.is(Modifier.STATIC) ? values.ofStaticField(field) : values.ofEnumField(field);
            constants.add(new Constant(name, value, Docs.of(field), site.origin()));
        } catch (WrittenValues.UnsafeIntegerException unsafe) {
            String cause = field.describe() + " cannot be exported, because " + unsafe.getMessage();
            findings.error(Tag.UNSAFE_INTEGER, site, cause + ". Export it as a String.");
        } catch (UnknownValueException unknown) {
            if (!field.owner().classes().hasCode()) {
                // It is left out, and the one warning of such a compilation says why.
                return;
            }
            findings.error(
                    Tag.UNKNOWN_CONSTANT,
                    site,
                    "The value of " + field.describe() + " cannot be known without running code, because "
                            + unknown.getMessage()
                            + ". Use literals, other constants, arrays, List.of, Set.of or Map.of; or do not export it.");
        }
    }
}
