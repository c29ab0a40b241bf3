package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.read.java.component.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.Input;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which of a handler's parameters the caller has no part in. */
final class Injection {
    private static final List<String> TYPES = List.of(
            "java.security.Principal",
            "java.util.Locale",
            "java.util.TimeZone",
            "java.time.ZoneId",
            "java.util.Map",
            "java.io.OutputStream",
            "java.io.Writer");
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

    private Injection() {}

    static boolean isInjected(Input input, JavaClasses classes) {
        JavaType type = Wrappers.open(input.valueType());
        return ANNOTATIONS.stream().anyMatch(name -> SpringAnnotation.find(name, input.annotations(), classes) != null)
                || Wrappers.isAny(TYPES, type)
                || TYPE_PACKAGES.stream().anyMatch(type.name()::startsWith);
    }

    /** An annotation that can only be meant for an argument resolver of the application's; otherwise null. */
    static @Nullable Annotation customMarkerOf(Input input, JavaClasses classes) {
        for (Annotation annotation : input.annotations().all()) {
            JavaClass type = classes.find(annotation.name());
            Annotation retention = type == null ? null : type.annotations().find("java.lang.annotation.Retention");
            if (type != null
                    && retention != null
                    && retention.text("value", "").equals("RUNTIME")
                    && DESCRIPTIVE_PACKAGES.stream().noneMatch(annotation.name()::startsWith)
                    && !annotation.simpleName().contains("Null")
                    && type.annotations().all().stream()
                            .noneMatch(meta -> meta.simpleName().equals("Constraint"))) {
                return annotation;
            }
        }
        return null;
    }
}
