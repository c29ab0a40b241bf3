package dev.schematic.processor.read.java.spring.request;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.constraint.ConstraintReader;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.SwaggerTexts;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Adds to a parameter what is said about it beyond its type: constraints, a default, and Swagger's texts. */
record ParameterDetails(@Nullable ConstraintReader reader) {
    /** Constraints are read only in detail, and only where there is a validator to check them. */
    static ParameterDetails of(JavaClasses classes, boolean inDetail) {
        boolean validates = classes.find("org.hibernate.validator.HibernateValidator") != null
                || classes.find("org.apache.bval.jsr.ApacheValidationProvider") != null;
        return new ParameterDetails(inDetail && validates ? new ConstraintReader(classes, true, null) : null);
    }

    /** @param groups those in which the input's constraints are checked */
    Parameter add(Parameter parameter, BindingTarget input, @Nullable Annotation binding, Set<String> groups) {
        SwaggerTexts.About about = SwaggerTexts.about(input, parameter.name(), parameter.place() == Place.BODY);
        Doc doc = parameter.doc();
        boolean deprecated = about.deprecated() || input.annotations().has("java.lang.Deprecated");
        String text = doc.text().contains(about.description())
                ? doc.text()
                : (about.description() + "\n\n" + doc.text()).strip();
        String stated = binding == null ? "" : binding.text("defaultValue", "");
        // A placeholder's value is the application's secret.
        String fallback = stated.contains("${") || stated.contains("#{") ? "" : stated;
        String example = about.example().isEmpty() ? input.doc().example() : about.example();
        String javaName = requireNonNullElse(input.javaName(), "");
        Parameter described = parameter
                .withDoc(
                        new Doc(text, doc.deprecation() == null && deprecated ? "" : doc.deprecation(), "", doc.wire()))
                .withHints(new Parameter.Hints(javaName, fallback, example, about.hidden()))
                .withConstraints(constraintsOf(parameter, input, groups));
        boolean needed = described.optional()
                && (binding == null || binding.value("defaultValue") == null)
                && input.members().stream().allMatch(member -> member.kind() == ElementKind.PARAMETER)
                && described.constraints().stream().anyMatch(constraint -> constraint.is(Rule.Plain.NOT_NULL));
        return needed ? described.withOptional(false).withNamesOverload(false) : described;
    }

    private List<Constraint> constraintsOf(Parameter parameter, BindingTarget input, Set<String> groups) {
        if (reader == null || groups.isEmpty()) {
            return List.of();
        }
        Type item = parameter.type();
        Type whole = switch (parameter.style()) {
            case LIST, REPEATED, INDEXED -> new Type.ArrayOf(item);
            case MAP -> new Type.MapOf(Scalar.STRING, item);
            case VALUE, TEXT, JSON -> item;
            default -> Scalar.UNKNOWN;
        };
        return input.members().stream()
                .flatMap(member -> reader.of(input.owner(), member, whole).stream())
                .filter(constraint -> !Collections.disjoint(constraint.groups(), groups))
                .map(constraint -> constraint.withGroups(Set.of(Constraint.DEFAULT_GROUP)))
                .distinct()
                .toList();
    }
}
