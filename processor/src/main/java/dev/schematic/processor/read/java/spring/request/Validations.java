package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.model.Constraint;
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
import dev.schematic.processor.read.java.nullness.JpaAttributes;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.HandlerRun;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeKind;

/** Which constraints Spring has checked for an input, as the groups that it validates it in. */
final class Validations {
    private static final String VALIDATED = "org.springframework.validation.annotation.Validated";
    private static final Set<String> DEFAULT = Set.of(Constraint.DEFAULT_GROUP);

    private final JavaClasses classes;
    private final boolean validatesCalls;
    private final Map<Handler, HandlerRun> runs;

    Validations(WebApplication application) {
        classes = application.classes();
        runs = application.runs();
        validatesCalls = application.settings().springVersion().isAtLeast(6, 1);
    }

    Payload.Validation ofDocument(BindingTarget input, Handler handler, Route route, JsonBodies bodies) {
        Set<String> groups = new HashSet<>(ofObject(input, handler));
        HandlerRun run = input.annotations().has(SpringAnnotation.WEB + "RequestBody") ? runs.get(handler) : null;
        JavaType body = input.type();
        List<JavaMember> demanded = run == null
                ? List.of()
                : run.demanded().stream().filter(JavaMember::isField).toList();
        // JPA validates an entity as it stores it.
        if (body.isClass()
                && JpaAttributes.isManaged(body.javaClass())
                && demanded.stream()
                        .anyMatch(field -> ConstraintAnnotations.alwaysDemandValue(field.annotations(), classes))) {
            groups.addAll(DEFAULT);
        }
        return new Payload.Validation(
                Set.copyOf(groups),
                route.methods().equals(List.of("PATCH")),
                demanded.stream()
                        .map(field -> bodies.nameInRequests(body.javaClass(), field))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** The groups in which an object's own constraints are checked; empty where they are not. */
    Set<String> ofObject(BindingTarget input, Handler handler) {
        JavaType type = Wrappers.open(input.valueType());
        // The binder validates a list itself, which has no constraints. Only the validation of the method reaches its
        // items.
        boolean container = type.kind() == TypeKind.ARRAY
                || (Wrappers.isAny(List.of("java.util.Collection", "java.util.Map"), type)
                        && type.javaClass().isPlatform());
        boolean proxied = SpringAnnotation.find(VALIDATED, handler.controller()) != null;
        // Where Spring validates the whole call, the binder leaves what is marked @Valid to that.
        boolean leftToCall = !proxied && isValid(input.annotations()) && validatesCall(handler);
        Set<String> groups = new HashSet<>(container || leftToCall ? Set.of() : ofBinder(input));
        if (cascades(input) && (container || proxied || leftToCall)) {
            groups.addAll(ofMethod(handler));
        }
        return Set.copyOf(groups);
    }

    /** Since 6.1 it does once a parameter or its items have a constraint, or a list is marked {@code @Valid}. */
    private boolean validatesCall(Handler handler) {
        return validatesCalls
                && handler.inputs().stream()
                        .anyMatch(input -> hasConstraint(input.annotations())
                                || (isValid(input.annotations())
                                        && (input.type().kind() == TypeKind.ARRAY
                                                || Wrappers.isAny(
                                                        List.of("java.util.List", "java.util.Map"), input.type())))
                                || input.type().arguments().stream()
                                        .anyMatch(item ->
                                                isValid(item.annotations()) || hasConstraint(item.annotations())));
    }

    private boolean hasConstraint(Annotations annotations) {
        return SpringAnnotation.find("jakarta.validation.Constraint", annotations, classes) != null;
    }

    /** Whether it is marked {@code @Valid}, or its items are. */
    static boolean cascades(BindingTarget input) {
        return isValid(input.annotations())
                || input.valueType().arguments().stream().anyMatch(item -> isValid(item.annotations()));
    }

    /** The groups in which the constraints on a handler's parameters are checked. */
    Set<String> ofMethod(Handler handler) {
        SpringAnnotation own = handler.find(VALIDATED);
        SpringAnnotation validated = own != null ? own : SpringAnnotation.find(VALIDATED, handler.controller());
        return validated == null ? DEFAULT : groupsOf(validated.classes("value"));
    }

    /** The first annotation counts that is {@code @Validated}, has it, or has a name that starts with "Valid". */
    private Set<String> ofBinder(BindingTarget input) {
        for (Annotation annotation : input.annotations().all()) {
            SpringAnnotation validated =
                    SpringAnnotation.find(VALIDATED, new Annotations(List.of(annotation)), classes);
            if (validated != null) {
                return groupsOf(validated.classes("value"));
            } else if (annotation.simpleName().startsWith("Valid")) {
                return groupsOf(classes.listedIn(annotation, "value"));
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
