package dev.schematic.processor.link;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.RequestHandling;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties of a request as one handler's validation leaves them. */
final class ValidatedProperties {
    static final Payload.Validation BY_DEFAULT = new Payload.Validation(Set.of(Constraint.DEFAULT_GROUP), false);

    private ValidatedProperties() {}

    /** It has the constraints that are checked, as default ones, and its type and presence follow them. */
    static Property property(Property property, Payload.Validation validation) {
        RequestHandling.InPartialBody partial =
                validation.partial() ? property.handling().inPartialBody() : RequestHandling.InPartialBody.AS_EVER;
        boolean demanded = validation.demanded().contains(property.name());
        if (!property.handling().isRead()
                || (property.constraints().isEmpty()
                        && !demanded
                        && partial == RequestHandling.InPartialBody.AS_EVER)) {
            return property;
        }
        Type type = partial == RequestHandling.InPartialBody.ABSENT_OR_NULL
                ? property.type().orNull()
                : property.type();
        boolean optional = property.optional() || partial != RequestHandling.InPartialBody.AS_EVER;
        List<Constraint> kept = new ArrayList<>();
        for (Constraint constraint : property.constraints()) {
            if (!holds(constraint, validation)) {
                continue;
            }
            optional &= !constraint.is(Rule.Plain.PRESENT);
            type = constraint.is(Rule.Plain.NOT_NULL) ? type.nonNull() : type;
            if (constraint.is(Rule.Plain.NULL)) {
                return property.withConstraints(List.of()).withType(Scalar.NULL);
            } else if (!constraint.is(Rule.Plain.PRESENT)) {
                kept.add(
                        constraint.groups().size() == 1 && constraint.applies()
                                ? constraint
                                : constraint.withGroups(BY_DEFAULT.groups()));
            }
        }
        return property.with(demanded ? type.nonNull() : type, optional && !demanded, kept);
    }

    /** Where nothing is validated, the default rules for values stay: a form wants them, and JPA checks them later. */
    private static boolean holds(Constraint constraint, Payload.Validation validation) {
        return validation.groups().isEmpty()
                ? constraint.applies() && !constraint.isAboutPresence()
                : !Collections.disjoint(constraint.groups(), validation.groups());
    }

    /** What is checked in the property's value. */
    static Payload.Validation inside(Property property, Payload.Validation around) {
        Payload.Validation validation = around.withoutDemands();
        Map<String, Set<String>> cascade = property.handling().cascade();
        if (validation.groups().isEmpty() || (cascade != null && cascade.isEmpty())) {
            return validation;
        }
        if (cascade == null) {
            return validation.partial() ? new Payload.Validation(Set.of(), true) : Payload.Validation.NONE;
        }
        Set<String> groups = new HashSet<>();
        validation.groups().forEach(group -> groups.addAll(cascade.getOrDefault(group, Set.of(group))));
        return new Payload.Validation(groups, validation.partial());
    }

    /**
     * What is checked in an argument of a generic declaration, which is what the property that holds it passes on.
     * Without a declaration, as in a list, nothing changes.
     */
    static Payload.Validation inArgument(
            Declaration.@Nullable OfType declaration, int index, Payload.Validation validation) {
        if (declaration == null) {
            return validation;
        }
        Type variable = new Type.Variable(declaration.parameters().get(index));
        for (Property property :
                declaration.inRequests() instanceof Type.Shape shape ? shape.properties() : List.<Property>of()) {
            if (TypeTree.flatten(property.type()).contains(variable)) {
                return inside(property, validation);
            }
        }
        return validation.withoutDemands();
    }

    /** What names a request type for it, before {@code Input}. */
    static String labelOf(Payload.Validation validation) {
        if (!validation.demanded().isEmpty()) {
            return (validation.groups().isEmpty() && !validation.partial() ? "" : labelOf(validation.withoutDemands()))
                    + "Required";
        } else if (validation.groups().isEmpty()) {
            return validation.partial() ? "Patch" : "Unvalidated";
        }
        Stream<String> names = validation.groups().stream().map(group -> group.substring(group.lastIndexOf('.') + 1));
        return names.sorted().collect(Collectors.joining()) + (validation.partial() ? "Patch" : "");
    }
}
