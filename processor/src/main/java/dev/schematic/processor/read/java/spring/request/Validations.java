package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.constraint.Groups;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.flow.RequestValues;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.nullness.JpaAttributes;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which constraints Spring has checked for an input, as the groups that it validates it in. */
final class Validations {
    private static final String VALIDATED = "org.springframework.validation.annotation.Validated";
    private static final Set<String> DEFAULT = Set.of(Constraint.DEFAULT_GROUP);

    private Validations() {}

    static Payload.Validation ofDocument(BindingTarget input, Route route) {
        Set<String> groups = new HashSet<>(ofObject(input));
        Set<String> names = new HashSet<>();
        Jackson jackson = input.application().bodies().jackson();
        Set<JavaMember> demanded =
                input.binding("RequestBody") != null ? input.handler().demanded() : Set.of();
        for (JavaMember field : Lists.filter(demanded, JavaMember::isField)) {
            JavaClass body = input.type().javaClass();
            // JPA validates an entity as it stores it.
            if (input.type().isClass()
                    && JpaAttributes.isManaged(body)
                    && ConstraintAnnotations.alwaysDemandValue(field.annotations(), body.classes())) {
                groups.addAll(DEFAULT);
            }
            BeanProperty property = RequestValues.propertyOf(jackson, body, field);
            if (property != null) {
                names.add(property.name());
            }
        }
        return new Payload.Validation(Set.copyOf(groups), route.methods().equals(List.of("PATCH")), Set.copyOf(names));
    }

    /** The groups in which an object's own constraints are checked; empty where they are not. */
    static Set<String> ofObject(BindingTarget input) {
        Handler handler = input.handler();
        JavaType type = input.content();
        // The binder validates a list itself, which has no constraints. Only the validation of the method reaches its
        // items.
        boolean holdsItems = Wrappers.elementOf(type) != null || Wrappers.valueOf(type) != null;
        boolean container = holdsItems && type.isBuiltIn();
        boolean proxied = handler.findOnController(VALIDATED) != null;
        // Where Spring validates the whole call, the binder leaves what is marked @Valid to that.
        boolean leftToCall = !proxied
                && isValid(input.annotations())
                && handler.application().settings().springVersion().isAtLeast(6, 1)
                && handler.inputs().stream().anyMatch(Validations::hasCallValidated);
        Set<String> groups = new HashSet<>(container || leftToCall ? Set.of() : ofBinder(input));
        if (cascades(input) && (container || proxied || leftToCall)) {
            groups.addAll(ofMethod(handler));
        }
        return Set.copyOf(groups);
    }

    /** Since 6.1 a call is validated once a parameter or its items have a constraint, or a list is marked {@code @Valid}. */
    private static boolean hasCallValidated(BindingTarget input) {
        JavaClasses classes = input.application().classes();
        JavaType type = input.type();
        boolean list = type.isArray() || QueryObjects.isIndexed(type);
        Annotations onItems = new Annotations(
                Lists.flatMap(type.arguments(), item -> item.annotations().all()));
        Annotations all = input.annotations().then(onItems);
        return isValid(list ? all : onItems)
                || SpringAnnotation.find("jakarta.validation.Constraint", all, classes) != null;
    }

    /** Whether it is marked {@code @Valid}, or its items are. */
    static boolean cascades(BindingTarget input) {
        return isValid(input.annotations())
                || input.valueType().arguments().stream().anyMatch(item -> isValid(item.annotations()));
    }

    /** The groups in which the constraints on a handler's parameters are checked. */
    static Set<String> ofMethod(Handler handler) {
        SpringAnnotation validated = handler.findNearest(VALIDATED);
        return validated == null ? DEFAULT : groupsOf(validated.classes("value"));
    }

    /** The first annotation counts that is {@code @Validated}, has it, or has a name that starts with "Valid". */
    private static Set<String> ofBinder(BindingTarget input) {
        JavaClasses classes = input.application().classes();
        for (Annotation mark : input.annotations().all()) {
            SpringAnnotation validated = SpringAnnotation.find(VALIDATED, new Annotations(List.of(mark)), classes);
            if (validated != null || mark.simpleName().startsWith("Valid")) {
                return groupsOf(validated != null ? validated.classes("value") : classes.listedIn(mark, "value"));
            }
        }
        return Set.of();
    }

    private static Set<String> groupsOf(List<JavaClass> listed) {
        return listed.isEmpty() ? DEFAULT : Groups.checkedBy(listed);
    }

    private static boolean isValid(Annotations annotations) {
        return annotations.has("jakarta.validation.Valid") || annotations.has("javax.validation.Valid");
    }
}
