package dev.schematic.processor.read.java.constraint;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One use of a constraint annotation.
 *
 * @param overrides the members that a composed constraint around it sets
 * @param written what the user wrote: this annotation, or the outermost one that it is part of
 */
record ConstraintUse(JavaClass type, Annotation annotation, Map<String, Object> overrides, Annotation written) {
    private static final List<String> LIBRARIES = List.of(
            "jakarta.validation.constraints.", "javax.validation.constraints.", "org.hibernate.validator.constraints.");

    /** Stands among a part's overrides for the finished message of the composed constraint that reports for it. */
    static final String SETTLED = "settled message";

    /** The simple name of one that a validator brings with it; otherwise empty. */
    String builtInName() {
        for (String library : LIBRARIES) {
            if (type.name().startsWith(library)) {
                return type.name().substring(library.length());
            }
        }
        return "";
    }

    /** The method that checks it; null unless it names exactly one validator. */
    @Nullable
    JavaMember validatorMethod() {
        List<JavaClass> validators = type.classes()
                .listedIn(requireNonNull(ConstraintAnnotations.find(type.annotations(), "Constraint")), "validatedBy");
        return validators.size() == 1 ? validators.get(0).method("isValid", 2) : null;
    }

    /** The whole of what the user wrote. */
    ConstraintUse asWritten() {
        return new ConstraintUse(requireNonNull(type.classes().find(written.name())), written, Map.of(), written);
    }

    /** A member's value, which may be its default. */
    @Nullable
    Object value(String member) {
        Object value = overrides.containsKey(member) ? overrides.get(member) : annotation.value(member);
        for (JavaMember declared : value == null ? type.members() : List.<JavaMember>of()) {
            if (declared.name().equals(member)) {
                return Annotation.defaultOf(declared);
            }
        }
        return value;
    }

    String text(String member) {
        return value(member) instanceof String text ? text : "";
    }

    long number(String member) {
        return value(member) instanceof Number number ? number.longValue() : 0;
    }

    List<?> list(String member) {
        return Annotation.itemsOf(value(member), Object.class);
    }

    List<JavaClass> classes(String member) {
        List<JavaClass> classes = new ArrayList<>();
        for (TypeMirror mirror : Annotation.itemsOf(value(member), TypeMirror.class)) {
            JavaType listed = type.classes().typeOf(mirror);
            if (listed.isClass()) {
                classes.add(listed.javaClass());
            }
        }
        return classes;
    }

    /** The text with the annotation's members filled in; empty where it needs a resource bundle or an expression. */
    String message() {
        if (overrides.get(SETTLED) instanceof String settled) {
            return settled;
        }
        String template = text("message");
        StringBuilder message = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            char c = template.charAt(i);
            int end = c == '{' ? template.indexOf('}', i) : -1;
            if (end < 0) {
                boolean escape = c == '\\' && i + 1 < template.length() && "\\{}$".indexOf(template.charAt(i + 1)) >= 0;
                message.append(escape ? template.charAt(++i) : c);
                continue;
            }
            Object value = value(template.substring(i + 1, end));
            if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
                return "";
            }
            message.append(value);
            i = end;
        }
        return message.toString();
    }

    /** Whether its payload asks for it to hold for what a container holds, or with {@code Skip} not to. */
    boolean hasUnwrapping(String choice) {
        return classes("payload").stream().anyMatch(payload -> payload.name().endsWith(".Unwrapping." + choice));
    }
}
