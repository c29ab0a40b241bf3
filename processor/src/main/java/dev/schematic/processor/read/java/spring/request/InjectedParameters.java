package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which of a handler's parameters the caller has no part in. */
final class InjectedParameters {
    private static final List<String> TYPES =
            List.of("java.security.Principal", "java.util.Map", "java.io.OutputStream", "java.io.Writer");

    /** Spring injects these, and converts their subclasses and all other simple types from the query. */
    private static final List<String> SIMPLE_TYPES = List.of(
            "java.util.Locale", "java.util.TimeZone", "java.time.ZoneId", "org.springframework.http.HttpMethod");

    private static final List<String> TYPE_PACKAGES =
            List.of("org.springframework.", "jakarta.servlet.", "javax.servlet.");

    /** A cookie is among them, since the browser sends it and lets no script do so. */
    private static final List<String> ANNOTATIONS = List.of(
            SpringAnnotation.WEB + "CookieValue",
            SpringAnnotation.WEB + "RequestAttribute",
            SpringAnnotation.WEB + "SessionAttribute",
            "org.springframework.beans.factory.annotation.Value",
            "org.springframework.security.core.annotation.AuthenticationPrincipal",
            "org.springframework.security.core.annotation.CurrentSecurityContext");

    /** Annotations from these packages only describe a parameter. */
    private static final List<String> DESCRIPTIVE_PACKAGES = List.of(
            "java.", "javax.", "jakarta.", "io.swagger.", "org.springdoc.", "org.springframework.", "com.fasterxml.");

    private InjectedParameters() {}

    static boolean isInjected(BindingTarget input, WebApplication application) {
        JavaClasses classes = application.classes();
        JavaType type = Wrappers.open(input.valueType());
        return ANNOTATIONS.stream().anyMatch(name -> SpringAnnotation.find(name, input.annotations(), classes) != null)
                || Wrappers.isAny(TYPES, type)
                || SIMPLE_TYPES.contains(input.type().name())
                || (TYPE_PACKAGES.stream().anyMatch(type.name()::startsWith)
                        && !Conversions.isSimple(type)
                        // An application's own package may start as Spring's do.
                        && !(type.isClass() && application.modules().contains(type.javaClass())));
    }

    /** An annotation that can only be meant for an argument resolver of the application's; otherwise null. */
    static @Nullable Annotation customMarkerOf(BindingTarget input, JavaClasses classes) {
        for (Annotation annotation : input.annotations().all()) {
            JavaClass type = classes.find(annotation.name());
            if (type != null
                    && BindingTarget.isRetained(annotation, classes)
                    && DESCRIPTIVE_PACKAGES.stream().noneMatch(annotation.name()::startsWith)
                    && !annotation.simpleName().contains("Null")
                    && !annotation.simpleName().startsWith("Valid")
                    && type.annotations().all().stream()
                            .noneMatch(meta -> meta.simpleName().equals("Constraint")
                                    || meta.simpleName().equals("Validated"))) {
                return annotation;
            }
        }
        return null;
    }
}
